import type { Harness } from '@/tests/support/browser/harness';
import { sleep } from '@/utils/time';

const QUIET = { watchMs: 200, percent: 15, mostTries: 50 };

/** The percentage of one core that the browser's processes use over the coming time. */
export async function loadOver({ browser }: Harness, ms: number): Promise<number> {
  const devTools = await browser.target().createCDPSession();
  const before = (await devTools.send('SystemInfo.getProcessInfo')).processInfo;
  await sleep(ms);
  let seconds = 0;
  for (const { id, cpuTime } of (await devTools.send('SystemInfo.getProcessInfo')).processInfo) {
    seconds += cpuTime - (before.find((earlier) => earlier.id === id)?.cpuTime ?? 0);
  }
  await devTools.detach();
  return (100 * 1000 * seconds) / ms;
}

/** One build's look-ahead must be over before the other is timed, and their panels show it differently. */
export async function waitUntilQuiet(harness: Harness): Promise<void> {
  for (let tries = 0; tries < QUIET.mostTries; tries++) {
    if ((await loadOver(harness, QUIET.watchMs)) <= QUIET.percent) return;
  }
}
