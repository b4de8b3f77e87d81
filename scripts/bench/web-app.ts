// Times the web app from a picked picture to its suggestions, against an extension's full-tab page. It needs Linux.
// npm run bench:web "--" [--against FOLDER] PICTURE...

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { ElementHandle, Page } from 'puppeteer-core';
import { FULL_LIST, storeItems } from '@/tests/browser/harness/storage';
import { Harness } from '@/tests/support/browser/harness';
import { APP_ADDRESS, makeTouchScreen, serveWebApp, waitUntilSavedForOffline } from '@/tests/support/browser/phone';
import { median } from '@/utils/statistics';
import { sleep, withTimeout } from '@/utils/time';
import { buildPracticeGame } from '../practice/build';
import { buildIn } from './in-browser/build-in';
import { slowedDown } from './in-browser/slow-down';

/** About the time that a player takes to find the screenshot. */
const PICKING_MS = 2000;
const LOOK_AHEAD_MS = 4000;

interface Side {
  readonly harness: Harness;
  readonly address: string;
}

/** Runs in the page. It ends once suggestions for a board other than the one on screen have been painted. */
function timeNextPicture(): Promise<number> {
  const board = (): string =>
    [...document.querySelectorAll<HTMLElement>('td')].map(({ dataset }) => dataset.letter).join();
  const before = board();
  return new Promise((resolve) => {
    const watch = (picked: Event): void => {
      if (board() === before || !document.querySelector('[data-suggestion]'))
        requestAnimationFrame(() => watch(picked));
      else setTimeout(() => resolve(performance.now() - picked.timeStamp));
    };
    addEventListener('change', watch, { capture: true, once: true });
  });
}

async function timePicture({ harness }: Side, page: Page, picture: string, slowness: number): Promise<number> {
  const picker = (await page.waitForSelector('input[aria-label=Screenshot]')) as ElementHandle<HTMLInputElement>;
  await page.evaluate(`void (window.timing = (${timeNextPicture})())`);
  return slowedDown(harness.browser, slowness, async () => {
    await picker.uploadFile(picture);
    return (await withTimeout(page.evaluate('window.timing'), 30_000, `${picture} gave no suggestions.`)) as number;
  });
}

/** The most memory that any page's process has held, with its workers. */
async function peakMegabytes({ browser }: Harness): Promise<number> {
  const { processInfo } = await (await browser.target().createCDPSession()).send('SystemInfo.getProcessInfo');
  const peakOf = (id: number): number => Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]);
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => peakOf(id) / 1024));
}

/** One visit: it opens the page, picks a picture, lets look-ahead run, and picks another. */
async function visit(
  side: Side,
  [first, second]: readonly string[],
  slowness: number,
): Promise<Record<string, number>> {
  const page = await side.harness.browser.newPage();
  await makeTouchScreen(page);
  await page.goto(side.address);
  await slowedDown(side.harness.browser, slowness, () => sleep(PICKING_MS));
  const firstMs = await timePicture(side, page, first, slowness);
  await sleep(LOOK_AHEAD_MS);
  const secondMs = await timePicture(side, page, second, slowness);
  const peak = await peakMegabytes(side.harness);
  // The extension would otherwise open on this board, and find its workers still warm.
  await page.locator('::-p-text(Clear)').click();
  await page.waitForFunction(() => !document.querySelector('.board'));
  await page.evaluate('globalThis.chrome?.offscreen?.closeDocument()');
  await page.close();
  const how = slowness > 1 ? `, ${slowness} times slower` : '';
  return {
    [`First picture of a visit${how}, ms`]: firstMs,
    [`Next picture${how}, ms`]: secondMs,
    'Peak memory of the page’s process, MB': peak,
  };
}

async function prepareWebApp({ harness, address }: Side): Promise<void> {
  serveWebApp(harness);
  const { page } = await harness.open(address);
  await waitUntilSavedForOffline(page);
  await page.locator('aria/Options').click();
  await page.locator('::-p-text(The best play)').click();
  await page.waitForSelector('input[type=checkbox]:checked:disabled');
  await harness.closeTabs();
}

const { values, positionals } = parseArgs({ options: { against: { type: 'string' } }, allowPositionals: true });
const pictures = positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
if (pictures.length < 2) throw new Error('Name two or more screenshots of different turns.');

await buildPracticeGame();
const ours = await Harness.start();
const theirs = await Harness.start({ extensionFolder: values.against && buildIn(values.against) });
try {
  const sides = [
    { harness: ours, address: APP_ADDRESS },
    { harness: theirs, address: theirs.extensionUrl('solver.html') },
  ];
  await prepareWebApp(sides[0]);
  await storeItems(theirs, FULL_LIST);
  await theirs.closeTabs();
  const figures: Record<string, [number[], number[]]> = {};
  for (const slowness of [1, 4])
    for (const [index, picture] of pictures.entries())
      for (const [place, side] of sides.entries()) {
        const samples = await visit(side, [picture, pictures[(index + 1) % pictures.length]], slowness);
        for (const [name, sample] of Object.entries(samples)) {
          figures[name] ??= [[], []];
          figures[name][place].push(sample);
        }
      }
  console.log(`${await ours.browser.version()}. Medians of the web app, against the full-tab page:`);
  for (const [name, [app, fullTab]] of Object.entries(figures)) {
    const [one, other] = [median(app), median(fullTab)];
    console.log(
      `${name}: ${one.toFixed(0)} (at most ${Math.max(...app).toFixed(0)}) against ${other.toFixed(0)}: ratio ${(one / other).toFixed(2)}`,
    );
  }
} finally {
  await Promise.all([ours.close(), theirs.close()]);
}
