import { setTimeout as sleep } from 'node:timers/promises';
import type { Setup } from '../../../game/position';
import type { Harness } from '../../../tests/browser/harness/harness';
import { Controls } from '../../../tests/browser/panel/controls';

const SETTLING_MS = 10_000;
const IDLE_MS = 30_000;

/** The share of one core that all of the browser's processes use together. */
async function loadOf({ browser }: Harness): Promise<string> {
  const session = await browser.target().createCDPSession();
  const cpuSeconds = async (): Promise<Map<number, number>> =>
    new Map((await session.send('SystemInfo.getProcessInfo')).processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
  await sleep(SETTLING_MS);
  const before = await cpuSeconds();
  await sleep(IDLE_MS);
  const used = [...(await cpuSeconds())].reduce((sum, [id, seconds]) => sum + seconds - (before.get(id) ?? 0), 0);
  return `${((100 * 1000 * used) / IDLE_MS).toFixed(2)}%`;
}

export async function measureIdleLoad(harness: Harness, positions: readonly Setup[]): Promise<void> {
  const { page } = await harness.openGame(positions[positions.length >> 1]);
  await new Controls(page).waitUntilSettled();
  const withGame = await loadOf(harness);
  await page.close();
  console.log(
    `Share of a core while nothing changes, whole browser: ${withGame}; with no game open ${await loadOf(harness)}`,
  );
}
