import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { FRAME_ORIGIN } from '@/practice/options';
import { expectGameRead, GAME, scriptsIn, serveNested } from '../frames/stand-ins';
import { readStorage } from '../harness/storage';
import { expectTopPlay } from '../harness/use-harness';
import { badgeOf, usePanel } from './use-panel';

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

/** Replaces the service worker's next injection. `body` may call `inject`, which is the real one. */
async function replaceNextInjection(body) {
  await (await harness().serviceWorker()).evaluate(`{
    const real = chrome.scripting.executeScript;
    chrome.scripting.executeScript = async (script) => {
      chrome.scripting.executeScript = real;
      const inject = () => chrome.scripting.executeScript(script);
      ${body}
    };
    0;
  }`);
}

test('a click opens the panel where the page hears of its permission late', async () => {
  harness().server.serve('https://news.test/late', GAME);
  const tab = await harness().open('https://news.test/late');
  await replaceNextInjection('throw new Error("Cannot access contents of the page.")');
  await harness().clickToolbarIcon(tab.page);
  await expectGameRead(tab);
});

test('the click that adds the panel does not hide it, however soon the game is read', async () => {
  serveNested(harness(), ['https://portal.test/quick', `${FRAME_ORIGIN}/quick`]);
  const tab = await harness().open('https://portal.test/quick');
  await waitFor('the badge', async () => (await badgeOf(harness())) === '!');
  await replaceNextInjection('await inject(); await new Promise((resolve) => { self.goOn = resolve; })');
  await harness().clickToolbarIcon(tab.page);
  await expectGameRead(tab);
  await (await harness().serviceWorker()).evaluate('self.goOn()');
  // The top frame's reader comes after the click has been passed on.
  await waitFor(
    'the reader',
    () => scriptsIn(tab.page),
    (names) => names.includes('frame.js'),
  );
  expect((await tab.panel.state()).isOpen).toBe(true);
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
