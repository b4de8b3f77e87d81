import { expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { RULES } from '@/game/rule-sets';
import { defaultLayoutFor } from '@/game/rules';
import { plainChoice } from '@/protocol/words';
import { wordsJustLearned, wordToOffer } from '@/session/board-words';
import { wordsKeyOf } from '@/session/preferences';
import { reviewOf } from '@/session/review/review';
import { boardWith } from '@/tests/support/boards';
import { RunningTab } from '@/tests/support/running-tab';
import { across, boardOfPlays } from '@/tests/support/test-session';
import { hashOf } from '@/utils/hash';

const seenIn = (rules, board, rack) => ({ rules, premiums: defaultLayoutFor(RULES[rules], 15), board, rack });
const wordsSuggested = (tab) =>
  tab.state.answers.advice.value.suggestions.flatMap(({ action }) =>
    action.kind === 'play' ? action.tiles.map(({ letter }) => letter).join('') : [],
  );

test('each game is advised with its own words, as the player moves between them', async () => {
  const tab = await RunningTab.open({ settings: { ranking: 'score', suggestionCount: 50, sureOnly: true } });
  await tab.storage.moveWords(['KOFI'], 'added', 'crossplay');
  const wanted = { wwf: ['FI', 'OK'], scrabble: ['OK'], wordfeud: [], crossplay: ['KOFI', 'OK'] };
  for (const [rules, words] of [...Object.entries(wanted), ...Object.entries(wanted)]) {
    await tab.show(seenIn(rules, emptyBoard(15), 'FIKOVVC'));
    expect(['FI', 'KOFI', 'OK'].filter((word) => wordsSuggested(tab).includes(word))).toEqual(words);
  }
  expect(tab.state.preferences.choices).toMatchObject({ wwf: { sureOnly: true }, scrabble: { sureOnly: false } });
});

test('a game under review is rated with its own words, whatever is on screen', async () => {
  const tab = await RunningTab.open({ view: null, settings: { help: 'good', automatic: false } });
  await tab.show(seenIn('scrabble', emptyBoard(15), 'CFIOUVV'));
  await tab.show(seenIn('scrabble', boardOfPlays(across(7, 7, 'OF')), 'AECIUVV'));
  const gameId = tab.game.id;
  await tab.show(seenIn('wwf', boardWith('CAT'), 'AEINRST'));
  await tab.storage.moveWords(['VUVCOFI'], 'added', 'scrabble');
  await tab.storage.changeSettings({ help: 'best' });
  await tab.send({ type: 'gameOpened', gameId });
  await tab.send({ type: 'viewOpened', view: 'games' });
  expect(tab.situation.rules).toBe('wwf');
  expect(reviewOf(tab.state).entries[0].rating.best.tiles).toHaveLength(7);
});

test('a board whose game the player has overruled teaches nothing unasked', async () => {
  const tab = await RunningTab.open();
  await tab.show(seenIn('scrabble', boardWith('ZUH'), 'AEIGNRT'));
  await tab.send({ type: 'rulesChosen', rules: 'wordfeud' });
  expect([tab.situation.rules, wordsJustLearned(tab.state), wordToOffer(tab.state)]).toEqual(['wordfeud', [], 'ZUH']);
});

test('a word on a Wordfeud board is learned for Wordfeud alone', async () => {
  const tab = await RunningTab.open();
  await tab.show(seenIn('wordfeud', boardWith('ZUH'), 'AEIGNRT'));
  expect(wordsJustLearned(tab.state)).toEqual(['ZUH']);
  expect(Object.values(tab.state.preferences.choices).map(({ learned }) => learned)).toEqual([[], [], ['ZUH'], []]);
});

test('a word on a Scrabble board is only offered, and declining it says nothing of another game', async () => {
  const tab = await RunningTab.open();
  await tab.show(seenIn('scrabble', boardWith('ZUH'), 'AEIGNRT'));
  expect([tab.state.preferences.choices.scrabble.learned, wordToOffer(tab.state)]).toEqual([[], 'ZUH']);
  await tab.send({ type: 'wordsDeclined', words: ['ZUH'] });
  expect(wordToOffer(tab.state)).toBeUndefined();
  await tab.show(seenIn('wwf', boardWith('ZUH'), 'AEIGNRT'));
  expect(wordsJustLearned(tab.state)).toEqual(['ZUH']);
});

test('hints that a release stored keep their key, which no other game shares', () => {
  const released =
    '{"dictionary":"standard","addImported":false,"importId":null,"added":[],"removed":[],"learned":[],"sureOnly":false}';
  expect(wordsKeyOf(plainChoice('standard'))).toBe(hashOf(JSON.parse(released)));
  expect(wordsKeyOf(plainChoice('standard', 'scrabble'))).not.toBe(hashOf(JSON.parse(released)));
});
