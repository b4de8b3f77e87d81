// Reads a folder of rack images named a.png to z.png and blank.png:
// node scripts/run.mjs scripts/stress-reader/check-rack-images.ts FOLDER

import { join } from 'node:path';
import { loadReader } from '@/cli/load-reader';
import { openPicture, pixelsOf } from '@/cli/picture-files';
import { ALPHABET, BLANK } from '@/game/rules';
import { readRackTile } from '@/reading/picture/read-rack-tile';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder that holds the rack images.');

await loadReader();
const tiles = [...ALPHABET, BLANK];
let right = 0;
for (const wanted of tiles) {
  const file = `${wanted === BLANK ? 'blank' : wanted.toLowerCase()}.png`;
  const { tile, sure } = readRackTile(pixelsOf(await openPicture(join(folder, file))));
  if (tile === wanted && sure) right++;
  else console.log(`${file}: read ${tile}${sure ? '' : ', unsure'}`);
}
console.log(`${right} of ${tiles.length} rack images read right and sure`);
process.exitCode = right === tiles.length ? 0 : 1;
