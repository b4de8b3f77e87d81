import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { openTab } from './frames/stand-ins';
import { inExtension } from './harness/storage';
import { startOwnBrowser, useHarness } from './harness/use-harness';

const harness = useHarness();

test('Chrome binds both shortcuts, and the help shows them', async () => {
  const commands = await inExtension(harness(), 'chrome.commands.getAll()');
  expect(commands.map(({ shortcut }) => shortcut)).toEqual(['Alt+Shift+G', 'Alt+Shift+H']);
  const { controls } = await openTab(harness(), harness().extensionUrl('solver.html'));
  await controls.click('Help');
  await (await controls.find('summary::-p-text(Keyboard shortcuts)')).click();
  await controls.waitForText(/Alt\+Shift\+G\s+Show or hide the panel/);
});

test('stored lists are safe from eviction', async () => {
  expect(await inExtension(harness(), "chrome.permissions.contains({ permissions: ['unlimitedStorage'] })")).toBe(true);
});

test('the welcome page opens once, though the launcher installs at each start', async () => {
  const own = await startOwnBrowser();
  const welcomeTabs = () =>
    own
      .harness()
      .browser.targets()
      .filter((target) => target.url().endsWith('welcome.html'));
  await waitFor('the flag', () =>
    inExtension(own.harness(), "chrome.storage.local.get('welcome').then(({ welcome }) => welcome)"),
  );
  await own.harness().closeTabs();
  await own.restart();
  await own.harness().clickToolbarIcon((await own.harness().open('chrome://version/')).page);
  await own.harness().target('options.html');
  expect(welcomeTabs()).toEqual([]);
});
