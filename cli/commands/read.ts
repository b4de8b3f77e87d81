import { parseArgs } from 'node:util';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import type { Reading } from '@/game/reading';
import { RULES, rulesOf } from '@/game/rule-sets';
import { RULES_IDS, type RulesId } from '@/game/rules';
import { OTHER_GAME_REASONS, underRules } from '@/game/which-game';
import { type PictureOptions, readPicture } from '@/reading/picture/read-picture';
import { loadPictureWords } from '@/reading/picture-words';
import { messageOf } from '@/utils/errors';
import { listOf } from '@/utils/wording';
import { pathOfInput } from '../input-file';
import { loadReader } from '../load-reader';
import { openPicture, pixelsOf } from '../picture-files';
import { UsageError } from '../usage-error';

/** With none of these, only the default game is read. */
type Wanted = RulesId | 'auto' | 'any' | undefined;

function refusalOf({ rules, rulesChoices, otherGame }: Reading, wanted: Wanted): string | undefined {
  if (wanted !== undefined && wanted !== 'auto') return undefined;
  if (otherGame) return `This looks like another game, or another language: ${OTHER_GAME_REASONS[otherGame]}.`;
  const names = listOf(
    (rulesChoices ?? []).map((id) => RULES[id].name),
    'or',
  );
  if (rulesChoices) return `This may be ${names}, or another game or language. Name it with --rules.`;
  if (!wanted && rules) return `This looks like another game: ${RULES[rules].name}. Read it with --rules auto.`;
}

async function answerFor(file: string, options: PictureOptions, wanted: Wanted): Promise<object> {
  try {
    const result = readPicture(pixelsOf(await openPicture(pathOfInput(file))), options);
    if (!result.ok) return { file, board: null, reason: result.problem.message };
    const reason = refusalOf(result.reading, wanted);
    if (reason) return { file, board: null, reason };
    const reading =
      wanted && wanted !== 'auto' && wanted !== 'any' ? underRules(result.reading, wanted) : result.reading;
    const { blanksUnknown = false } = reading;
    const { board, premiums, rack, unsure, unsureRack, pending, scores = null, tilesLeft = null } = reading;
    return {
      file,
      rules: rulesOf(reading).id,
      board,
      premiums,
      rack,
      unsure,
      unsureRack,
      pending,
      scores,
      tilesLeft,
      blanksUnknown,
    };
  } catch (error) {
    return { file, board: null, reason: messageOf(error) };
  }
}

export async function run(args: string[]): Promise<void> {
  const { positionals: files, values } = parseArgs({
    args,
    allowPositionals: true,
    options: { 'any-game': { type: 'boolean', default: false }, rules: { type: 'string' } },
  });
  if (files.length === 0) throw new UsageError('Name at least one picture.');
  const names = [...RULES_IDS, 'auto'] as const;
  const named = names.find((name) => name === values.rules?.toLowerCase());
  if (values.rules !== undefined && !named)
    throw new UsageError(`--rules takes ${listOf(names, 'or')}, not "${values.rules}".`);
  const wanted = named ?? (values['any-game'] ? 'any' : undefined);
  await loadReader();
  const options = await loadPictureWords(async (name) => (await loadBuiltInLexicon(name)).playable);
  for (const file of files) console.log(JSON.stringify(await answerFor(file, options, wanted)));
}
