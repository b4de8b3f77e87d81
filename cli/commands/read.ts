import { parseArgs } from 'node:util';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { type PictureOptions, readPicture } from '@/reading/picture/read-picture';
import { loadPictureWords } from '@/reading/picture-words';
import { messageOf } from '@/utils/errors';
import { openPicture, pixelsOf } from '../picture-files';
import { UsageError } from '../usage-error';

async function answerFor(file: string, options: PictureOptions): Promise<object> {
  try {
    const result = readPicture(pixelsOf(await openPicture(file)), options);
    if (!result.ok) return { file, board: null, reason: result.problem.message };
    const { board, premiums, rack, unsure, unsureRack, pending, scores = null, tilesLeft = null } = result.reading;
    return { file, board, premiums, rack, unsure, unsureRack, pending, scores, tilesLeft };
  } catch (error) {
    return { file, board: null, reason: messageOf(error) };
  }
}

export async function run(args: string[]): Promise<void> {
  const { positionals: files } = parseArgs({ args, allowPositionals: true });
  if (files.length === 0) throw new UsageError('Name at least one picture.');
  const options = await loadPictureWords(async (name) => (await loadBuiltInLexicon(name)).playable);
  for (const file of files) console.log(JSON.stringify(await answerFor(file, options)));
}
