import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { answer } from '@/platform/messaging';
import { openShortcutSettings } from '@/platform/shortcut-settings';
import { defineStoredItem } from '@/services/storage/stored-item';

const welcome = defineStoredItem<{ wasShown: boolean }>({
  key: 'welcome',
  version: 1,
  label: 'notes on the welcome page',
  fields: { wasShown: v.boolean() },
  defaults: { wasShown: false },
});

/** The launcher installs the extension anew at each start, so being installed does not mean being new. */
async function welcomeOnce(): Promise<void> {
  if ((await welcome.read()).value.wasShown) return;
  // Opened behind, so that it takes nobody away from a game.
  await browser.tabs.create({ url: '/welcome.html', active: false });
  await welcome.update(() => ({ wasShown: true }));
}

export function servePages(): void {
  answer('openPage', async (page) => {
    if (page === 'options') await browser.runtime.openOptionsPage();
    else if (page === 'shortcuts') await openShortcutSettings();
    else await browser.tabs.create({ url: '/solver.html' });
  });
  browser.runtime.onInstalled.addListener(({ reason }) => reason === 'install' && welcomeOnce());
}
