import { parseArgs } from 'node:util';
import { FileError } from '@/dict/import/file-error';
import { parseBoardText } from '@/game/board-text';
import { rulesOf } from '@/game/rule-sets';
import { defaultLayoutFor, hasBoardOfSize, type RulesId } from '@/game/rules';
import { checkBoardFileSize, textOfBoardFile } from '@/game/typed-board/board-file';
import { messageOf } from '@/utils/errors';
import { readInputFile } from '../input-file';
import { parseRules } from '../options';
import { UsageError } from '../usage-error';

async function answerFor(file: string, named: RulesId | undefined): Promise<object> {
  try {
    const typed = parseBoardText(textOfBoardFile(await readInputFile(file, checkBoardFileSize)), named);
    if (!typed.ok) return { file, board: null, reason: typed.problem.message };
    // The form shows a guess for the player to check. Here nobody would.
    if (typed.doubt) return { file, board: null, reason: typed.doubt.message };
    const rules = rulesOf(typed);
    const { board, premiums = defaultLayoutFor(rules, board.length), notes } = typed;
    if (!hasBoardOfSize(rules, board.length))
      return { file, board: null, reason: `${rules.name} has no board of ${board.length} rows.` };
    return { file, rules: rules.id, board, premiums, notes: notes.length > 0 ? notes : undefined };
  } catch (error) {
    return { file, board: null, reason: error instanceof FileError ? `The file ${error.message}` : messageOf(error) };
  }
}

export async function run(args: string[]): Promise<void> {
  const { positionals: files, values } = parseArgs({
    args,
    allowPositionals: true,
    options: { rules: { type: 'string' } },
  });
  if (files.length === 0) throw new UsageError('Name at least one file with a board.');
  const named = values.rules === undefined ? undefined : parseRules(values.rules);
  for (const file of files) console.log(JSON.stringify(await answerFor(file, named)));
}
