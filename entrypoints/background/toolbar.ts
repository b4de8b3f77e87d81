import { browser } from 'wxt/browser';
import { answer, send } from '@/platform/messaging';
import { injectPanel, injectReaders } from './content-scripts';
import { tabIdOf } from './sender-tab';

const BADGE_COLOUR = '#2753c4';

/** Both the toolbar icon and a keyboard command grant `activeTab`, which lets us into a page that has no panel yet. */
async function tellPanel(type: 'toolbarClicked' | 'focusPanel', tabId: number | undefined): Promise<void> {
  if (tabId === undefined) return;
  const tell = (): Promise<void> => send(type, null, { tabId, frameId: 0 });
  try {
    await tell().catch(async () => {
      await injectPanel(tabId);
      await tell();
      // Without readers in the page, the panel still has tab capture.
      await injectReaders(tabId).catch(() => {});
    });
  } catch {
    // Chrome forbids extensions on its own pages and in its store.
    await browser.runtime.openOptionsPage();
  }
}

export function serveToolbar(): void {
  browser.action.onClicked.addListener((tab) => tellPanel('toolbarClicked', tab.id));
  browser.commands.onCommand.addListener((_command, tab) => tellPanel('focusPanel', tab?.id));
  answer('setBadge', async (text, sender) => {
    const tabId = tabIdOf(sender);
    await Promise.all([
      browser.action.setBadgeText({ tabId, text }),
      browser.action.setBadgeBackgroundColor({ tabId, color: BADGE_COLOUR }),
    ]);
  });
}
