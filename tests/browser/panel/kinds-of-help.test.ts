import { beforeEach, expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import { findGhosts } from '@/tests/support/browser/shadow-roots';
import { waitForStoredGames } from '../games/stored-games';
import { findViolations } from '../harness/accessibility';
import { clearStorage, readFields, readStorage, storeItems } from '../harness/storage';
import { OptionsPage } from '../options/options-page';
import { Controls } from './controls';
import { badgeOf, usePanel } from './use-panel';

const { harness, open } = usePanel();
beforeEach(() => clearStorage(harness()));

const PANEL = 'words-with-hints-panel';
const CONTROLS = 'button, a, input, select, textarea, summary, [role=separator], [role=grid]';

const choose = (value) => storeItems(harness(), { settings: { version: 3, value } });
async function ghostLetters({ game }) {
  const ghosts = await findGhosts(await game.frame());
  return (await Promise.all(ghosts.map((ghost) => ghost.evaluate(({ textContent }) => textContent)))).join('');
}

/** Picks the answer before or after, by keyboard. */
async function stepHelp({ controls, page }, key) {
  await (await controls.named('Give me', 'combobox')).focus();
  await page.keyboard.press(key);
}

test('a new player gets three good words with their meanings, few controls and no figures, and can ask for more', async () => {
  const tab = await open();
  const { controls, panel, page, game } = tab;
  await page.setViewport({ width: 1366, height: 650 });
  const words = await panel.waitForSuggestions();
  expect(new Set(words.map(({ word }) => word)).size).toBe(3);
  expect(words[0].label).toMatch(/^[A-Z]+, \d+ points, row \d+, column \d+, (across|down)/);
  await expect.poll(() => controls.all('.good-word .definition i')).toHaveLength(3);
  await expect.poll(() => ghostLetters(tab)).toMatch(/^[A-Z]+$/);
  expect((await controls.all(CONTROLS)).length).toBeLessThanOrEqual(20);
  const text = await controls.waitForText(words[0].word);
  expect(text.replace(/3 suggestions|\d+ points|row \d+, column \d+/gi, '')).not.toMatch(/\d|%|Value|Keeps/);
  expect(await findViolations(page, PANEL)).toEqual([]);

  await (await controls.find('[data-suggestion]')).focus();
  await game.press('ArrowDown');
  await expect.poll(() => controls.all('.chosen .word')).toEqual([words[1].word]);
  await controls.click('More');
  await panel.waitUntil('the full list', ({ suggestions }) => suggestions.length === 10);
  await controls.click('What “Keeps” means');
  await controls.waitForText('The tiles that are left on your rack');
  expect(await findViolations(page, PANEL)).toEqual([]);
  await controls.click('Back to the good words');
  await expect.poll(() => panel.waitForSuggestions()).toEqual(words);

  await (await controls.find('.slot:nth-child(3)')).click();
  await game.press('q', 'Enter');
  await controls.named(`Your tiles: ${[...MIDGAME.rack].with(2, 'Q').join(', ')}`);
});

test('where no everyday word scores, a rare one is offered as rare', async () => {
  const { controls } = await open({ board: boardWith(''), rack: 'CRWTHVV' });
  await controls.waitForText(/(is a rare word|are rare words)\./);
});

test('a nudge draws and says nothing unasked, leads to another word on request, and can remove its word', async () => {
  const tab = await open();
  const { controls, page, panel } = tab;
  const [first] = await panel.waitForSuggestions();
  await stepHelp(tab, 'ArrowUp');
  await controls.named('I’m stuck');
  await expect.poll(() => ghostLetters(tab)).toBe('');
  await expect.poll(() => badgeOf(harness())).toBe('');
  expect((await panel.state()).text).not.toContain(first.word);
  expect(await readFields(harness(), 'settings')).toMatchObject({ help: 'nudge' });

  const showWord = async () => {
    await controls.click('Show where');
    await expect.poll(() => ghostLetters(tab)).toMatch(/^[→↓]$/);
    for (const step of ['which tiles', 'a clue', 'the first tile', 'the word']) await controls.click(`Show ${step}`);
    return /The word is (\w+)/.exec(await controls.waitForText('The word is'))[1];
  };
  await controls.click('I’m stuck');
  const word = await showWord();
  expect(await findViolations(page, PANEL)).toEqual([]);
  await controls.click('Try another word');
  await expect.poll(() => controls.all('[aria-label=Hints] li')).toHaveLength(1);
  const other = await showWord();
  expect(other).not.toBe(word);
  await (await controls.find('button.refuse, .refuse .link')).click();
  if ((await controls.all('.refuse .button')).length > 0) await controls.click(`Remove ${other}`);
  await controls.waitForText(`${other} will not be suggested again.`);
});

test('a game is kept close once its scores are typed, and the choice is stored with it', async () => {
  const { controls, panel, page } = await open();
  const [good] = await panel.waitForSuggestions();
  await controls.waitForText('Fewer points now, but it leaves you better tiles.');
  await controls.click('Keep it close', 'checkbox');
  await controls.waitForText('What are the scores?');
  expect((await panel.state()).suggestions).toEqual([]);
  expect(await findViolations(page, PANEL)).toEqual([]);
  await controls.type('Your score', '180');
  await controls.type('Their score', '100');
  await controls.waitForText('You 180, them 100');
  const [close] = await panel.waitForSuggestions();
  expect(close.score).toBeLessThan(good.score / 2);
  expect((await panel.state()).text).not.toMatch(new RegExp(`Fewer points|${good.word}, ${good.score} points`));
  await waitForStoredGames(harness(), ([game]) => game?.isKeptClose);
});

test('a goal is set in the options or kept from a filter, and a play that meets it says so', async () => {
  const options = await OptionsPage.open(harness());
  await options.type('Contains', 'su');
  await expect.poll(async () => (await readFields(harness(), 'settings')).goal).toEqual({ text: 'SU' });
  expect(await findViolations(options.page)).toEqual([]);
  const { controls, panel, game } = await open();
  await controls.waitForText(/SU\w*\s+Meets your goal/);

  await controls.click('More');
  await controls.click('Filter');
  await controls.type('Contains', 'ze');
  await game.press('ArrowLeft', 'ArrowLeft', 'h', 'a');
  await panel.waitUntil(
    'the filter',
    ({ suggestions }) => suggestions.length > 0 && suggestions.every(({ word }) => word.includes('HAZE')),
  );
  await controls.click('Keep this as my goal, in every game');
  await controls.waitForText('Your goal: containing HAZE');
  await controls.click('Sure words only', 'checkbox');
  await controls.click('Longest first', 'checkbox');
  await controls.click('Clear filters');
  await expect.poll(() => controls.all('[aria-label=Filters] :checked:not(option)')).toEqual([]);
});

test('the opponent’s word and a word of the small board show their meanings, and no move is marked unasked', async () => {
  await choose({ smallBoard: 'open' });
  const { controls, game, panel } = await open({ seed: 3 });
  await panel.waitForSuggestions();
  const [{ tiles }] = await game.plays('everyday');
  await game.playTurn({ tiles });
  await controls.find('.their-word .definition');
  expect(await controls.waitForText(/They played [A-Z]+/)).not.toContain('You played');
  await controls.clickSquare(tiles[0]);
  await controls.find('.board-word .definition i');
});

test.each(['good', 'best'])('at 911 × 433 with the small board open, "%s" keeps two plays in view', async (help) => {
  await choose({ help, smallBoard: 'open' });
  const { controls, page, panel } = await open();
  await page.setViewport({ width: 911, height: 433 });
  await panel.waitForSuggestions();
  const second = await controls.find('li:nth-child(2) .notes');
  await expect.poll(() => second.evaluate((line) => line.getBoundingClientRect().bottom)).toBeLessThanOrEqual(433);
});

test.each([
  ['collapsed', ({ controls }) => controls.click('Collapse')],
  ['hidden', ({ page }) => harness().clickToolbarIcon(page)],
])('the game has the keys again once the panel is %s', async (_, hide) => {
  const tab = await open();
  await tab.game.clickSquare({ row: 0, col: 0 });
  await (await tab.controls.find('[data-suggestion]')).click();
  await hide(tab);
  await waitFor('a key to reach the game', async () => {
    await tab.game.press('x');
    return (await tab.game.keysReceived()).includes('x');
  });
});

test('the welcome page warns first, has a live sample of each answer, and stores only the choice', async () => {
  const { page } = await harness().open(harness().extensionUrl('welcome.html'));
  const text = await page.$eval('main', (main) => main.textContent);
  expect(text).toMatch(/opponent[\s\S]*fair to tell[\s\S]*game’s terms[\s\S]*How much help/);
  const controls = new Controls(page);
  await controls.click('I’m stuck');
  await expect.poll(() => controls.all('[data-suggestion]')).toHaveLength(9);
  await controls.find('[aria-label=Hints] li');
  expect(await findViolations(page)).toEqual([]);
  await controls.click('A nudge', 'radio');
  await expect.poll(() => readFields(harness(), 'settings')).toMatchObject({ help: 'nudge' });
  expect(Object.keys(await readStorage(harness()))).toEqual(['settings']);
});
