import { type GcgResult, MAX_GCG_BYTES, readGcg } from '@/game/gcg/read-gcg';
import { writeGcg } from '@/game/gcg/write-gcg';
import type { RememberedGame } from '@/protocol/remembered-game';
import { recordOf } from '@/session/games/record';
import { bytesOf } from '@/utils/own-bytes';
import { downloadText } from '../common/download';
import { titleOfGame } from './wording';

export function downloadGcg(game: RememberedGame): void {
  const name = titleOfGame(game.board)
    .toLowerCase()
    .replace(/[^a-z]+/g, '-');
  downloadText(`${name}.gcg`, writeGcg(recordOf(game)));
}

/** One byte over the limit is enough for the reader to refuse a huge file, so the rest is never loaded. */
export async function readGcgFile(file: File): Promise<GcgResult> {
  return readGcg(await bytesOf(file.slice(0, MAX_GCG_BYTES + 1)));
}
