import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { emptyBoard, withTiles } from '@/game/board';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import { storeSettings } from '../harness/storage';
import { expectTopPlay } from '../harness/use-harness';
import { badgeOf, usePanel } from './use-panel';

const { harness, open, openSolved } = usePanel();

test('names a suggestion by word, score, place and cross words, and puts the best score on the badge', async () => {
  const { panel } = await openSolved();
  const labels = (await panel.state()).suggestions.map(({ label }) => label);
  expect(labels).toHaveLength(10);
  expect(labels).toContainEqual(expect.stringMatching(/^HAZE, 58 points, row 1, column 12, down, top score, with PE/));
  await waitFor('the badge', async () => (await badgeOf(harness())) === '58');
});

test('previews on pointing and on focus, and clears when the pointer leaves or the position changes', async () => {
  const { controls, game, page } = await openSolved();
  await controls.waitUntilSettled();
  const preview = async (letters) =>
    waitFor(`a preview of "${letters}"`, async () => (await controls.all('.preview')).join('') === letters);
  const haze = await controls.find('[aria-label^="HAZE, 58"]');
  await haze.hover();
  await preview('HAZE');
  await page.mouse.move(5, 5);
  await preview('');

  await page.keyboard.press('Tab');
  await haze.focus();
  await preview('HAZE');
  await page.keyboard.press('Enter');
  await game.setPosition(boardWith('CAT'), 'DEGINOS');
  await controls.waitForText('uses all 7 tiles');
  expect(await controls.all('.preview')).toEqual([]);
});

test('filters all legal moves, not only those listed', async () => {
  const { controls, panel } = await openSolved();
  const words = (accept) =>
    panel.waitUntil('a filtered list', ({ suggestions }) => suggestions.length > 0 && suggestions.every(accept));
  await controls.click('Filter');
  await controls.choose('Length', '2');
  await words(({ word }) => word.length === 2);
  await controls.choose('Uses tile', 'U');
  await words(({ word }) => word.length === 2 && word.includes('U'));
  await controls.type('Contains', 'qq');
  await controls.waitForText('No moves fit these filters');

  await controls.click('Clear filters');
  await controls.choose('Uses tile', 'Z');
  await controls.clickSquare({ row: 10, col: 13 });
  await controls.click('Plays here');
  await words(({ word }) => word === 'ZEN');
});

test('keeps blanks, keeps to everyday words and sorts by length on request', async () => {
  const { controls, panel } = await openSolved({ board: MIDGAME.board, rack: 'AEQITS?' });
  await controls.click('Filter');
  await controls.click('Keep blanks', 'checkbox');
  await waitFor(
    'no blank',
    async () => (await controls.all('.row')).length > 0 && (await controls.all('.row .from-blank')).length === 0,
  );
  await controls.type('Contains', 'QAT');
  await panel.waitUntil(
    'QAT',
    ({ suggestions }) => suggestions.length > 0 && suggestions.every(({ word }) => word.includes('QAT')),
  );
  await controls.click('Everyday words', 'checkbox');
  await controls.waitForText('No moves fit these filters');

  await controls.click('Clear filters');
  await controls.click('Longest first', 'checkbox');
  await panel.waitUntil(
    'the longest first',
    ({ suggestions: [first, ...rest] }) =>
      first?.word.length >= 8 && rest.every(({ word }) => word.length <= first.word.length),
  );
});

test('holds only the rows asked for among tens of thousands of moves, and shows more on demand', async () => {
  const { controls, panel } = await open({ board: MIDGAME.board, rack: 'AERST??' });
  expect(await panel.waitForSuggestions()).toHaveLength(10);
  await controls.waitUntilSettled();
  await (await controls.find('.more')).scrollIntoView();
  await controls.click('Show more');
  await panel.waitUntil('more rows', ({ suggestions }) => suggestions.length === 35);
});

test('details give every word, the sum, the tiles kept and definitions', async () => {
  const { controls } = await openSolved();
  await controls.waitUntilSettled();
  await (await controls.find('.top-scoring .icon-button')).click();
  const text = await controls.waitForText(/reduced visibility[\s\S]*Hebrew/);
  expect(text).toMatch(
    /HAZE\s+\(3 \+ 1 \+ 10 \+ 1×3\)\s×\s3\s+51[\s\S]*PE\s+Rare\s+4 \+ 1×3\s+7[\s\S]*Tiles kept: RSU/,
  );
});

test('says so where there is no move, and offers a swap or a pass', async () => {
  const { panel } = await open({ board: emptyBoard(15), rack: 'VVJQXZK' });
  const { suggestions } = await panel.waitUntil('no moves', ({ status }) =>
    /No moves.*Swap some, or pass/.test(status),
  );
  expect(suggestions[0].word).toMatch(/^Swap/);
});

test('names an impossible position, and shows nothing from the one before', async () => {
  const { game, panel } = await openSolved();
  await game.setPosition(withTiles(boardWith('CAT'), [{ row: 1, col: 1, letter: 'A' }]), 'AEINRST');
  const { suggestions } = await panel.waitUntil('the problem', ({ status }) => status.includes('not connected'));
  expect(suggestions).toEqual([]);
  await waitFor('an empty badge', async () => (await badgeOf(harness())) === '');
});

test('marks a word that is not sure, as soon as the dictionary changes', async () => {
  const { controls } = await openSolved({ board: emptyBoard(15), rack: 'BOOAIEX' });
  await storeSettings(harness(), { dictionary: 'extended' });
  await controls.click('Filter');
  await controls.type('Contains', 'BOOAI');
  await controls.find('[aria-label*="the game may refuse BOOAI"]');
  await controls.waitForText('may be refused');
});

test('searches only on request while automatic suggestions are off', async () => {
  await storeSettings(harness(), { automatic: false });
  const tab = await open();
  const { suggestions } = await tab.panel.waitUntil('the offer', ({ status }) => status.includes('are off'));
  expect(suggestions).toEqual([]);
  await tab.controls.click('Suggest plays');
  await expectTopPlay(tab);
});

test('hindsight compares the move played with the best', async () => {
  const tab = await openSolved();
  await tab.game.playTurn({
    tiles: [
      { row: 8, col: 13, letter: 'Z' },
      { row: 9, col: 13, letter: 'E' },
    ],
  });
  await tab.controls.waitForText('You played ZEN for 26. The best was HAZE for 58.');
});

test('hints come in steps, and nothing else gives the answer away', async () => {
  const { controls, page } = await openSolved();
  await controls.click('Hints');
  const markup = async () =>
    (await controls.find('aside')).evaluate((panel) => `${panel.outerHTML} ${panel.textContent}`);
  await controls.named('Show its score');
  await waitFor('an empty badge', async () => (await badgeOf(harness())) === '');
  expect(await markup()).not.toMatch(/HAZE|\b58\b|highlighted|preview/);

  await controls.click('Show its score');
  expect(await controls.waitForText('58 points')).not.toContain('row 1');
  await page.keyboard.press('n');
  await controls.waitForText('row 1, column 12, down');
  expect(await controls.all('.highlighted')).toHaveLength(1);
  expect(await markup()).not.toMatch(/ used/);
  await page.keyboard.press('n');
  await controls.waitForText('It uses your A, E, H, Z');
  expect(await controls.all('.slot.used')).toEqual([...'AEHZ']);
  await page.keyboard.press('n');
  await controls.waitForText(/A clue: .*reduced visibility/);
  expect(await markup()).not.toMatch(/HAZE|preview/i);
  await page.keyboard.press('n');
  await controls.waitForText('Lay H at row 1, column 12');
  await page.keyboard.press('n');
  await controls.waitForText('The word is HAZE');
});

test('hints can lead to the best everyday word', async () => {
  await storeSettings(harness(), { hints: true, ranking: 'score' });
  const { controls } = await open({ board: emptyBoard(15), rack: 'JIVYEWU' });
  const wordOfHints = async () => {
    for (const offer of ['its score', 'where', 'which tiles', 'a clue', 'the first tile', 'the word'])
      await controls.click(`Show ${offer}`);
    return /The word is (\w+)/.exec(await controls.waitForText('The word is'))[1];
  };
  const best = await wordOfHints();
  await controls.click('Everyday word');
  expect([best, await wordOfHints()]).toEqual(['JIVEY', 'JIVE']);
});
