import { describe, expect, test } from 'vitest';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { parseEvidence, readEvidence } from '@/dict/recipes/word-evidence';
import { isSlur, withoutSlurs } from '@/dict/slurs';
import { hasWord, listWords, wordCount } from '@/dict/word-graph';
import { plainChoice } from '@/protocol/words';

const { playable: current, sure, everyday } = await loadBuiltInLexicon('current');
const { playable: standard } = await loadBuiltInLexicon('standard');
const { playable: extended } = await loadBuiltInLexicon('extended');
const among = (words, graph) => words.filter((word) => hasWord(graph, word));
const outside = (words, graph) => words.filter((word) => !hasWord(graph, word));
const currentWords = listWords(current);

test('Standard is the pinned list', () => {
  expect(wordCount(standard)).toBe(168_867);
  expect(among(['QI', 'ZA', 'ZEN', 'OK'], standard)).toEqual(['QI', 'ZA', 'ZEN']);
});

test('Everyday is part of Standard, and Extended holds both Standard and Current', () => {
  expect(outside(listWords(everyday), standard)).toEqual([]);
  expect(outside([...listWords(standard), ...currentWords], extended)).toEqual([]);
});

describe('Current', () => {
  const { accepted, refused } = readEvidence();
  const withSources = (evidence, least) =>
    [...evidence].filter(([, { length }]) => length >= least).map(([word]) => word);

  test('has exactly the game’s two-letter words, all of them sure, and Extended has no other', () => {
    const newer = 'EE EO EW FU IO JA JE OK OO OU PO TE VU YI'.split(' ');
    const all = [...listWords(standard, 2), ...newer].sort();
    expect([current, sure, extended].map((graph) => listWords(graph, 2))).toEqual([all, all, all]);
  });

  test('is sure of every word that two sources saw accepted, and of one source’s word only with a second sign', () => {
    expect(outside(withSources(accepted, 2), sure)).toEqual([]);
    expect(among(['AIRPOT', 'ASAAIL', 'BEVVY', 'SELFIE'], sure)).toEqual(['BEVVY', 'SELFIE']);
    expect(among(['AIRPOT', 'ASAAIL'], current)).toEqual([]);
  });

  test('has no word with two refusals, and a word with one only if it was also seen accepted', () => {
    expect(among(withSources(refused, 2), current)).toEqual([]);
    expect(among(withSources(refused, 1), current).filter((word) => !accepted.has(word))).toEqual([]);
    expect(among(withSources(refused, 1), sure)).toEqual([]);
  });

  test('loses no other word of Standard, and is sure of no new word without evidence', () => {
    expect(outside(listWords(standard), sure).filter((word) => !isSlur(word) && !refused.has(word))).toEqual([]);
    expect(outside(listWords(sure), standard).filter((word) => !accepted.has(word))).toEqual([]);
  });

  test('has at least 2,500 likely words, with the inflections of sure ones', () => {
    const likely = outside(currentWords, sure);
    expect(likely.length).toBeGreaterThanOrEqual(2500);
    expect(likely).toEqual(expect.arrayContaining(['TANKINIS', 'UPSIZING']));
  });

  test('names a line of evidence that is not understood', () => {
    expect(() => parseEvidence('[sources]\nann A list\n[accepted]\nZEN ann\nOK anne')).toThrow('Line 5');
  });
});

describe('slurs', () => {
  test('are in neither Current nor Everyday nor what Extended adds, and their lookalikes are', () => {
    expect([...currentWords, ...listWords(everyday), ...outside(listWords(extended), standard)].filter(isSlur)).toEqual(
      [],
    );
    const ordinary = 'SPICES SPIKES SPICY JEWEL JAPES RACCOON DIKE NIGH SNIGGER SQUAWK GYPSUM HOMONYM'.split(' ');
    expect(outside(ordinary, sure)).toEqual([]);
  });

  test('are removed from any choice of words, but for one that the player added', () => {
    const { removed } = withoutSlurs({ ...plainChoice('standard'), added: ['HOMO'], removed: ['QI'] });
    expect(['QI', 'HOMO', 'HOMOS'].filter((word) => removed.includes(word))).toEqual(['QI', 'HOMOS']);
  });
});
