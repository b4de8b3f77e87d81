// Times the reading of scores and tiles left against the rest of a picture's reading:
// node scripts/run.mjs scripts/stress-reader/time-numbers.ts PICTURE...
import { loadReader } from '@/cli/load-reader';
import { openPicture, pixelsOf } from '@/cli/picture-files';
import { Pyramid } from '@/reading/picture/pyramid';
import { readPicture } from '@/reading/picture/read-picture';
import { readNumbers } from '@/reading/picture/text/read-numbers';
import { median, range } from '@/utils/statistics';

const ROUNDS = 5;

function medianTime(work: () => unknown): number {
  return median(
    range(ROUNDS).map(() => {
      const start = process.cpuUsage();
      work();
      return process.cpuUsage(start).user;
    }),
  );
}

const files = process.argv.slice(2);
if (files.length === 0) throw new Error('Name at least one picture.');
await loadReader();
const ratios: number[] = [];
for (const file of files) {
  const pixels = pixelsOf(await openPicture(file));
  const result = readPicture(pixels);
  if (!result.ok) continue;
  const picture = { pyramid: new Pyramid(pixels), ignore: [] };
  const whole = medianTime(() => readPicture(pixels));
  ratios.push(whole / (whole - medianTime(() => readNumbers(picture, result.reading, result.boardRect))));
  console.log(`${file}: ${ratios.at(-1)?.toFixed(2)}`);
}
console.log(`With its numbers, a picture takes ${median(ratios)?.toFixed(2)} times as long, at the median.`);
