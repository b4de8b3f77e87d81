import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { tileOf } from '@/game/rules';
import { findViolations } from '../harness/accessibility';
import { temporaryFile } from '../harness/use-harness';
import { usePanel } from '../panel/use-panel';
import { importFile, SHORT_GAME } from './game-files';
import { storedGames, waitForStoredGames } from './stored-games';

const { harness, openSolved, openFullTab } = usePanel();
const BOARD = '.puzzle .board';

async function openPuzzles(controls) {
  await importFile(controls, temporaryFile('game.gcg', SHORT_GAME));
  await controls.find('.review[aria-busy=false]');
  await controls.click('All games');
  await controls.click('Puzzles');
  await controls.waitForText('2 to solve');
  await controls.find('.puzzle .explored-turns');
}

/** The best plays of the two puzzles, as the review has stored them, in the order in which they are set. */
async function answers() {
  const isRated = ({ imported, ratings }) => imported && Object.keys(ratings).length === 2;
  await waitForStoredGames(harness(), (games) => games.some(isRated));
  const { ratings } = (await storedGames(harness())).find(isRated);
  return Object.values(ratings)
    .sort((a, b) => b.loss - a.loss)
    .map(({ best }) => best.tiles);
}

async function typePlay(controls, tiles) {
  const { keyboard } = controls.page;
  await (await controls.find(`${BOARD} td[tabindex="0"]`)).focus();
  const [{ row, col }, second] = tiles;
  for (let count = Math.abs(row - 7); count > 0; count--) await keyboard.press(row < 7 ? 'ArrowUp' : 'ArrowDown');
  for (let count = Math.abs(col - 7); count > 0; count--) await keyboard.press(col < 7 ? 'ArrowLeft' : 'ArrowRight');
  if (second?.col === col) await keyboard.press('Space');
  await keyboard.type(tiles.map(({ letter }) => letter).join(''));
  await keyboard.press('Enter');
}

test('a puzzle hides its answer, is solved by keyboard, and comes back if it took a hint', async () => {
  const { controls, page } = await openSolved();
  await openPuzzles(controls);
  const [first, second] = await answers();
  expect(await controls.all('.puzzle :is(.preview, .other, .why-card, .reply-figures, .tag.good)')).toEqual([]);
  expect(await findViolations(page, 'words-with-hints-panel')).toEqual([]);
  await typePlay(controls, first);
  await controls.waitForText('You found it unaided');
  await controls.find('.why-card');
  await page.keyboard.press('Enter');
  await controls.waitForText('1 to solve');

  await controls.click('Hint: show its score');
  await controls.click('Hint: show where');
  await controls.find(`${BOARD} .highlighted`);
  await controls.click('Pass');
  await controls.waitForText('There is a better one');
  expect(await findViolations(page, 'words-with-hints-panel')).toEqual([]);
  await controls.find('.puzzle .explored-turns');
  await typePlay(controls, second);
  await controls.waitForText('This puzzle will come back');
  await controls.click('Next puzzle');
  await controls.waitForText('Missed before');
});

test('a puzzle is solved by touch, and stays solved', async () => {
  const fullTab = await openFullTab();
  const { page } = fullTab;
  await page.setViewport({ width: 390, height: 844, hasTouch: true });
  await openPuzzles(fullTab);
  const [tiles] = await answers();
  for (const [index, tile] of tiles.entries()) {
    if (
      index < 2 &&
      (await fullTab.all(`${BOARD} .arrow`, 'aria-label')).every(
        (label) => !label.startsWith(`row ${tile.row + 1}, column ${tile.col + 1},`),
      )
    )
      await (await fullTab.square(tile, BOARD)).tap();
    await (await fullTab.find(`[data-slot][aria-pressed=false][aria-label$=": ${tileOf(tile.letter)}"]`)).tap();
    await waitFor('the tile', async () => (await fullTab.all(`${BOARD} .laid`)).length === index + 1);
  }
  await fullTab.tap('Try it');
  await fullTab.waitForText('You found it unaided');
  await fullTab.find('.reply-figures');
  expect(await findViolations(page)).toEqual([]);

  await waitForStoredGames(harness(), (games) => games.some(({ puzzles }) => puzzles));
  await page.goto(harness().extensionUrl('solver.html?view=puzzles'));
  await fullTab.waitForText('1 to solve');
  await fullTab.tap('Show the answer');
  await fullTab.find('.why-card');
});
