import type { Setup } from '@/game/position';
import { practiceUrl } from '@/practice/options';
import { closeOffscreenDocument, stopServiceWorker } from '@/tests/browser/faults/extension-parts';
import type { Harness } from '@/tests/support/browser/harness';
import { sleep } from '@/utils/time';
import { openProbed, type Probe, paintedAfter, QUIET_MS } from './probe';
import { waitUntilQuiet } from './processor';
import type { Samples, Section } from './section';

const [TURNS, CANVAS_TURNS, COLD_STARTS] = [20, 10, 9];
/** The early positions leave enough tiles for any one rack. */
const EARLY_POSITIONS = 4;
/** After this long with no change, the readers look as seldom as they do between real turns. */
const REST_MS = 1500;

/** The real game shows a loading screen before its board. */
const LOADING_MS = 3000;

declare const probe: Probe;

export async function* measureTurns(harness: Harness, positions: readonly Setup[]): AsyncGenerator<Samples> {
  const tab = await openProbed(harness, practiceUrl(positions[0]));
  const frame = await tab.game.frame();
  const worker = await harness.serviceWorker();
  // Builds differ in what they call a frame's report.
  await worker.evaluate(`chrome.runtime.onMessage.addListener(({ data }) => {
    if (data?.time && Object.values(data).some((part) => part?.state === 'read')) self.readAt = data.time;
  })`);
  await waitUntilQuiet(harness);
  for (let turn = 1; turn <= TURNS; turn++) {
    const changed = await frame.evaluate(
      ({ board, rack }) => {
        window.practice.setPosition(board, rack);
        return Date.now();
      },
      positions[turn % positions.length],
    );
    const painted = await paintedAfter(tab, changed);
    const read = Number(await worker.evaluate('self.readAt'));
    await waitUntilQuiet(harness);
    yield {
      'Canvas and rack changed to suggestions painted, ms': painted - changed,
      'Position read to suggestions painted, ms': painted - read,
    };
  }
}

/** Only pixels change, so the page raises no event. */
export async function* measureCanvasAlone(harness: Harness, positions: readonly Setup[]): AsyncGenerator<Samples> {
  const rack = 'AEIORST';
  const tab = await openProbed(harness, practiceUrl({ ...positions[0], rack }));
  const canvas = await (await tab.game.frame()).$('canvas');
  const pictures = [];
  for (const { board } of positions.slice(0, EARLY_POSITIONS)) {
    await tab.game.setPosition(board, rack);
    await sleep(QUIET_MS);
    pictures.push(await canvas?.evaluateHandle((element) => createImageBitmap(element)));
  }
  await waitUntilQuiet(harness);
  for (let turn = 0; turn < CANVAS_TURNS; turn++) {
    await sleep(REST_MS);
    const changed = await canvas?.evaluate(
      (element, picture) => {
        if (picture) element.getContext('2d')?.drawImage(picture, 0, 0);
        return Date.now();
      },
      pictures[turn % pictures.length],
    );
    const painted = await paintedAfter(tab, changed ?? 0);
    await waitUntilQuiet(harness);
    yield { 'Canvas alone changed to suggestions painted, ms': painted - (changed ?? 0) };
  }
}

/** Opens a game, and gives the time from its board's first drawing to the first suggestion. */
async function timeOpening(harness: Harness, url: string): Promise<number> {
  const tab = await openProbed(harness, url);
  const firstDrawn = await (await tab.game.frame()).evaluate(() => probe.firstDrawn ?? 0);
  const painted = await tab.page.evaluate(() => probe.painted ?? 0);
  await tab.page.close();
  return painted - firstDrawn;
}

/** From the board's first drawing, with no offscreen document and the service worker stopped. */
async function* coldStarts(
  harness: Harness,
  positions: readonly Setup[],
  loading: number,
  figure: string,
): AsyncGenerator<Samples> {
  for (let start = 0; start <= COLD_STARTS; start++) {
    const wait = await timeOpening(harness, practiceUrl({ ...positions[start % positions.length], loading }));
    await closeOffscreenDocument(harness);
    await stopServiceWorker(harness);
    await sleep(QUIET_MS);
    // The first round may find the engine running.
    yield start === 0 ? {} : { [figure]: wait };
  }
}

/** From the board's first drawing in a new tab, while another tab keeps the engine running. */
export async function* measureSecondTab(harness: Harness, positions: readonly Setup[]): AsyncGenerator<Samples> {
  await openProbed(harness, practiceUrl(positions[0]));
  for (let start = 1; start <= TURNS; start++) {
    await waitUntilQuiet(harness);
    const wait = await timeOpening(harness, practiceUrl(positions[start % positions.length]));
    yield { 'A second tab to its first suggestion painted, ms': wait };
  }
}

export const measureColdStart: Section = (harness, positions) =>
  coldStarts(harness, positions, 0, 'Cold start to the first suggestion painted, ms');

export const measureStartAfterLoading: Section = (harness, positions) =>
  coldStarts(harness, positions, LOADING_MS, 'The same where the game loads for 3 s before its board shows, ms');
