import { waitFor } from '@/cli/harness/wait';
import type { Harness, Tab } from '@/tests/support/browser/harness';
import { sleep } from '@/utils/time';
import { installPaintWatcher } from './paint-watcher';

/** Nothing is asked of the browser for this long, so that asking does not slow what is timed. */
export const QUIET_MS = 700;

export interface Probe {
  /** When the newest list of suggestions was painted. */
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

  addEventListener('suggestionspainted', () => Object.assign(marks, { painted: Date.now() }));
}

/** When suggestions were first painted after a moment. */
export async function paintedAfter({ page }: Tab, moment: number): Promise<number> {
  await sleep(QUIET_MS);
  const painted = (): Promise<number> => page.evaluate(() => probe.painted ?? 0);
  return waitFor('suggestions', painted, (time) => time > moment);
}

export async function openProbed(harness: Harness, url: string): Promise<Tab> {
  await installPaintWatcher(harness);
  const tab = await harness.open('about:blank');
  await tab.page.evaluateOnNewDocument(installProbe);
  await tab.page.goto(url);
  await paintedAfter(tab, 0);
  return tab;
}
