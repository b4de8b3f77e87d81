import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildGraph } from '@/dict/build-graph';
import { editGraph } from '@/dict/join-graphs';
import { hasWord, listWords, openGraph, wordCount } from '@/dict/word-graph';

const word = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'ABZ'), minLength: 2, maxLength: 4 }),
  fc.string({ unit: fc.constantFrom(...'AEQSZ'), minLength: 2, maxLength: 15, size: 'max' }),
);
const words = (maxLength) => fc.array(word, { maxLength, size: 'max' });
const sorted = (list) => [...new Set(list)].sort();

test('a graph holds just the words that it was built from', () => {
  const property = fc.property(words(800), word, (list, other) => {
    const graph = openGraph(buildGraph(sorted(list)).buffer);
    expect(listWords(graph)).toEqual(sorted(list));
    expect([wordCount(graph), hasWord(graph, other)]).toEqual([sorted(list).length, list.includes(other)]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('words with the same ending share its nodes', () => {
  expect(buildGraph(['BAKING', 'MAKING']).length).toBe(buildGraph(['BAKING']).length + 1);
});

test('an edited graph holds the edited list, and the original stays as it was', () => {
  const property = fc.property(words(40), words(10), words(30), (list, added, removed) => {
    const graph = buildGraph(sorted(list));
    const edited = openGraph(editGraph(graph, added, removed).buffer);
    const expected = sorted([...list, ...added]).filter((kept) => !removed.includes(kept));
    expect([listWords(edited), wordCount(edited), listWords(graph)]).toEqual([expected, expected.length, sorted(list)]);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('an edit that changes nothing gives the same graph, and one may remove every word', () => {
  const graph = buildGraph(['AB', 'ABA']);
  expect(editGraph(graph, ['AB'], ['ZA'])).toBe(graph);
  expect(listWords(editGraph(graph, [], ['AB', 'ABA']))).toEqual([]);
});
