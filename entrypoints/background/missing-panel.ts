import { answer, send } from '@/platform/messaging';
import { CLICK_ME, setBadge } from './badge';
import { injectPanelAndTopReader } from './content-scripts';
import { tabIdOf } from './sender-tab';

/** Adds the panel to a page that shows the game and has none. Where we may not, the badge asks for a click. */
export function addMissingPanel(tabId: number): Promise<void> {
  // A second copy would replace the first, so requests take turns and each looks first.
  return navigator.locks.request(`panel:${tabId}`, () =>
    send('isPanelThere', null, { tabId, frameId: 0 })
      .catch(() => injectPanelAndTopReader(tabId))
      .catch(() => setBadge(tabId, CLICK_ME)),
  );
}

export function serveMissingPanels(): void {
  answer('enterGame', (_, sender) => addMissingPanel(tabIdOf(sender)));
}
