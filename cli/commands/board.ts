import { parseArgs } from 'node:util';
import { FileError } from '@/dict/import/file-error';
import { parseBoardText } from '@/game/board-text';
import { WWF } from '@/game/rule-sets/wwf';
import { defaultLayoutFor } from '@/game/rules';
import { checkBoardFileSize, textOfBoardFile } from '@/game/typed-board/board-file';
import { messageOf } from '@/utils/errors';
import { readInputFile } from '../input-file';
import { UsageError } from '../usage-error';

async function answerFor(file: string): Promise<object> {
  try {
    const typed = parseBoardText(textOfBoardFile(await readInputFile(file, checkBoardFileSize)));
    if (!typed.ok) return { file, board: null, reason: typed.problem.message };
    // The form shows a guess for the player to check. Here nobody would.
    if (typed.doubt) return { file, board: null, reason: typed.doubt.message };
    const { board, premiums = defaultLayoutFor(WWF, board.length), notes } = typed;
    return { file, board, premiums, notes: notes.length > 0 ? notes : undefined };
  } catch (error) {
    return { file, board: null, reason: error instanceof FileError ? `The file ${error.message}` : messageOf(error) };
  }
}

export async function run(args: string[]): Promise<void> {
  const { positionals: files } = parseArgs({ args, allowPositionals: true });
  if (files.length === 0) throw new UsageError('Name at least one file with a board.');
  for (const file of files) console.log(JSON.stringify(await answerFor(file)));
}
