import type { Harness } from '@/cli/harness/harness';
import type { Setup } from '@/game/position';
import { Controls } from '@/tests/browser/panel/controls';
import { sleep } from '@/utils/time';
import type { Samples } from './section';

const SETTLING_MS = 12_000;
const IDLE_MS = 30_000;

/** The percentage of one core that the browser's processes use. */
async function loadOf({ browser }: Harness): Promise<number> {
  const devTools = await browser.target().createCDPSession();
  await sleep(SETTLING_MS);
  const before = (await devTools.send('SystemInfo.getProcessInfo')).processInfo;
  await sleep(IDLE_MS);
  let seconds = 0;
  for (const { id, cpuTime } of (await devTools.send('SystemInfo.getProcessInfo')).processInfo) {
    seconds += cpuTime - (before.find((earlier) => earlier.id === id)?.cpuTime ?? 0);
  }
  return (100 * 1000 * seconds) / IDLE_MS;
}

export async function* measureIdleLoad(harness: Harness, positions: readonly Setup[]): AsyncGenerator<Samples> {
  const { page } = await harness.openGame(positions[positions.length >> 1]);
  await new Controls(page).waitUntilSettled();
  const inView = await loadOf(harness);
  const cover = await harness.open('about:blank');
  const hidden = await loadOf(harness);
  await cover.page.close();
  await harness.browser.uninstallExtension(harness.extensionId);
  await page.reload();
  const baseline = await loadOf(harness);
  yield {
    'Idle load above the page’s own, % of a core': inView - baseline,
    'The same in a hidden tab, % of a core': hidden - baseline,
    'The page’s own, % of a core': baseline,
  };
}
