import type { Setup } from '@/game/position';
import type { Harness } from '@/tests/support/browser/harness';
import { sleep } from '@/utils/time';
import { loadOver, waitUntilQuiet } from './processor';
import type { Samples } from './section';

const SETTLING_MS = 12_000;
const IDLE_MS = 30_000;

async function loadOf(harness: Harness): Promise<number> {
  await sleep(SETTLING_MS);
  return loadOver(harness, IDLE_MS);
}

export async function* measureIdleLoad(harness: Harness, positions: readonly Setup[]): AsyncGenerator<Samples> {
  const { page, panel } = await harness.openGame(positions[positions.length >> 1]);
  await panel.waitForSuggestions();
  await waitUntilQuiet(harness);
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
