import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import { expectGameRead, GAME, openTab, skipPromptFor } from '../frames/stand-ins';
import { readStorage, storeSettings, waitForWrites } from '../harness/storage';
import { expectTopPlay } from '../harness/use-harness';
import { badgeOf, usePanel } from '../panel/use-panel';
import { storedGames, waitForStoredGames } from './stored-games';

const { harness, open, openSolved, openFullTab } = usePanel();

test.each([0, 900])('the opening swap that was suggested is the best play (reply after %i ms)', async (delay) => {
  const { controls, game, panel } = await open({ seed: 108, delay });
  await panel.waitForSuggestions();
  await controls.waitUntilSettled();
  const [{ word }] = await panel.waitForSuggestions();
  const [, tiles] = /^Swap (\w+)$/.exec(word);
  await game.clickButton('swap');
  const dialog = await (await game.frame()).waitForSelector('dialog[open]');
  for (const tile of tiles) await dialog.$eval(`input[value=${tile}]:not(:checked)`, (box) => box.click());
  await dialog.$eval('button[value=swap]', (button) => button.click());
  await waitFor('the reply', async () => (await game.position()).turnsTaken === 2);
  await controls.waitForText(new RegExp(`Your turn[^]*You swapped ${tiles}\\. That was the best play`));
});

test('a result that the player sets is shown and listed, and can be taken back', async () => {
  const tab = await openSolved();
  const { controls } = tab;
  await controls.click('Scores');
  await controls.type('Your score', '80');
  await controls.type('Their score', '120');
  await controls.click('I won');
  await controls.waitForText(/The game is over\.\s+You won, 80 to 120/);
  await waitForStoredGames(harness(), ([game]) => game?.summary.result === 'win');
  await controls.click('Change the result');
  await controls.click('A tie');
  await controls.waitForText('A tie, 80 to 120');
  await controls.click('It is not over');
  await expectTopPlay(tab);
});

test('a typed board with no rack asks for it', async () => {
  const controls = await openFullTab();
  await controls.click('Type a board');
  await controls.type('Board: a dot for an empty square, a small letter for a played blank', MIDGAME.board.join('\n'));
  await controls.click('Use this board');
  expect(await controls.waitForText('Which tiles do you have?')).not.toContain('Pass');
  await controls.type('Type your tiles, with ? for a blank', MIDGAME.rack);
  await controls.click('Suggest');
  await controls.waitForText('HAZE');
});

test('a board on a stranger’s page is not stored, until the player allows that page', async () => {
  harness().server.serve('https://blog.test/', GAME);
  const tab = await openTab(harness(), 'https://blog.test/');
  await harness().clickToolbarIcon(tab.page);
  await expectGameRead(tab);
  await tab.controls.waitUntilSettled();
  await tab.controls.click('Games', 'tab');
  await tab.controls.waitForText('This site is not allowed');
  await waitForWrites(harness());
  expect(await storedGames(harness())).toEqual([]);

  await tab.controls.click('Plays', 'tab');
  await skipPromptFor(harness(), tab, ['https://blog.test']);
  await tab.controls.click('Always allow blog.test');
  await waitForStoredGames(harness(), (games) => games.length === 1);
});

test('a collapsed panel learns no word until it is opened', async () => {
  await storeSettings(harness(), { collapsed: true });
  const { controls } = await open({ board: boardWith('ZUH'), rack: 'AEIGNRT' });
  await waitFor('the badge', () => badgeOf(harness()));
  await waitForWrites(harness());
  expect((await readStorage(harness())).learnedWords).toBeUndefined();
  await controls.click('Expand Words with Hints');
  await controls.waitForText('Learned ZUH from this board');
});
