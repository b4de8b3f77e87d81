import { type GcgResult, MAX_GCG_BYTES, readGcg } from '@/game/gcg/read-gcg';
import { writeGcg } from '@/game/gcg/write-gcg';
import type { RememberedGame } from '@/protocol/remembered-game';
import { recordOf } from '@/session/games/record';
import { bytesOf } from '@/utils/own-bytes';
import { titleOfGame } from './wording';

/** Long enough for the browser to have started the download. */
const DOWNLOAD_MS = 60_000;

export function downloadGcg(game: RememberedGame): void {
  const url = URL.createObjectURL(new Blob([writeGcg(recordOf(game))], { type: 'application/octet-stream' }));
  const name = titleOfGame(game.board)
    .toLowerCase()
    .replace(/[^a-z]+/g, '-');
  Object.assign(document.createElement('a'), { href: url, download: `${name}.gcg` }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_MS);
}

/** One byte over the limit is enough for the reader to refuse a huge file, so the rest is never loaded. */
export async function readGcgFile(file: File): Promise<GcgResult> {
  return readGcg(await bytesOf(file.slice(0, MAX_GCG_BYTES + 1)));
}
