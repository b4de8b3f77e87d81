import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { withTiles } from '@/game/board';
import { boardWith, ENDGAME, HAZE, MIDGAME } from '@/tests/support/boards';
import { storedGames, waitForStoredGames } from '../games/stored-games';
import { findViolations } from '../harness/accessibility';
import { storeSettings } from '../harness/storage';
import { moveOn, usePanel } from './use-panel';

const { harness, open, openSolved } = usePanel();
const BOARD = '.explorer .board';
const PANEL = 'words-with-hints-panel';

const lettersOf = async (controls, mark) => (await controls.all(`${BOARD} .${mark}`)).join('');
const waitForLetters = (controls, mark, letters) =>
  waitFor(
    `${letters} as ${mark}`,
    () => lettersOf(controls, mark),
    (shown) => shown === letters,
  );
const slot = (controls, tile) => controls.find(`[data-slot][aria-label$=": ${tile}"]`);

test('a play is typed, and gets its place on the list’s scale, its replies and a comparison', async () => {
  const { controls, page } = await openSolved();
  const { keyboard } = page;
  await controls.click('Scores');
  await controls.type('Your score', '200');
  await controls.type('Their score', '210');
  await controls.click('Scores');
  await controls.waitForText('To win');
  await controls.waitUntilSettled();
  const [firstFigure] = await controls.all('.row .measure');
  // Look-ahead stores its last figures a moment after the list has settled. They are in once a reply is played out.
  await keyboard.press('w');
  await controls.find('.reply-figures');
  await keyboard.press('Escape');
  await controls.find('[data-suggestion]:focus');
  await waitForStoredGames(harness(), ([game]) => game?.positions[0].advice?.analysis);
  const before = await storedGames(harness());

  await keyboard.press('w');
  await controls.find('.reply-figures');
  expect((await controls.all('.explored-turns li .measure'))[0]).toBe(firstFigure);
  await keyboard.press('Tab');
  for (const key of ['ArrowDown', ...Array(6).fill('ArrowRight'), 'Space']) await keyboard.press(key);
  await keyboard.type('zh');
  await keyboard.press('Backspace');
  await keyboard.type('en');
  await controls.waitForText('ZEN scores 26 points.');
  await keyboard.press('Enter');
  await controls.waitForText(new RegExp(`To win: \\d+\\.\\d%, against ${firstFigure} for`));
  await controls.waitForText('The reply to ZEN');
  await controls.find(`${BOARD} [data-heat]`);
  expect(await controls.all('.comparison thead th')).toEqual(['ZEN', expect.any(String), 'Difference']);
  await (await controls.find('[aria-label="Worst reply"] button')).click();
  await controls.find(`${BOARD} .reply`);
  expect(await findViolations(page, PANEL)).toEqual([]);

  await controls.click('Swap');
  await keyboard.type('uz');
  await controls.click('Try it');
  await controls.waitForText(/Swap UZ\. It is/);
  await controls.click('Pass');
  await controls.waitForText(/Pass\. It is/);
  await keyboard.press('Escape');
  await controls.find('[data-suggestion]:focus');
  expect(await storedGames(harness())).toEqual(before);
});

test('tiles are tapped and dragged by touch, and a blank is asked for its letter', async () => {
  await storeSettings(harness(), { help: 'good' });
  const { controls, page } = await open({ ...MIDGAME, rack: 'AEHRSZ?' });
  await page.setViewport({ width: 1280, height: 900, hasTouch: true });
  await controls.find('.good-word');
  await controls.tap('Menu');
  await controls.tap('What if?');
  await (await controls.square({ row: 8, col: 13 }, BOARD)).tap();
  await waitForLetters(controls, 'arrow', '→');
  await (await controls.square({ row: 8, col: 13 }, BOARD)).tap();
  await waitForLetters(controls, 'arrow', '↓');
  await (await slot(controls, 'Z')).tap();
  await waitForLetters(controls, 'laid', 'Z');

  const [from, to] = [await slot(controls, 'blank'), await controls.square({ row: 9, col: 13 }, BOARD)];
  const [start, end] = [await from.clickablePoint(), await to.clickablePoint()];
  await page.touchscreen.touchStart(start.x, start.y);
  await page.touchscreen.touchMove((start.x + end.x) / 2, (start.y + end.y) / 2);
  await page.touchscreen.touchMove(end.x, end.y);
  await page.touchscreen.touchEnd();
  await controls.find('.letter-picker');
  expect(await findViolations(page, PANEL)).toEqual([]);
  await controls.tap('E');
  await controls.tap('Try it');
  await controls.waitForText(/ZEN scores \d+ points\. It is/);
  await waitForLetters(controls, 'preview', 'ZE');
});

test('a tile is dragged by mouse, a word that is none is named, and the next turn closes the view', async () => {
  const tab = await openSolved({ board: boardWith('CAT'), rack: 'AEELRSU' });
  const { controls, page } = tab;
  await controls.clickInMenu('What if?');
  const [start, end] = [
    await (await slot(controls, 'L')).clickablePoint(),
    await (await controls.square({ row: 7, col: 10 }, BOARD)).clickablePoint(),
  ];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await page.mouse.up();
  await controls.click('Try it');
  await controls.waitForText('CATL is not in the dictionary');

  await (await controls.square({ row: 5, col: 10 }, BOARD)).click();
  await page.keyboard.press('Space');
  await page.keyboard.type('ureal\n');
  await controls.find(`${BOARD} .opened[data-premium=T]`);
  await moveOn(tab);
  await waitFor('the view to close', async () => (await controls.all('.explorer')).length === 0);
  await controls.find('[data-suggestion]');
});

test('a filtered play opens from its details, and is compared with the best of all', async () => {
  const { controls } = await openSolved();
  await controls.click('Filter');
  await controls.choose('Length', '2');
  await waitFor('two-letter words', async () => (await controls.all('.row .word'))[0]?.length === 2);
  const [word] = await controls.all('.row .word');
  await controls.click(`Details of ${word}`);
  await controls.click('See the reply, and compare');
  await controls.find('.comparison');
  expect((await controls.all('.comparison thead th'))[0]).toBe(word);
});

test('with an empty bag the reply is a line of play', async () => {
  const { controls } = await openSolved(ENDGAME);
  await controls.waitUntilSettled();
  await controls.click('What if?');
  await controls.click('Pass');
  await controls.waitForText(/Pass\. It is .* Gain: [+−]?\d+, against \+26/);
  await controls.waitForText(/You pass\s+They play [A-Z]+ for \d+/);
});

test('a typed board that goes on from the page’s game is explored there too', async () => {
  const { controls, page } = await openSolved();
  await controls.clickInMenu('Type a board');
  await (await controls.find('.board-text')).evaluate((field) => field.select());
  await page.keyboard.type(withTiles(MIDGAME.board, HAZE).join('\n'));
  await controls.type('Rack: type ? for a blank', 'RSUEINT');
  await controls.click('Use this board');
  await controls.waitForText('Your typed board');
  await controls.find('.reply-figures');
  await controls.click('Back to the game');
  expect((await storedGames(harness())).map(({ board }) => board)).toEqual([MIDGAME.board]);
});
