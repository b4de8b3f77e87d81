import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { emptyBoard } from '@/game/board';
import { boardWith } from '@/tests/support/boards';
import { readFields, readStorage, storeSettings } from '../harness/storage';
import { Controls } from './controls';
import { usePanel } from './use-panel';

const { harness, open, openSolved, openFullTab } = usePanel();
const mentions =
  (word) =>
  ({ suggestions }) =>
    suggestions.some(({ label }) => new RegExp(`\\b${word}\\b`).test(label));

test('a refused word goes at once, as a cross word too, in every panel, and comes back by undo', async () => {
  const other = await openSolved();
  const { controls, panel } = await openSolved();
  await controls.waitUntilSettled();
  await (await controls.find('.top-scoring .icon-button')).click();
  await waitFor('the definitions', async () => (await controls.all('.definition i')).length === 2);
  await controls.click('Remove a word if the game won’t take it');
  await (await controls.named('Remove PE')).click({ count: 2, delay: 80 });
  for (const shown of [panel, other.panel]) {
    await shown.waitUntil('no PE', (state) => state.suggestions.length > 0 && !mentions('PE')(state));
  }
  expect(await readFields(harness(), 'ownWords')).toMatchObject({ removed: ['PE'] });
  await controls.click('Undo');
  await panel.waitUntil('PE again', mentions('PE'));
});

test('X refuses the word that has the focus', async () => {
  const { controls, game, panel } = await openSolved();
  await controls.waitUntilSettled();
  const [{ word }] = await panel.waitForSuggestions();
  await controls.click('Plays', 'tab');
  await game.press('ArrowDown', 'x');
  await controls.waitForText(`${word} will not be suggested again`);
  await panel.waitUntil(`no ${word}`, (state) => state.suggestions.length > 0 && !mentions(word)(state));
  await game.press('?');
  await controls.waitForText('Keyboard shortcuts');
});

test('a word on the board is learned without asking, apart from the player’s own, and Undo is final', async () => {
  const { controls, page } = await openSolved({ board: boardWith('ZUH'), rack: 'AEIGNRT' });
  await controls.waitForText('Learned ZUH from this board');
  const stored = await readStorage(harness());
  expect([stored.learnedWords.value.byRules.wwf.words, stored.ownWords]).toEqual([['ZUH'], undefined]);
  const options = new Controls(await harness().openOptions());
  await options.named('Forget ZUH');

  await page.bringToFront();
  await controls.click('Undo');
  await waitFor('the word to go', async () => (await readFields(harness(), 'learnedWords')).words.length === 0);
  await page.reload();
  await controls.click('Learn ZUH');
  await controls.waitForText('now one of your words');
  expect((await readFields(harness(), 'learnedWords')).words).toEqual([]);
  await controls.click('Words', 'tab');
  await controls.type('Check a word', 'zuh');
  await controls.waitForText('ZUH is in the dictionary');
});

test('the best sure play stays in view under plays that may be refused, and one switch hides those', async () => {
  await storeSettings(harness(), { ranking: 'score' });
  const { controls, page, panel } = await openSolved({ board: emptyBoard(15), rack: 'SWIZUUU' });
  await page.setViewport({ width: 911, height: 433 });
  expect((await panel.state()).suggestions[0].label).toContain('the game may refuse SWIZ');
  await controls.waitForText('may be refused');
  await waitFor('the sure play in view', async () =>
    (await controls.find('.best-sure')).isIntersectingViewport({ threshold: 0.95 }),
  );
  const [sure] = await controls.all('.best-sure', 'data-key');

  await controls.click('Filter');
  await controls.click('Sure words only', 'checkbox');
  await waitFor('the sure play first', async () => (await controls.all('.row', 'data-key'))[0] === sure);
  expect(await controls.all('.row .warnings')).toEqual([]);
});

test('Standard suggests no slur', async () => {
  await storeSettings(harness(), { dictionary: 'standard', ranking: 'score' });
  const { panel } = await open({ board: emptyBoard(15), rack: 'SQUAWUU' });
  expect((await panel.waitForSuggestions()).map(({ word }) => word)).not.toContain('SQUAW');
});

test('checks a word, gives its meaning, hooks and anagrams, and lists the two-letter words', async () => {
  const controls = await openFullTab();
  await controls.click('Words', 'tab');
  await controls.type('Check a word', 'giraffes');
  await controls.waitForText(/from GIRAFFE/);
  await controls.type('Check a word', 'rate');
  await controls.waitForText(/Front hooks\s+CRATE.*Back hooks\s+RATED.*Anagrams\s+TARE\s+TEAR/s);
  await controls.click('IRATE');
  await controls.waitForText('IRATE is in the dictionary');
  await controls.type('Check a word', 'zzxq');
  await controls.waitForText('ZZXQ is not in the dictionary');
  await controls.click('ZA');
  await controls.waitForText(/pizza/i);
  expect((await controls.all('.two-letters button')).length).toBeGreaterThan(100);
});

test('the finder reads a rack as it was meant, and says how to type a blank', async () => {
  const controls = await openFullTab();
  await controls.click('Finder', 'tab');
  await controls.waitForText('Type ?, * or _ for a blank');
  for (const [typed, understood] of [
    ['café*', 'C A F E blank'],
    ['q_z?', 'Q blank Z blank'],
    ['ab cd', 'A B blank C D'],
    ['a b c', 'A B C'],
    ['x, y,z', 'X Y Z'],
  ]) {
    await controls.type('Your tiles', typed);
    await waitFor(
      understood,
      async () => (await controls.all('.finder .tiles', 'aria-label'))[0] === `Understood as ${understood}`,
    );
  }
});

test('the finder answers as one types, tells tiles apart, sorts and filters', async () => {
  const { controls } = await openSolved();
  const found = (words) =>
    waitFor(
      words,
      () => controls.all('[data-found]', 'data-found'),
      (all) => all.join(' ') === words,
    );
  await controls.click('Finder', 'tab');
  await controls.type('Your tiles', 'qz?');
  await controls.type('A line of the board, if you like', '|.u..|');
  await controls.click('Filter');
  await controls.type('Starts with', 'qu');
  await found('QUIZ QUA QUE QUI QUO');
  const sources = await controls.all('[data-found=QUIZ] .word > *', 'class');
  expect(sources).toEqual(['from-rack', 'from-board', 'from-blank', 'from-rack']);
  await controls.click('A to Z');
  await found('QUA QUE QUI QUIZ QUO');
  await controls.type('Ends with', 'z');
  await found('QUIZ');
});
