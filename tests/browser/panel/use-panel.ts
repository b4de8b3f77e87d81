import type { PracticeOptions } from '@/practice/options';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import type { Harness, Tab } from '@/tests/support/browser/harness';
import { expectTopPlay, useHarness } from '../harness/use-harness';
import { Controls } from './controls';

interface PanelTab extends Tab {
  readonly controls: Controls;
}

export interface PanelFixture {
  harness(): Harness;
  /** Opens the practice game without waiting for the panel. */
  open(options?: Partial<PracticeOptions>): Promise<PanelTab>;
  /** Also waits until the panel shows the right top play. */
  openSolved(options?: Partial<PracticeOptions>): Promise<PanelTab>;
  openFullTab(): Promise<Controls>;
}

/** Ways to open the panel: in the shared browser, or in one from `startOwnBrowser`. */
export function usePanel(harness: () => Harness = useHarness()): PanelFixture {
  const open: PanelFixture['open'] = async (options = MIDGAME) => {
    const tab = await harness().openGame(options);
    return { ...tab, controls: new Controls(tab.page) };
  };
  return {
    harness,
    open,
    async openSolved(options): Promise<PanelTab> {
      const tab = await open(options);
      await expectTopPlay(tab);
      return tab;
    },
    openFullTab: async () => new Controls((await harness().open(harness().extensionUrl('solver.html'))).page),
  };
}

/** Shows a position other than the one that a tab opens with. */
export const moveOn = ({ game }: Tab) => game.setPosition(boardWith('CAT'), 'DEGINOS');

export async function badgeOf(harness: Harness): Promise<string> {
  const worker = await harness.serviceWorker();
  const code = 'chrome.tabs.query({ active: true }).then(([tab]) => chrome.action.getBadgeText({ tabId: tab.id }))';
  return (await worker.evaluate(code)) as string;
}
