import { parseArgs } from 'node:util';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { describeOtherGame } from '@/game/which-game';
import { type PictureOptions, readPicture } from '@/reading/picture/read-picture';
import { loadPictureWords } from '@/reading/picture-words';
import { messageOf } from '@/utils/errors';
import { pathOfInput } from '../input-file';
import { openPicture, pixelsOf } from '../picture-files';
import { UsageError } from '../usage-error';

async function answerFor(file: string, options: PictureOptions, isAnyGame: boolean): Promise<object> {
  try {
    const result = readPicture(pixelsOf(await openPicture(pathOfInput(file))), options);
    if (!result.ok) return { file, board: null, reason: result.problem.message };
    const { otherGame, blanksUnknown = false } = result.reading;
    if (otherGame && !isAnyGame) return { file, board: null, reason: describeOtherGame(otherGame) };
    const { board, premiums, rack, unsure, unsureRack, pending, scores = null, tilesLeft = null } = result.reading;
    return { file, board, premiums, rack, unsure, unsureRack, pending, scores, tilesLeft, blanksUnknown };
  } catch (error) {
    return { file, board: null, reason: messageOf(error) };
  }
}

export async function run(args: string[]): Promise<void> {
  const { positionals: files, values } = parseArgs({
    args,
    allowPositionals: true,
    options: { 'any-game': { type: 'boolean', default: false } },
  });
  if (files.length === 0) throw new UsageError('Name at least one picture.');
  const options = await loadPictureWords(async (name) => (await loadBuiltInLexicon(name)).playable);
  for (const file of files) console.log(JSON.stringify(await answerFor(file, options, values['any-game'])));
}
