import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { DEFAULT_RULES, type RulesId } from '@/game/rules';
import { localArea } from '@/platform/local-storage';
import { answer } from '@/platform/messaging';
import { addressOfOptions } from '@/platform/options-address';
import { addressOfSolver } from '@/platform/solver-address';
import { downloadText } from '@/services/download';
import { type ItemFormat, readItem, updateItem } from '@/services/storage/stored-item';

const WELCOME_FORMAT: ItemFormat<{ wasShown: boolean }> = {
  key: 'welcome',
  version: 1,
  label: 'notes on the welcome page',
  fields: { wasShown: v.boolean() },
  defaults: { wasShown: false },
};

/** The launcher installs the extension anew at each start, so being installed does not mean being new. */
async function welcomeOnce(): Promise<void> {
  if ((await readItem(localArea, WELCOME_FORMAT)).value.wasShown) return;
  // Opened behind, so that it takes nobody away from a game.
  await browser.tabs.create({ url: '/welcome.html', active: false });
  await updateItem(localArea, WELCOME_FORMAT, () => ({ wasShown: true }));
}

/** Opens the browser's own page for changing an extension's keys. */
function openShortcutSettings(): Promise<unknown> {
  if (!import.meta.env.FIREFOX) return browser.tabs.create({ url: 'chrome://extensions/shortcuts' });
  return (browser.commands as unknown as { openShortcutSettings(): Promise<void> }).openShortcutSettings();
}

/** The browser's own way returns to a tab that is open already, but takes no address. */
function openOptions(rules: RulesId = DEFAULT_RULES): Promise<unknown> {
  if (rules === DEFAULT_RULES) return browser.runtime.openOptionsPage();
  return browser.tabs.create({ url: addressOfOptions(rules) });
}

export function servePages(): void {
  answer('openPage', async ({ page, rules, gameId }) => {
    if (page === 'options') await openOptions(rules);
    else if (page === 'shortcuts') await openShortcutSettings();
    else if (page === 'puzzles') await browser.tabs.create({ url: addressOfSolver({ view: page }) });
    else await browser.tabs.create({ url: addressOfSolver(gameId ? { view: 'review', gameId } : undefined) });
  });
  if (import.meta.env.FIREFOX) answer('saveFile', ({ name, text }) => downloadText(name, text));
  browser.runtime.onInstalled.addListener(({ reason }) => reason === 'install' && welcomeOnce());
}
