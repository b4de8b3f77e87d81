import { browser } from 'wxt/browser';
import { answer, send } from '@/platform/messaging';
import { setBadge } from './badge';
import { injectPanel, injectReaders } from './content-scripts';
import { tabIdOf } from './sender-tab';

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
  answer('setBadge', (text, sender) => setBadge(tabIdOf(sender), text));
  answer('listShortcuts', async () =>
    Object.fromEntries((await browser.commands.getAll()).map(({ name, shortcut }) => [name, shortcut ?? ''])),
  );
}
