import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import type { Harness } from '@/tests/support/browser/harness';
import { findGhosts, workspaceRoot } from '@/tests/support/browser/shadow-roots';
import { sleep } from '@/utils/time';
import { expectTopPlay } from '../browser/harness/expect-top-play';
import { listenAsPage } from '../browser/harness/listen-as-page';
import { FULL_LIST } from '../browser/harness/storage';
import { temporaryFile, temporaryFolder } from '../browser/harness/use-harness';
import { Controls } from '../browser/panel/controls';
import { BrowserControls, openOwnPage, storeInFirefox } from './browser-controls';
import { startFirefox } from './start-firefox';

let harness: Harness;
let firefox: BrowserControls;
const pages = [];
beforeAll(async () => {
  harness = await startFirefox();
  firefox = await BrowserControls.open(harness);
});
beforeEach(() => storeInFirefox(harness, FULL_LIST));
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
    async () => (await workspaceRoot(page)).$eval('aside, body', ({ textContent }) => textContent),
    (all) => all.includes(text),
  );

test('shows three good words, and the full list once the best play is chosen', async () => {
  await storeInFirefox(harness, { settings: { version: 3, value: { help: 'good' } } });
  const tab = await openGame({ seed: 3 });
  expect(await tab.panel.waitForSuggestions()).toHaveLength(3);
  await (await tab.panel.find('.help-bar select')).focus();
  await tab.page.keyboard.press('ArrowDown');
  await tab.panel.waitUntil('the full list', ({ suggestions }) => suggestions.length > 3);
});

test('follows three turns on a canvas, with ghost tiles, and remembers the game', async () => {
  const tab = await openGame({ seed: 3 });
  for (let turn = 0; turn < 3; turn++) {
    await expectTopPlay(tab, 'web-client');
    await tab.game.playTurn();
  }
  await expectTopPlay(tab, 'web-client');
  await waitFor('ghost tiles', async () => (await findGhosts(await tab.game.frame()))[0]);
  const solver = await openOwn('solver.html');
  await click(solver, '#tab-Games');
  expect(
    await waitFor(
      'the game',
      () => solver.$$('#view-Games .games li'),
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

test('the background page stays while a game waits in another tab', async () => {
  await expectTopPlay(await openGame({ seed: 4, size: 11 }));
  pages.push(await harness.browser.newPage());
  // No clock of ours moves Firefox's idle timer of 30 s.
  for (let seconds = 0; seconds < 45; seconds += 5) {
    await sleep(5000);
    expect(await firefox.backgroundState()).toBe('running');
  }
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
  // WebDriver can drop no file, and the panel ignores a forged drop.
  const controls = new Controls(page);
  await (await controls.find('input[aria-label=Screenshot]')).uploadFile(temporaryFile('game.png', picture));
  await panel.waitUntil(
    'the picture',
    ({ reader, board }) => reader === 'picture' && board.join() === MIDGAME.board.join(),
  );
  await (await controls.find('[aria-label=Menu]')).click();
  await (await controls.find('.menu-item::-p-text(Type a board)')).click();
  const typed = boardWith('FJORD');
  await (await controls.find('input[name=board-file]')).uploadFile(temporaryFile('board.txt', typed.join('\r\n')));
  const field = await controls.find('textarea');
  await waitFor(
    'the typed board',
    () => field.evaluate(({ value }) => value),
    (text) => text.includes(typed[7]),
  );

  const solver = await openOwn('solver.html');
  await (await find(solver, 'input[aria-label=Screenshot]')).uploadFile(temporaryFile('game.png', picture));
  expect(await find(solver, '[data-suggestion]')).toBeTruthy();
});

test('the page hears nothing that is typed in the panel, and can neither fetch nor block an exported game', async () => {
  const folder = temporaryFolder();
  await firefox.saveDownloadsIn(folder);
  const tab = await openGame({ ...MIDGAME, hostile: true });
  const controls = new Controls(tab.page);
  await expectTopPlay(tab);
  const heard = await listenAsPage(tab.page);
  await (await controls.find('#tab-Finder')).click();
  await (await controls.find('#finder-rack')).click({ count: 3 });
  await tab.page.keyboard.type('fjord');
  await controls.find('[data-found]::-p-text(FJORD)');
  await (await controls.find('#tab-Games')).click();
  await (await controls.find('.games button')).click();
  await (await controls.find('button::-p-text(Export GCG)')).click();
  const exported = () => readFileSync(join(folder, readdirSync(folder)[0]), 'utf8');
  await waitFor('the download', exported, (text) => text.includes('#player1'));
  expect(await heard()).toEqual([]);
});

test('the panel answers the pointer: a row is pointed at, a box ticked and the edge dragged', async () => {
  const tab = await openGame(MIDGAME);
  const controls = new Controls(tab.page);
  await controls.waitUntilSettled();
  await (await controls.find('[data-suggestion]')).hover();
  await waitFor('the preview', async () => (await controls.all('.board .preview')).length > 0);
  await (await controls.find('button::-p-text(Filter)')).click();
  await (await controls.find('label::-p-text(Keep blanks)')).click();
  await controls.find('[aria-label=Filters] :checked[type=checkbox]');

  const widthOf = async () => (await (await controls.find('aside')).boundingBox()).width;
  const before = await widthOf();
  const { x, y } = await (await controls.find('[role=separator]')).clickablePoint();
  const { mouse } = tab.page;
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x - 40, y, { steps: 2 });
  await mouse.up();
  await waitFor('a wider panel', widthOf, (width) => width === before + 40);
});

test('a play is dragged and typed, and tried with its replies', async () => {
  const tab = await openGame(MIDGAME);
  const { mouse, keyboard } = tab.page;
  const controls = new Controls(tab.page);
  await controls.waitUntilSettled();
  await (await controls.find('.headings .what-if')).click();
  const start = await (await controls.find('[data-slot][aria-label$=": Z"]')).clickablePoint();
  const end = await (await controls.square({ row: 8, col: 13 }, '.explorer')).clickablePoint();
  await mouse.move(start.x, start.y);
  await mouse.down();
  await mouse.move(end.x, end.y, { steps: 3 });
  await mouse.up();
  await controls.find('.explorer .laid');
  await (await controls.square({ row: 9, col: 13 }, '.explorer')).click();
  await keyboard.press('e');
  await keyboard.press('Enter');
  await waitForText(tab.page, 'ZEN scores 26 points. It is');
  await (await controls.find('.laying-controls button:last-child')).click();
  await waitForText(tab.page, 'The reply to Pass');
});

test('a list imported in the options reaches an open panel', async () => {
  const tab = await openGame({ board: Array(15).fill('.'.repeat(15)), rack: 'ZQXJKVW' });
  await waitForText(tab.page, 'No moves');
  const options = await openOwn('options.html');
  await (await find(options, 'input[type=file]')).uploadFile(temporaryFile('mine.txt', 'zqx\njkv\n'));
  await click(options, 'dialog .primary:enabled');
  await waitForText(options, 'mine.txt');
  await waitFor('the dialog to close', async () => (await options.$('dialog[open]')) === null);
  await tab.page.bringToFront();
  await tab.panel.waitUntil('the new word', ({ suggestions }) => suggestions.some(({ word }) => word === 'ZQX'));
});

test('a backup brings back an imported list that was deleted, and the games that were forgotten', async () => {
  const folder = temporaryFolder();
  await firefox.saveDownloadsIn(folder);
  const solver = await openOwn('solver.html');
  await click(solver, '#tab-Games');
  const gcg = '#player1 a A\n#player2 b B\n>a: HOUSEAB 8H HOUSE +16 16\n>b:  H8 .ATED +16 16\n';
  await (await find(solver, 'input[name=gcg]')).uploadFile(temporaryFile('game.gcg', gcg));
  await waitForText(solver, 'Go on with this game');
  const options = await openOwn('options.html');
  await (await find(options, 'input[name=dictionary-file]')).uploadFile(temporaryFile('birds.txt', 'emu\nmoa\nkea\n'));
  await click(options, 'dialog .primary:enabled');
  await waitFor('the dialog to close', async () => (await options.$('dialog[open]')) === null);
  const gameCount = async () => (await options.$$('.games li')).length;
  const saved = await waitFor('the games', gameCount, (count) => count > 0);
  await click(options, 'button::-p-text(Save a backup)');
  await waitForText(options, 'It holds');
  const backup = () => readFileSync(join(folder, readdirSync(folder)[0]), 'utf8');
  const text = await waitFor('the download', backup, (whole) => whole.endsWith('}\n'));

  await click(options, 'button::-p-text(Delete this list)');
  // The page moves as the list goes, and a click that is aimed before then misses.
  await waitForText(options, 'Deleted birds.txt');
  await waitFor('the list to go', async () => (await options.$('button::-p-text(Delete this list)')) === null);
  for (const label of ['Forget all games', 'Forget them']) await click(options, `button::-p-text(${label})`);
  await waitFor('no games', gameCount, (count) => count === 0);
  await (await find(options, 'input[name=backup]')).uploadFile(temporaryFile('backup.json', text));
  expect(await waitForText(options, 'Restored backup.json')).toContain('the list birds.txt');
  await waitFor('the games', gameCount, (count) => count === saved);
  await waitForText(options, '3 words, in use');
});

test('deleting one game’s list leaves another game’s', async () => {
  const importFor = async (rules) => {
    const options = await openOwn(`options.html?rules=${rules}`);
    await (await find(options, 'input[name=dictionary-file]')).uploadFile(temporaryFile('club.txt', 'emu\nmoa\n'));
    await click(options, 'dialog .primary:enabled');
    await waitFor('the dialog to close', async () => (await options.$('dialog[open]')) === null);
    return options;
  };
  await importFor('scrabble');
  const options = await importFor('wordfeud');
  await click(options, 'button::-p-text(Delete this list)');
  await waitForText(options, 'Deleted club.txt');
  await firefox.saveDownloadsIn(temporaryFolder());
  const again = await openOwn('options.html?rules=scrabble');
  await waitForText(again, '2 words, in use');
  // A backup reads every list's graph, and names any that is missing.
  await click(again, 'button::-p-text(Save a backup)');
  expect(await waitForText(again, 'It holds')).not.toContain('It lacks');
});

test('where the game’s hosts are withheld, the options say so and ask', async () => {
  await firefox.withholdHosts();
  const options = await openOwn('options.html');
  expect(await waitForText(options, 'may not read your game yet')).toContain('wordswithfriends.com');
  await click(options, '.stored-notices button');
  await waitForText(options, 'Allowed.');
  await (await openGame({ board: Array(15).fill('.'.repeat(15)), rack: 'ZQXAERT' })).panel.waitForSuggestions();
});
