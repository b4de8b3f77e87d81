import type { Browser } from 'puppeteer-core';

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY, SSH_CONNECTION } = process.env;
  return ['darwin', 'win32'].includes(process.platform) ? !SSH_CONNECTION : Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Opens the address in the tab that the browser starts with. */
export async function showInFirstTab(browser: Browser, url: string): Promise<void> {
  const blank = (await browser.pages()).find((page) => page.url() === 'about:blank');
  const page = blank ?? (await browser.newPage());
  await page.bringToFront();
  // The browser's own error page says more than we could, and the player can reload it.
  await page.goto(url, { waitUntil: 'domcontentloaded' }).catch(() => console.error(`${url} did not load.`));
}

/** On macOS the browser outlives its last window, so the tabs are watched too. */
export function untilClosed(browser: Browser): Promise<void> {
  return new Promise((resolve) => {
    browser.once('disconnected', () => resolve());
    browser.on('targetdestroyed', () => {
      if (!browser.targets().some((target) => target.type() === 'page')) resolve();
    });
  });
}
