import { expect, test } from 'vitest';
import { buildGraph } from '@/dict/build-graph';
import { loadWords } from '@/dict/recipes/load';
import { hasWord, listWords } from '@/dict/word-graph';
import { RULES_IDS } from '@/game/rules';
import { GAME_WORDS, plainChoice } from '@/protocol/words';

const OTHER_GAMES = RULES_IDS.filter((rules) => !GAME_WORDS[rules].hasEvidence);
const wordsOf = async (name, rules, length) =>
  new Set(listWords((await loadWords(plainChoice(name, rules))).lexicon.playable, length));
const onlyIn = (words, others) => [...words].filter((word) => !others.has(word));

test.each([
  ['scrabble', 107, ['EW', 'OK', 'PO', 'TE']],
  ['wordfeud', 105, ['PO', 'TE']],
  ['crossplay', 107, ['EW', 'OK', 'PO', 'TE']],
])('%s has Standard but for its two-letter words, which all its dictionaries share', async (rules, count, gained) => {
  const [shipped, own] = [await wordsOf('standard', 'wwf'), await wordsOf('standard', rules)];
  expect([onlyIn(own, shipped), onlyIn(shipped, own)]).toEqual([gained, ['DI', 'FI']]);
  const twoLetters = await wordsOf('standard', rules, 2);
  expect(twoLetters.size).toBe(count);
  for (const name of GAME_WORDS[rules].dictionaries) expect(await wordsOf(name, rules, 2)).toEqual(twoLetters);
});

test.each(OTHER_GAMES)('%s marks no word as doubtful, and only the player’s words are sure', async (rules) => {
  const list = buildGraph(['CAT', 'YEET']);
  for (const dictionary of [...GAME_WORDS[rules].dictionaries, 'own']) {
    const mine = { addImported: true, importId: 'a', added: ['ZUH'], learned: ['VUH'], removed: ['CAT'] };
    const { lexicon, isSure } = await loadWords({ ...plainChoice(dictionary, rules), ...mine }, list);
    expect(lexicon.sure).toBe(lexicon.playable);
    expect(['CAT', 'DOG', 'PO', 'VUH', 'YEET', 'ZUH'].filter(isSure)).toEqual(['VUH', 'YEET', 'ZUH']);
  }
});

test('a player’s own list keeps its own two-letter words', async () => {
  const choice = { ...plainChoice('own', 'scrabble'), importId: 'a' };
  const { lexicon } = await loadWords(choice, buildGraph(['DI', 'ZO']));
  expect(listWords(lexicon.playable)).toEqual(['DI', 'ZO']);
});

test('Everyday crosses with the game’s own default', async () => {
  const crosses = async (rules) =>
    hasWord((await loadWords(plainChoice('everyday', rules))).lexicon.playable, 'HANGRY');
  expect([await crosses('wwf'), await crosses('scrabble')]).toEqual([true, false]);
});
