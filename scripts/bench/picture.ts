import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { openPicture, pixelsOf } from '@/cli/picture-files';
import type { Pixels } from '@/reading/picture/pixels';
import { readPicture } from '@/reading/picture/read-picture';
import { median, range } from '@/utils/statistics';
import { randomGame } from '../stress-reader/games';
import { canvasFrame, drawPage, drawScreenshot, phoneFrame, windowFrame } from '../stress-reader/screenshots';
import { randomStyling } from '../stress-reader/trials';
import { loadVocabulary } from '../stress-reader/vocabulary';
import { loadUnseenFonts } from '../train-reader/render/fonts';
import { Random } from '../train-reader/render/random';

const PICTURES_PER_KIND = 9;

/** Times the picture reader on drawn pictures, and on any files that are named. Decoding is not counted. */
export async function run(args: string[]): Promise<void> {
  const { positionals: files } = parseArgs({ args, allowPositionals: true });
  const vocabulary = await loadVocabulary();
  const fonts = loadUnseenFonts();
  const random = new Random('bench');

  // Other programs may share the processor, and the runtime's own threads add to its time: the lesser figure holds.
  const timeOf = (pixels: Pixels): number => {
    const [clock, usage] = [performance.now(), process.cpuUsage()];
    readPicture(pixels, vocabulary);
    const { user, system } = process.cpuUsage(usage);
    return Math.min(performance.now() - clock, (user + system) / 1000);
  };
  const report = (name: string, times: number[]): void => {
    const figures = `median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`;
    console.log(`  ${name.padEnd(36)}${figures}`);
  };

  const kinds = [
    { name: 'board canvas, 750 by 750', frame: canvasFrame(750) },
    { name: 'phone, 1170 by 2457', frame: phoneFrame(random, 1170) },
    { name: 'window, 1280 by 720', frame: windowFrame(random, 1280, 720, 0.55) },
    { name: 'window, 3840 by 2160', frame: windowFrame(random, 3840, 2160, 0.55) },
  ];
  const draw = ({ frame }: (typeof kinds)[number]): Pixels =>
    pixelsOf(drawScreenshot(random, randomGame(random, vocabulary), frame, randomStyling(random, fonts)).canvas);

  console.log('Reading a picture');
  report('first canvas, with loading', [timeOf(draw(kinds[0]))]);
  for (const kind of kinds)
    report(
      kind.name,
      range(PICTURES_PER_KIND).map(() => timeOf(draw(kind))),
    );
  const drawNoBoard = (): Pixels => pixelsOf(drawPage(random, 1920, 1080, randomStyling(random, fonts)));
  report(
    'no board, 1920 by 1080',
    range(PICTURES_PER_KIND).map(() => timeOf(drawNoBoard())),
  );
  for (const file of files) {
    const pixels = pixelsOf(await openPicture(file));
    report(
      `${basename(file)}, ${pixels.width} by ${pixels.height}`,
      range(3).map(() => timeOf(pixels)),
    );
  }
}
