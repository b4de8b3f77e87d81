import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { MIDGAME } from '@/tests/support/boards';
import type { Harness } from '@/tests/support/browser/harness';
import { expectTopPlay } from '../browser/harness/expect-top-play';
import { temporaryFolder } from '../browser/harness/use-harness';
import { BrowserControls, openOwnPage } from './browser-controls';
import { startFirefox } from './start-firefox';

let harness: Harness;
let firefox: BrowserControls;
const pages = [];
beforeAll(async () => {
  harness = await startFirefox();
  firefox = await BrowserControls.open(harness);
});
afterEach(async () => {
  for (const page of pages.splice(0)) await page.close();
});
afterAll(() => harness?.close());

async function openGame(options) {
  const tab = await harness.openGame(options);
  pages.push(tab.page);
  return tab;
}

async function openOwn(path) {
  const page = await openOwnPage(harness, harness.extensionUrl(path));
  pages.push(page);
  return page;
}

const find = (page, selector) => waitFor(selector, () => page.$(selector));
const click = async (page, selector) => (await find(page, selector)).click();
const waitForText = (page, text) =>
  waitFor(
    text,
    () =>
      page.evaluate(
        () =>
          (document.querySelector('words-with-hints-panel')?.shadowRoot.querySelector('aside') ?? document.body)
            .textContent,
      ),
    (all) => all.includes(text),
  );

function fileOf(name, content) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

async function drop(page, name, bytes) {
  const workspace = await find(page, 'words-with-hints-panel >>> .workspace');
  await workspace.evaluate(
    (element, fileName, content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(content)], fileName));
      element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    name,
    [...bytes],
  );
}

test('follows three turns on a canvas, with ghost tiles, and remembers the game', async () => {
  const tab = await openGame({ seed: 3 });
  for (let turn = 0; turn < 3; turn++) {
    await expectTopPlay(tab, 'web-client');
    await tab.game.playTurn();
  }
  await expectTopPlay(tab, 'web-client');
  await find(await tab.game.frame(), 'words-with-hints-ghosts >>> .ghost');
  const solver = await openOwn('solver.html');
  await click(solver, '#tab-Games');
  expect(
    await waitFor(
      'the game',
      () => solver.$$('.games li'),
      (games) => games.length > 0,
    ),
  ).toHaveLength(1);
});

test('recovers when the background page is suspended', async () => {
  const tab = await openGame({ seed: 4, size: 11 });
  await expectTopPlay(tab);
  await waitFor('the background page to stop', async () => {
    await firefox.suspendBackground();
    return (await firefox.backgroundState()) === 'stopped';
  });
  await tab.game.playTurn();
  expect((await expectTopPlay(tab)).suggestions.length).toBeGreaterThan(0);
});

test('after a click on the toolbar icon, reads a closed frame from the screen', async () => {
  const tab = await openGame({ unknownHost: true, seed: 12, size: 11 });
  await waitForText(tab.page, 'Click the toolbar icon once');
  await firefox.clickToolbarIcon();
  expect((await expectTopPlay(tab, 'capture')).suggestions.length).toBeGreaterThan(0);
});

test('takes a screenshot and a typed board as files, in the panel and on the full-tab page', async () => {
  const source = await openGame(MIDGAME);
  await expectTopPlay(source);
  const picture = await source.page.screenshot({ clip: { x: 0, y: 0, width: 970, height: 880 } });
  const { page, panel } = await openGame({ seed: 5, size: 11 });
  await panel.waitForSuggestions();
  await drop(page, 'game.png', picture);
  await panel.waitUntil(
    'the picture',
    ({ reader, board }) => reader === 'picture' && board.join() === MIDGAME.board.join(),
  );
  await drop(page, 'board.txt', Buffer.from(MIDGAME.board.join('\r\n')));
  const field = await find(page, 'words-with-hints-panel >>> textarea');
  await waitFor(
    'the typed board',
    () => field.evaluate(({ value }) => value),
    (text) => text.includes(MIDGAME.board[7]),
  );

  const solver = await openOwn('solver.html');
  await (await find(solver, 'input[aria-label=Screenshot]')).uploadFile(fileOf('game.png', picture));
  expect(await find(solver, '[data-suggestion]')).toBeTruthy();
});

test('a list imported in the options reaches an open panel', async () => {
  const tab = await openGame({ board: Array(15).fill('.'.repeat(15)), rack: 'ZQXJKVW' });
  await waitForText(tab.page, 'No moves');
  const options = await openOwn('options.html');
  await (await find(options, 'input[type=file]')).uploadFile(fileOf('mine.txt', 'zqx\njkv\n'));
  await click(options, 'dialog .primary:enabled');
  await waitForText(options, 'mine.txt');
  await waitFor('the dialog to close', async () => (await options.$('dialog[open]')) === null);
  await tab.page.bringToFront();
  await tab.panel.waitUntil('the new word', ({ suggestions }) => suggestions.some(({ word }) => word === 'ZQX'));
});

test('where the game’s hosts are withheld, the options say so and ask', async () => {
  await firefox.withholdHosts();
  const options = await openOwn('options.html');
  expect(await waitForText(options, 'may not read your game yet')).toContain('wordswithfriends.com');
  await click(options, '.stored-notices button');
  await waitForText(options, 'Allowed.');
  await (await openGame({ board: Array(15).fill('.'.repeat(15)), rack: 'ZQXAERT' })).panel.waitForSuggestions();
});
