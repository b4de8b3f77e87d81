import { browser } from 'wxt/browser';

/** Opens the browser's own page for changing an extension's keys. */
export async function openShortcutSettings(): Promise<void> {
  if (import.meta.env.FIREFOX)
    await (browser.commands as unknown as { openShortcutSettings(): Promise<void> }).openShortcutSettings();
  else await browser.tabs.create({ url: 'chrome://extensions/shortcuts' });
}
