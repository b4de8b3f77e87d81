import type { Harness, Tab } from '@/cli/harness/harness';
import { waitFor } from '@/cli/harness/wait';
import type { Setup } from '@/game/position';
import { practiceUrl } from '@/practice/options';
import { closeOffscreenDocument, stopServiceWorker } from '@/tests/browser/faults/extension-parts';
import { expectTopPlay } from '@/tests/browser/harness/expect-top-play';
import { Controls } from '@/tests/browser/panel/controls';
import { sleep } from '@/utils/time';

const TURNS = 40;
const COLD_STARTS = 12;
/** Nothing is asked of the browser for this long, so that asking does not slow what is timed. */
const QUIET_MS = 1000;

interface Probe {
  listed?: number;
  painted?: number;
  firstDrawn?: number;
  longTasks: number[];
}

declare const probe: Probe;

/** Runs in every frame before its own scripts. */
function installProbe(): void {
  const marks: Probe = { longTasks: [] };
  Object.assign(window, { probe: marks });
  new PerformanceObserver((tasks) =>
    marks.longTasks.push(...tasks.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });

  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (...parameters): void {
    marks.firstDrawn ??= Date.now();
    fillText.apply(this, parameters);
  };

  let list: Element | null = null;
  const observer = new MutationObserver(() => {
    const root = document.querySelector('words-with-hints-panel')?.shadowRoot;
    if (root) observer.observe(root, { childList: true, subtree: true });
    const shown = root?.querySelector('[aria-label=Suggestions]') ?? null;
    if (shown && shown !== list) {
      marks.listed = Date.now();
      requestAnimationFrame(() => setTimeout(() => Object.assign(marks, { painted: Date.now() })));
    }
    list = shown;
  });
  if (window === top) observer.observe(document, { childList: true, subtree: true });
}

function report(name: string, samples: readonly number[]): void {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1];
  console.log(`${name}: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, of ${sorted.length}`);
}

async function openProbed(harness: Harness, position: Setup): Promise<Tab> {
  const tab = await harness.open('about:blank');
  await tab.page.evaluateOnNewDocument(installProbe);
  await tab.page.goto(practiceUrl(position));
  await sleep(QUIET_MS);
  await expectTopPlay(tab);
  return tab;
}

export async function measureTurns(harness: Harness, positions: readonly Setup[]): Promise<void> {
  const tab = await openProbed(harness, positions[0]);
  const controls = new Controls(tab.page);
  const frame = await tab.game.frame();
  const worker = await harness.serviceWorker();
  await worker.evaluate(`chrome.runtime.onMessage.addListener(({ type, data }) => {
    if (type === 'reportReadStatus' && data.readStatus.state === 'read') self.readAt = data.time;
  })`);
  const realms = [frame, tab.page.mainFrame()];
  for (const realm of realms) await realm.evaluate(() => probe.longTasks.splice(0));

  const turns: { changed: number; read: number; listed: number; painted: number }[] = [];
  for (let turn = 1; turn <= TURNS; turn++) {
    await controls.waitUntilSettled();
    const changed = await frame.evaluate(
      ({ board, rack }) => {
        window.practice.setPosition(board, rack);
        return Date.now();
      },
      positions[turn % positions.length],
    );
    await sleep(QUIET_MS);
    const { listed = 0, painted = 0 } = await waitFor(
      'suggestions',
      () => tab.page.evaluate(() => probe),
      (marks) => (marks.painted ?? 0) > changed,
    );
    turns.push({ changed, read: Number(await worker.evaluate('self.readAt')), listed, painted });
  }
  report(
    'Position read to suggestions in the page',
    turns.map(({ read, listed }) => listed - read),
  );
  report(
    'Position read to suggestions painted',
    turns.map(({ read, painted }) => painted - read),
  );
  report(
    'Canvas changed to suggestions painted',
    turns.map(({ changed, painted }) => painted - changed),
  );
  const [inFrame, inTop] = await Promise.all(realms.map((realm) => realm.evaluate(() => probe.longTasks)));
  console.log(`Tasks over 50 ms: in the game's frame [${inFrame}], in the top frame [${inTop}]`);
}

/** From the board's first drawing, with no offscreen document and the service worker stopped. */
export async function measureColdStart(harness: Harness, positions: readonly Setup[]): Promise<void> {
  const samples: number[] = [];
  for (let start = 0; start <= COLD_STARTS; start++) {
    const tab = await openProbed(harness, positions[start % positions.length]);
    const firstDrawn = await (await tab.game.frame()).evaluate(() => probe.firstDrawn);
    const painted = await tab.page.evaluate(() => probe.painted);
    // The first round finds the engine running.
    if (start > 0 && firstDrawn && painted) samples.push(painted - firstDrawn);
    await tab.page.close();
    await closeOffscreenDocument(harness);
    await stopServiceWorker(harness);
    await sleep(QUIET_MS);
  }
  report('Cold start to the first suggestion painted', samples);
}
