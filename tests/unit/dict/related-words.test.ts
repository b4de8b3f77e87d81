import { expect, test } from 'vitest';
import { buildGraph } from '@/dict/build-graph';
import { relatedWords } from '@/dict/related-words';

const graph = buildGraph(['ARTS', 'CRATE', 'IRATE', 'RATE', 'RATED', 'RATES', 'TARE', 'TEAR', 'TEAT', 'TREAT']);

test('a word has its hooks and its anagrams, and so do letters that are no word', () => {
  expect(relatedWords(graph, 'RATE')).toEqual({
    frontHooks: ['C', 'I'],
    backHooks: ['D', 'S'],
    anagrams: ['TARE', 'TEAR'],
  });
  expect(relatedWords(graph, 'ATTER')).toEqual({ frontHooks: [], backHooks: [], anagrams: ['TREAT'] });
});
