import type { Harness } from '@/cli/harness/harness';
import type { Setup } from '@/game/position';
import { Controls } from '@/tests/browser/panel/controls';
import { sleep } from '@/utils/time';

const SETTLING_MS = 15_000;
const IDLE_MS = 30_000;

/** The share of one core that the browser's processes use, in all and by their kind. */
async function loadOf({ browser }: Harness): Promise<string> {
  const devTools = await browser.target().createCDPSession();
  await sleep(SETTLING_MS);
  const before = (await devTools.send('SystemInfo.getProcessInfo')).processInfo;
  await sleep(IDLE_MS);
  const seconds = new Map([['all processes', 0]]);
  for (const { id, type, cpuTime } of (await devTools.send('SystemInfo.getProcessInfo')).processInfo) {
    const used = cpuTime - (before.find((earlier) => earlier.id === id)?.cpuTime ?? 0);
    for (const kind of used > 0 ? ['all processes', type] : []) seconds.set(kind, (seconds.get(kind) ?? 0) + used);
  }
  return [...seconds].map(([kind, used]) => `${kind} ${((100 * 1000 * used) / IDLE_MS).toFixed(2)}%`).join(', ');
}

export async function measureIdleLoad(harness: Harness, positions: readonly Setup[]): Promise<void> {
  const { page } = await harness.openGame(positions[positions.length >> 1]);
  await new Controls(page).waitUntilSettled();
  console.log(`Share of a core while nothing changes: ${await loadOf(harness)}`);
  await harness.browser.uninstallExtension(harness.extensionId);
  await page.reload();
  console.log(`The same game with the extension removed: ${await loadOf(harness)}`);
}
