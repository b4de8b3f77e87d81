import { expect, test } from 'vitest';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { isSlur } from '@/dict/recipes/slurs';
import { hasWord, listWords, wordCount } from '@/dict/word-graph';

const { playable: extended, trusted: standard, everyday } = await loadBuiltInLexicon('extended');

test('Standard is the pinned list', () => {
  expect(wordCount(standard)).toBe(168_867);
  expect(['QI', 'ZA', 'ZEN', 'OK'].filter((word) => hasWord(standard, word))).toEqual(['QI', 'ZA', 'ZEN']);
});

test('Everyday is part of Standard, which is part of Extended', () => {
  expect(listWords(everyday).filter((word) => !hasWord(standard, word))).toEqual([]);
  expect(listWords(standard).filter((word) => !hasWord(extended, word))).toEqual([]);
});

test("Extended adds only the game's own two-letter words", () => {
  expect(listWords(extended, 2).filter((word) => !hasWord(standard, word))).toEqual(['EW', 'OK']);
});

test('slurs are kept out of Everyday and of what Extended adds, and their lookalikes are not', () => {
  expect(listWords(everyday).filter(isSlur)).toEqual([]);
  expect(listWords(extended).filter((word) => isSlur(word) && !hasWord(standard, word))).toEqual([]);
  expect(['SPICES', 'SPIKES', 'SPICY', 'JEWEL'].filter((word) => !hasWord(everyday, word))).toEqual([]);
});
