import { expect, test } from 'vitest';
import { findViolations } from './harness/accessibility';
import { useHarness } from './harness/use-harness';
import { OptionsPage } from './options/options-page';
import { Controls } from './panel/controls';

const harness = useHarness();
const BY_SCORE = { settings: { version: 1, value: { ranking: 'score', lookAhead: false } } };

test('each game has its own list and words, which another’s import and deletion leave alone', async () => {
  const options = await OptionsPage.open(harness());
  await options.importList('friends.txt', 'cat\ndog');
  await options.type('Words to add', 'yeet\n');
  await options.click('Scrabble', 'radio');
  await options.waitForText('near Scrabble’s official list, but not the same');
  expect(await options.waitForText('168,869 words')).not.toMatch(/Current|Sure words|friends\.txt|YEET/);
  expect(await options.isChecked('Standard', 'radio')).toBe(true);
  await options.pick('club.txt', 'emu\ngnu\nyak');
  await options.waitForText('Import club.txt for Scrabble');
  await options.click('By itself', 'radio');
  await options.closeDialog('Import');
  await options.reload();
  await options.waitForText('3 words, in use by itself');
  await options.click('Delete this list');
  await options.waitForText('Deleted club.txt.');
  expect(await findViolations(options.page)).toEqual([]);

  await options.click('Words with Friends', 'radio');
  expect(await options.waitForText('2 words, in use by itself')).not.toContain('club.txt');
  expect([await options.listed('added'), await options.importedGraphs()]).toEqual([['YEET'], [1]]);
  await options.click('Scrabble', 'radio');
  await options.click('Undo');
  await options.waitForText('3 words, in use by itself');
});

test('an import reaches the open panel of its game, and no other', async () => {
  const options = await OptionsPage.open(harness(), BY_SCORE);
  const expectTop = async ({ page, panel }, word) => {
    await page.bringToFront();
    return panel.waitUntil(`${word} on top`, ({ suggestions }) => suggestions[0]?.word === word);
  };
  const friends = await harness().openGame({ rack: 'HANGRY' });
  await expectTop(friends, 'HANGRY');
  const scrabble = await harness().openGame({ rack: 'HANGRY', rules: 'scrabble' });
  expect((await expectTop(scrabble, 'ANGRY')).suggestions.map(({ word }) => word)).not.toContain('HANGRY');
  await options.page.bringToFront();
  await options.click('Scrabble', 'radio');
  await options.importList('club.txt', 'yrgnah');
  expect((await expectTop(scrabble, 'YRGNAH')).suggestions[0].label).not.toContain('may refuse');
  await expectTop(friends, 'HANGRY');
});

test('the Words tab and the options button follow the game on screen', async () => {
  const { page, panel } = await harness().openGame({ rules: 'crossplay' });
  const controls = new Controls(page);
  await panel.waitForSuggestions();
  await controls.click('Words', 'tab');
  await controls.click('PO');
  const { text } = await panel.waitUntil('the verdict', (state) => state.text.includes('PO is in the dictionary.'));
  expect(text).toContain('near Crossplay’s official list');
  const listed = await controls.all('.two-letters li');
  expect(['FI', 'OK', 'TE'].filter((word) => listed.includes(word))).toEqual(['OK', 'TE']);
  await controls.click('Remove it if the game won’t take it');
  await panel.waitUntil('the removal', (state) => state.text.includes('You removed it.'));
  await controls.click('Options');
  const options = new OptionsPage(await (await harness().target('options.html')).asPage());
  expect(await options.isChecked('Crossplay', 'radio')).toBe(true);
  expect(await options.listed('removed')).toEqual(['PO']);
});
