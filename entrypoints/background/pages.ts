import { browser } from 'wxt/browser';
import { answer } from '@/platform/messaging';

export function servePages(): void {
  answer('openPage', async (page) => {
    if (page === 'options') await browser.runtime.openOptionsPage();
    else await browser.tabs.create({ url: '/solver.html' });
  });
  browser.runtime.onInstalled.addListener(async ({ reason }) => {
    // Opened behind, so that it takes nobody away from a game.
    if (reason === 'install') await browser.tabs.create({ url: '/welcome.html', active: false });
  });
}
