import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { readStorage } from '../harness/storage';
import { expectTopPlay } from '../harness/use-harness';
import { usePanel } from './use-panel';

const { harness, openSolved } = usePanel();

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
