import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { emptyBoard } from '@/game/board';
import { centreOf } from '@/utils/rect';
import { expectTopPlay, useHarness } from './harness/use-harness';

const harness = useHarness();
const message = async (game) => (await game.frame()).$eval('#message', ({ textContent }) => textContent);

test('a person can drag, click and type tiles, and is told of an illegal play', async () => {
  const { page, game, panel } = await harness().openGame({ board: emptyBoard(15), rack: 'CA?SXYZ' });
  await panel.waitForSuggestions();
  const frame = await game.frame();
  const [from, to] = [await game.slotRect(0), await game.squareRect({ row: 7, col: 7 })].map(centreOf);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
  await game.lay([{ row: 7, col: 8, letter: 'X' }]);
  await game.press('Enter');
  expect(await message(game)).toBe('CX is not in the word list.');

  await game.press('Backspace', 'a');
  const blank = centreOf(await game.slotRect(2));
  await page.mouse.click(blank.x, blank.y);
  await game.clickSquare({ row: 7, col: 9 });
  await (await frame.waitForSelector('dialog button[value=t]')).click();
  await waitFor('the score', () => frame.$eval('#play', ({ textContent }) => textContent === 'Play for 5'));
  await game.clickButton('play');
  const { board, scores } = await waitFor(
    'the reply',
    () => game.position(),
    ({ turnsTaken }) => turnsTaken === 2,
  );
  expect(board[7].slice(7, 10)).toBe('CAt');
  expect(scores[0]).toBe(5);
  expect(scores[1]).toBeGreaterThan(0);
});

test('a swap and a new game are followed', async () => {
  const tab = await harness().openGame({ board: emptyBoard(11), rack: 'QZXJKVW' });
  await expectTopPlay(tab);
  const frame = await tab.game.frame();
  await tab.game.clickButton('swap');
  await (await frame.waitForSelector('dialog label')).click();
  await frame.click('dialog .primary');
  const { rack } = await waitFor(
    'the reply',
    () => tab.game.position(),
    ({ turnsTaken }) => turnsTaken === 2,
  );
  expect(rack).toMatch(/^ZXJKVW[^Q]$/);
  await expectTopPlay(tab);
  await tab.game.clickButton('restart');
  expect((await expectTopPlay(tab)).board).toEqual(emptyBoard(11));
});

// A whole game on a canvas is played in faults/boundaries.test.ts.
test('a whole game on elements is followed to its end', async () => {
  const tab = await harness().openGame({ client: 'grid', size: 11, seed: 31 });
  do await expectTopPlay(tab);
  while (!(await tab.game.playTurn()).isOver);
  expect(await message(tab.game)).toMatch(/You (win|lose) by|tie/);
  await expectTopPlay(tab);
});

test('the page offers the other games, and each scores and takes words as that game does', async () => {
  const { page, game } = await harness().openGame();
  await Promise.all([page.waitForNavigation(), page.select('select[name=rules]', 'scrabble')]);
  const frame = await game.frame();
  expect(await frame.$eval('#game-name', ({ textContent }) => textContent)).toBe('Scrabble');
  await game.setPosition(emptyBoard(15), 'FIHUMAB');
  const across = (word) => [...word].map((letter, index) => ({ row: 7, col: 7 + index, letter }));
  await game.lay(across('FI'));
  await game.press('Enter');
  expect(await message(game)).toBe('FI is not in the word list.');
  await game.press('Escape');
  expect((await game.playOrPass({ tiles: across('HUM') })).scores[0]).toBe(16);
});
