import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { inExtension, readStorage } from '../harness/storage';
import { expectTopPlay } from '../harness/use-harness';
import { usePanel } from './use-panel';

const { harness, open, openSolved } = usePanel();

test('a click hides the panel of a game, and the next shows it', async () => {
  const tab = await openSolved();
  await harness().clickToolbarIcon(tab.page);
  await tab.panel.waitUntil('a hidden panel', ({ isOpen }) => !isOpen);
  await tab.game.playTurn();
  expect((await expectTopPlay(tab)).isOpen).toBe(false);
  await harness().clickToolbarIcon(tab.page);
  await tab.panel.waitUntil('an open panel', ({ isOpen }) => isOpen);
});

test('on a page with no game a click opens the panel, and never hides it', async () => {
  harness().server.serve('https://news.test/', '<h1>No game here</h1>');
  const { page, panel } = await harness().open('https://news.test/');
  expect(await page.$('words-with-hints-panel')).toBeNull();
  for (let clicks = 0; clicks < 3; clicks++) {
    await harness().clickToolbarIcon(page);
    await panel.waitUntil('the panel', ({ isOpen, status }) => isOpen && status.includes('No game in sight'));
  }
  expect(await page.$$('words-with-hints-panel')).toHaveLength(1);
});

test('on a page that Chrome forbids a click opens the options', async () => {
  const { page } = await harness().open('chrome://version/');
  await harness().clickToolbarIcon(page);
  expect((await harness().target('options.html')).type()).toBe('page');
});

test('the panel collapses, and remembers that', async () => {
  const { controls, page } = await openSolved();
  await controls.click('Collapse');
  await waitFor('the stored choice', async () => (await readStorage(harness())).settings?.value.collapsed);
  await page.reload();
  await controls.named('Expand Words with Hints');
  expect(await controls.all('[data-suggestion]')).toEqual([]);
  await controls.click('Expand Words with Hints');
  await controls.waitForText('HAZE');
});

test('a host that the player always allows is read from inside from then on', async () => {
  const tab = await open({ unknownHost: true });
  await tab.controls.named('Always allow game.practice.test');
  // No test can press Chrome's own prompt. Allowing the host under Site access first makes Chrome skip it.
  const settings = (await harness().open('chrome://extensions/')).page;
  await settings.evaluate(
    (id) => chrome.developerPrivate.addHostPermission(id, 'https://game.practice.test/*'),
    harness().extensionId,
  );
  await tab.page.bringToFront();
  await tab.controls.click('Always allow game.practice.test');
  await Promise.all([tab.page.waitForNavigation(), tab.controls.click('Reload the page')]);
  await expectTopPlay(tab, 'web-client');
  await expectTopPlay(await open({ unknownHost: true, seed: 2 }), 'web-client');
  // The browser is shared, and other tests need this host to be unknown.
  await inExtension(harness(), "chrome.permissions.remove({ origins: ['https://game.practice.test/*'] })");
});
