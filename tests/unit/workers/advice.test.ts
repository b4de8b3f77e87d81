import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editGraph } from '@/dict/join-graphs';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { ALL_LETTERS, hasWord } from '@/dict/word-graph';
import { emptyBoard, sameSquare } from '@/game/board';
import { formatAction, formatMove, tilesKept } from '@/game/move';
import { toPosition } from '@/game/position';
import { PREMIUMS, tileOf } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import { bagSize } from '@/game/unseen';
import { ENDGAME } from '@/tests/support/boards';
import { localEngine } from '@/tests/support/local-engine';
import { lexiconOf, playedPositions, positionWith, readFixture, standard } from '@/tests/support/positions';
import { unpackMove } from '@/workers/search/packing';
import { SearchBuffers } from '@/workers/search/search-buffers';

const advise = (position, query = {}, lexicon = standard) =>
  localEngine(lexicon).advise({ position, ranking: 'equity', limit: 10, ...query });
const placementOf = ({ tiles }) => formatMove({ tiles, score: 0 }).toUpperCase();
const mainWord = (position, { tiles }) => scorePlay(position, tiles).words[0];

function everyMove(position) {
  const buffers = new SearchBuffers();
  buffers.listMoves(standard, position, ALL_LETTERS);
  return Array.from({ length: buffers.moves.count }, (_, move) => unpackMove(buffers.grid, buffers.moves, move));
}

function passes(position, move, { square, tile, keepBlanks, length, text, everydayOnly, leastScore, tripleWord }) {
  const { word, tiles } = mainWord(position, move);
  const used = move.tiles.map(({ letter }) => tileOf(letter));
  return [
    !square || tiles.some((covered) => sameSquare(covered, square)),
    !tile || used.includes(tile),
    !keepBlanks || !used.includes('?'),
    !length || word.length === length,
    !text || word.includes(text),
    !everydayOnly || scorePlay(position, move.tiles).words.every((formed) => hasWord(standard.everyday, formed.word)),
    !leastScore || move.score >= leastScore,
    !tripleWord || move.tiles.some(({ row, col }) => PREMIUMS[position.premiums[row][col]].word === 3),
  ].every(Boolean);
}

test('filters apply to all legal moves, and each placement shows once with its best score', async () => {
  const engine = localEngine(standard);
  const line = fc.integer({ min: 3, max: 8 });
  const parts = {
    square: fc.record({ row: line, col: line }),
    tile: fc.constantFrom(...'?EAS'),
    keepBlanks: fc.boolean(),
    length: fc.integer({ min: 2, max: 6 }),
    text: fc.constantFrom('E', 'A', 'IN'),
    everydayOnly: fc.boolean(),
    leastScore: fc.integer({ min: 1, max: 25 }),
    tripleWord: fc.boolean(),
  };
  const filters = fc
    .subarray(Object.entries(parts), { maxLength: 2 })
    .chain((chosen) => fc.record(Object.fromEntries(chosen)));
  const property = fc.asyncProperty(
    fc.nat(),
    filters,
    fc.constantFrom('score', 'length'),
    async (seed, filter, ranking) => {
      const played = playedPositions(seed, 11)[3];
      const position = { ...played, rack: `?${played.rack.replaceAll('?', '').slice(0, 2)}` };
      const bestOfEach = new Map();
      for (const move of everyMove(position).sort((a, b) => a.score - b.score)) {
        if (passes(position, move, filter)) bestOfEach.set(placementOf(move), move);
      }
      const keyOf = (move) => (ranking === 'length' ? 1000 * mainWord(position, move).word.length : 0) + move.score;
      const expected = [...bestOfEach.values()].map(keyOf).sort((a, b) => b - a);

      const { suggestions, topScoring, hasMore } = await engine.advise({ position, ranking, limit: 30, filter });
      expect(suggestions.map(({ action }) => keyOf(action))).toEqual(expected.slice(0, 30));
      expect(suggestions.every(({ action }) => passes(position, action, filter))).toBe(true);
      expect(new Set(suggestions.map(({ action }) => placementOf(action))).size).toBe(suggestions.length);
      expect(hasMore).toBe(expected.length > 30);
      expect(topScoring?.action.score ?? 0).toBe(Math.max(0, ...[...bestOfEach.values()].map(({ score }) => score)));
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 20, endOnFailure: true });
});

test('equity is the sum of its parts, in order, on any layout, and asking for more keeps the head of the list', async () => {
  const engine = localEngine(standard);
  for (const position of [...playedPositions(3, 15, true), ...playedPositions(4, 11)]) {
    const { suggestions, topScoring } = await engine.advise({ position, ranking: 'equity', limit: 5 });
    for (const { action, equity, keptValue, boardValue } of suggestions) {
      expect(equity).toBeCloseTo((action.score ?? 0) + keptValue + boardValue);
    }
    const equities = suggestions.map(({ equity }) => equity);
    expect(equities).toEqual([...equities].sort((a, b) => b - a));
    expect(topScoring?.action.score ?? 0).toBe(everyMove(position).reduce((top, { score }) => Math.max(top, score), 0));
    const longer = await engine.advise({ position, ranking: 'equity', limit: 25 });
    expect(longer.suggestions.slice(0, 5)).toEqual(suggestions);
  }
});

describe('swaps and the pass', () => {
  test('with no legal move, a swap is offered and then the pass', async () => {
    const { suggestions, topScoring } = await advise(positionWith({}, 'QVVWWBC'));
    expect(suggestions.map(({ action }) => action.kind)).toEqual(['swap', 'pass']);
    expect(topScoring).toBeNull();
  });

  test('an empty rack can only pass', async () => {
    const { suggestions } = await advise(positionWith({ 7: '.......AT' }, ''));
    expect(suggestions.map(({ action }) => action)).toEqual([{ kind: 'pass' }]);
  });

  test('a hopeless rack is swapped although it has plays, but not under a filter or by score', async () => {
    const position = positionWith({ 7: '.......AT' }, 'IIIIUUU');
    expect((await advise(position)).suggestions[0].action.kind).toBe('swap');
    for (const query of [{ ranking: 'score' }, { filter: { length: 2 } }]) {
      const { suggestions } = await advise(position, { ...query, limit: 1000 });
      expect(new Set(suggestions.map(({ action }) => action.kind))).toEqual(new Set(['play']));
    }
  });

  test('no swap takes more tiles than the bag has', async () => {
    const engine = localEngine(lexiconOf([]));
    const late = [5, 6, 7, 8].flatMap((seed) => playedPositions(seed, 11)).filter((position) => bagSize(position) < 7);
    for (const position of late) {
      const { suggestions } = await engine.advise({ position, ranking: 'equity', limit: 3 });
      const swaps = suggestions.filter(({ action }) => action.kind === 'swap');
      expect(swaps.map(({ action }) => action.tiles.length <= bagSize(position))).toEqual(
        bagSize(position) > 0 ? [true] : [],
      );
    }
  });
});

describe('ranking', () => {
  test('a blank is not hoarded at the cost of a bingo', async () => {
    for (const rack of ['QUIETL?', 'RETAIN?', 'HAWKIN?']) {
      const [best] = (await advise(positionWith({}, rack))).suggestions;
      expect(best.action.tiles, rack).toHaveLength(7);
    }
  });

  test('a blank is not spent for a few points', async () => {
    const position = positionWith({ 7: '.......AT' }, 'VWUUIG?');
    expect(tilesKept(position.rack, (await advise(position)).suggestions[0].action)).toContain('?');
  });

  test('with an empty bag, kept tiles are only a debt', async () => {
    const engine = localEngine(standard);
    for (const position of readFixture('endgames').map(toPosition)) {
      for (const { action, keptValue } of (await engine.advise({ position, ranking: 'equity', limit: 40 }))
        .suggestions) {
        expect(Math.sign(keptValue)).toBe(tilesKept(position.rack, action) === '' ? 1 : -1);
      }
    }
  });
});

describe('the board', () => {
  /** One play's suggestion, on a board whose only premium is at row 3, column 10, counted from 0. */
  async function suggestionFor(tiles, premium, rows, rack) {
    const premiums = emptyBoard(15).map((line, row) => (row === 3 ? `..........${premium}....` : line));
    const { suggestions } = await advise({ ...positionWith(rows, rack), premiums }, { ranking: 'score', limit: 1000 });
    return suggestions.find(({ action }) => formatAction(action).startsWith(`${tiles} `));
  }

  test('a play that brings a word premium within reach says so, and a higher one costs more', async () => {
    const firstTurn = (premium) => suggestionFor('3,7,E;4,7,X;5,7,T;6,7,R', premium, { 7: '......VAV' }, 'EXTR');
    const [plain, triple, quadruple] = [await firstTurn('.'), await firstTurn('T'), await firstTurn('Q')];
    expect([plain.opens, triple.opens, quadruple.opens]).toEqual([undefined, 'T', 'Q']);
    expect(triple.boardValue).toBeLessThan(plain.boardValue);
    expect(quadruple.boardValue).toBeLessThan(triple.boardValue);
  });

  test('a play that shuts off a word premium says so, and gains by it', async () => {
    const rows = { 3: '.......E', 4: '.......X', 5: '.......T', 6: '.......R', 7: '......VAV' };
    const blocking = await suggestionFor('3,5,J;3,6,O', 'T', rows, 'JOQ');
    expect(blocking.blocks).toBe('T');
    expect(blocking.boardValue).toBeGreaterThan(0);
  });
});

test('main and cross words that are not sure are marked, and so are new words on the board', async () => {
  const position = positionWith({ 7: '.......VVO' }, 'KWT');
  const lexicon = { ...lexiconOf(['OK', 'OW', 'OKT']), sure: lexiconOf(['OW']).sure };
  const { suggestions, unknownWords, wordsToLearn } = await advise(position, { ranking: 'score', limit: 100 }, lexicon);
  const doubtfulWordsOf = (word) =>
    suggestions.find(({ action }) => mainWord(position, action).word === word).doubtfulWords;
  expect([doubtfulWordsOf('OK'), doubtfulWordsOf('OW'), unknownWords, wordsToLearn]).toEqual([
    ['OK'],
    [],
    ['VVO'],
    ['VVO'],
  ]);
});

test.each(['score', 'equity'])('the best sure play by %s is found however far down it ranks', async (ranking) => {
  const extended = await loadBuiltInLexicon('extended');
  const doubting = { ...extended, sure: extended.everyday };
  for (const position of readFixture('moves').slice(0, 8).map(toPosition)) {
    const all = await advise(position, { ranking, limit: 400 }, doubting);
    const expected = all.suggestions.find(
      ({ action, doubtfulWords }) => action.kind === 'play' && doubtfulWords.length === 0,
    );
    expect((await advise(position, { ranking, limit: 1 }, doubting)).bestSure?.equity).toBe(expected?.equity);
  }
});

test('an endgame names the words in its line of play that are not sure', async () => {
  const position = toPosition(ENDGAME);
  const doubting = { ...standard, sure: editGraph(standard.sure, [], ['WADI']) };
  const { ratedMoves } = await localEngine(doubting).lookAhead({ position, ms: 100_000 });
  const wadi = ratedMoves.find(({ action }) => action.kind === 'play' && mainWord(position, action).word === 'WADI');
  expect(wadi.doubtfulInLine).toEqual(['WADI']);
});

test('an opening is not listed again as its mirror image, unless a square is asked for', async () => {
  const [position, lexicon] = [positionWith({}, 'OX'), lexiconOf(['OX'])];
  expect((await advise(position, { ranking: 'score' }, lexicon)).suggestions).toHaveLength(2);
  const { suggestions } = await advise(position, { filter: { square: { row: 8, col: 7 } } }, lexicon);
  expect(suggestions.map(({ action }) => formatAction(action))).toEqual(['7,7,O;8,7,X 9']);
});
