import { browser } from 'wxt/browser';
import { answer, send } from '@/platform/messaging';
import { sleep } from '@/utils/time';
import { setBadge } from './badge';
import { injectPanel, injectReaders } from './content-scripts';
import { tabIdOf } from './sender-tab';

/** The page's process may hear of the click's permission only after our script has reached it, and then refuses it. */
const RETRY_DELAYS_MS = [30, 100, 300];

async function injectPanelAfterClick(tabId: number): Promise<void> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await injectPanel(tabId);
    } catch {
      await sleep(delay);
    }
  }
  await injectPanel(tabId);
}

/** Both the toolbar icon and a keyboard command grant `activeTab`, which lets us into a page that has no panel yet. */
async function tellPanel(type: 'toolbarClicked' | 'focusPanel', tabId: number | undefined): Promise<void> {
  if (tabId === undefined) return;
  const panel = { tabId, frameId: 0 };
  try {
    await send(type, null, panel).catch(async () => {
      await injectPanelAfterClick(tabId);
      // A frame's report may have shown the new panel already, and this click must not hide it.
      await send(type === 'toolbarClicked' ? 'openPanel' : type, null, panel);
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
  // Firefox for Android has no shortcuts.
  browser.commands?.onCommand.addListener((_command, tab) => tellPanel('focusPanel', tab?.id));
  answer('setBadge', (text, sender) => setBadge(tabIdOf(sender), text));
  answer('listShortcuts', async () =>
    Object.fromEntries(((await browser.commands?.getAll()) ?? []).map(({ name, shortcut }) => [name, shortcut ?? ''])),
  );
}
