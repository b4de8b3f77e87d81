import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildGraph } from '@/dict/build-graph';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { ALL_LETTERS, listWords } from '@/dict/word-graph';
import { WWF } from '@/game/rule-sets/wwf';
import { faceValue } from '@/game/rules';
import { findWords, mergeFoundWords } from '@/workers/finder/find-words';

const standard = await loadBuiltInLexicon('standard');
const sample = listWords(standard.playable).filter((word, index) => word.length <= 3 || index % 60 === 0);
const sampleLexicon = { ...standard, suggested: buildGraph(sample) };
const everything = { sort: 'alphabet', limit: Number.POSITIVE_INFINITY };
const ask = (rack, line = '', edges = {}) => ({ rack, line, edgeAtStart: false, edgeAtEnd: false, ...edges });

/** The rules as they are written, for one word at one square. */
function scoreAt(word, start, { rack, line, edgeAtStart, edgeAtEnd }) {
  const end = start + word.length;
  const letterAt = (index) => (line[index] === '.' ? undefined : line[index]);
  if ((edgeAtStart && start < 0) || (edgeAtEnd && end > line.length) || letterAt(start - 1) || letterAt(end)) return -1;
  let left = rack;
  let score = 0;
  for (let index = 0; index < word.length; index++) {
    const [letter, standing] = [word[index], letterAt(start + index)];
    if (standing ? standing !== letter : !left.includes(letter) && !left.includes('?')) return -1;
    const tile = standing ?? (left.includes(letter) ? letter : '?');
    if (!standing) left = left.replace(tile, '');
    score += faceValue(WWF, tile);
  }
  const used = rack.length - left.length;
  return used === 0 || (/[A-Z]/.test(line) && used === word.length) ? -1 : score;
}

function bruteForce(query) {
  const starts = Array.from({ length: query.line.length + 17 }, (_, index) => index - 16);
  const blanks = query.rack.split('?').length - 1;
  // A word that lacks more letters than there are blanks fits nowhere, and most words do.
  const couldFit = (word) => {
    let pool = query.rack + query.line;
    for (const letter of word) pool = pool.replace(letter, '');
    return word.length - (query.rack.length + query.line.length - pool.length) <= blanks;
  };
  return sample
    .filter(couldFit)
    .map((word) => ({ word, score: Math.max(...starts.map((start) => scoreAt(word, start, query))) }))
    .filter(({ score }) => score >= 0);
}

const text = (symbols, maxLength) => fc.string({ unit: fc.constantFrom(...symbols), maxLength, size: 'max' });
const queries = fc.record({
  rack: text('AAEEIIOUSSTTRRNLDGBCMPHYQZ?????', 15),
  line: fc.oneof(text('.........AEEIOSTRNDX', 15), text('..AEST', 4), text('.', 6)),
  edgeAtStart: fc.boolean(),
  edgeAtEnd: fc.boolean(),
});
const views = fc.record(
  {
    sort: fc.constantFrom('score', 'length', 'alphabet'),
    limit: fc.integer({ min: 0, max: 20 }),
    startsWith: text('ASTE!', 1),
    endsWith: text('SED', 2),
    contains: text('AEIN', 1),
    length: fc.integer({ min: 2, max: 8 }),
  },
  { requiredKeys: ['sort', 'limit'] },
);

describe('the word finder', () => {
  test('agrees with a brute-force reading of the rules', () => {
    // Texts compare far faster than thousands of objects.
    const listOf = (words) => words.map(({ word, score }) => `${word} ${score}`).join('\n');
    const agrees = (query) => {
      const { words, total } = findWords(sampleLexicon, query, everything, ALL_LETTERS);
      expect(listOf(words)).toBe(listOf(bruteForce(query)));
      expect(total).toBe(words.length);
      const scoreBySources = ({ word, sources }) =>
        faceValue(
          WWF,
          [...word].filter((_, index) => sources[index] !== '?'),
        );
      expect(words.filter((found) => scoreBySources(found) !== found.score)).toEqual([]);
    };
    fc.assert(fc.property(queries, agrees), { seed: 4, numRuns: 150 });
  });

  test('gives the first words of the filtered and sorted whole, from merged shards', () => {
    const keys = {
      score: ({ word, score }) => score * 100 + word.length,
      length: ({ word, score }) => word.length * 1000 + score,
      alphabet: () => 0,
    };
    const agrees = (query, view) => {
      const { startsWith = '', endsWith = '', contains = '', length, sort, limit } = view;
      const expected = findWords(sampleLexicon, query, everything, ALL_LETTERS)
        .words.filter(({ word }) => word.startsWith(startsWith) && word.endsWith(endsWith) && word.includes(contains))
        .filter(({ word }) => word.length === (length ?? word.length))
        .sort((a, b) => keys[sort](b) - keys[sort](a));
      const parts = [0xf, 0xff0, 0x3f000, 0x3fc0000].map((letters) => findWords(sampleLexicon, query, view, letters));
      expect(mergeFoundWords(parts, view)).toEqual({ words: expected.slice(0, limit), total: expected.length });
    };
    fc.assert(fc.property(queries, views, agrees), { seed: 5, numRuns: 300 });
  });

  test('tells rack, board and blank tiles apart', () => {
    const { words } = findWords(standard, ask('Q?Z', '.U..', { edgeAtStart: true }), everything, ALL_LETTERS);
    expect(words).toContainEqual({ word: 'QUIZ', score: 22, sources: 'rb?r', doubtful: false });
  });

  test('marks a word that is not sure', async () => {
    const { words } = findWords(await loadBuiltInLexicon('current'), ask('UNI'), everything, ALL_LETTERS);
    expect(words.filter(({ doubtful }) => doubtful)).toEqual([
      { word: 'UNI', score: 5, sources: 'rrr', doubtful: true },
    ]);
  });

  test('finds the whole dictionary with fifteen blanks', () => {
    expect(findWords(standard, ask('?'.repeat(15)), { sort: 'score', limit: 5 }, ALL_LETTERS).total).toBe(168_867);
  });
});
