import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ALL_LETTERS } from '@/dict/word-graph';
import { withTiles } from '@/game/board';
import { formatMove } from '@/game/move';
import { toPosition } from '@/game/position';
import { ALL_RULES } from '@/game/rule-sets';
import { scorePlay } from '@/game/scorer';
import { rankPlays } from '@/practice/play/solver';
import { PlainSolver } from '@/scripts/bench/plain-solver';
import { lexiconOf, playedPositions, positionWith, readFixture, someWords, standard } from '@/tests/support/positions';
import { SHARD_LETTERS } from '@/workers/pool/shard-letters';
import { Grid } from '@/workers/search/grid';
import { packMove, unpackMove } from '@/workers/search/packing';
import { SearchBuffers } from '@/workers/search/search-buffers';
import { TOP_SCORE } from '@/workers/search/wanted-moves';
import { Shard } from '@/workers/shard';

const shard = new Shard();
const movesOf = (position, lexicon = standard, letters = ALL_LETTERS) =>
  shard.allMoves(lexicon, position, letters).sort();

const positionsOf = (rules) =>
  fc
    .tuple(fc.nat(), fc.constantFrom(...rules.boards), fc.boolean(), fc.nat())
    .map(([seed, { size }, hasRandomLayout, turn]) => {
      const game = playedPositions(seed, size, hasRandomLayout, rules);
      return game[turn % game.length];
    });

test('gives the reference lists, and their top scores when only the best is wanted', () => {
  const buffers = new SearchBuffers();
  for (const { id, sha256, best, ...fields } of ['moves', 'moves-rules'].flatMap(readFixture)) {
    const position = toPosition(fields);
    expect(createHash('sha256').update(movesOf(position).join('\n')).digest('hex'), id).toBe(sha256);
    expect(buffers.moves.score(buffers.listMoves(standard, position, ALL_LETTERS, TOP_SCORE)), id).toBe(best);
  }
});

describe.each(ALL_RULES)('on seeded positions of $name, of any size and layout', (rules) => {
  const forPositions = (numRuns, check) =>
    fc.assert(fc.property(positionsOf(rules), fc.nat(), check), { seed: 1, numRuns, endOnFailure: true });
  const lexicon = lexiconOf(someWords);
  const withAllBlanks = ({ rack, ...position }, letters) => ({
    ...position,
    rack: '?'.repeat(rules.boards[0].tiles['?']) + rack.replaceAll('?', '').slice(0, letters),
  });

  test('agrees with the practice game’s solver, though the board holds words that the dictionary lacks', () => {
    forPositions(16, (played, choice) => {
      const position = choice % 4 === 0 ? withAllBlanks(played, 1) : played;
      // That solver lists a single tile once for each direction.
      const expected = new Set(rankPlays(lexicon.playable, position).map(formatMove));
      expect(movesOf(position, lexicon)).toEqual([...expected].sort());
    });
  });

  // The plain solver shares not even the word graph with the search. It is slow, so its racks are short.
  test('agrees with the plain solver', () => {
    const plain = new PlainSolver(someWords);
    forPositions(4, (played, choice) => {
      const position = { ...played, rack: choice % 4 === 0 ? '??' : played.rack.slice(0, 4) };
      expect(movesOf(position, lexicon)).toEqual(plain.solve(position).map(formatMove).sort());
    });
  });

  test("the shards' answers are disjoint and complete", () => {
    forPositions(10, (position) => {
      expect(SHARD_LETTERS.flatMap((letters) => movesOf(position, standard, letters)).sort()).toEqual(
        movesOf(position),
      );
    });
  });

  test('pruning loses no move within the margin, whatever the tiles kept are worth', () => {
    const buffers = new SearchBuffers();
    forPositions(25, (position, choice) => {
      const rack = [...position.rack.replaceAll('?', '')].sort().join('');
      const keptValues = Float64Array.from({ length: 128 }, (_, kept) => (((kept + 1) * (choice % 997)) % 41) - 20);
      const listed = (margin) => {
        buffers.listMoves(standard, { ...position, rack }, ALL_LETTERS, { keptValues, margin });
        const { moves } = buffers;
        const values = Array.from(
          { length: moves.count },
          (_, move) => moves.score(move) + keptValues[moves.kept(move)],
        );
        return values.sort((a, b) => b - a).filter((value) => value > values[0] - 10);
      };
      expect(listed(10)).toEqual(listed(Number.POSITIVE_INFINITY));
    });
  });

  test('a move packed and played leaves the grid that loading its board would', () => {
    const buffers = new SearchBuffers();
    forPositions(16, (position, choice) => {
      const { grid, moves, rack } = buffers;
      fc.pre(buffers.listMoves(standard, position) >= 0);
      const found = choice % moves.count;
      const play = unpackMove(grid, moves, found);
      const packed = packMove(position, rack, play, moves);
      expect(moves.kept(packed)).toBe(moves.kept(found));
      const played = new Grid().copy(grid).play(moves, packed);
      const loaded = new Grid().load({ ...position, board: withTiles(position.board, play.tiles) }, standard.playable);
      for (const name of ['letters', 'points', 'allowed', 'crossLength', 'crossPoints', 'wordMultiplier', 'filled']) {
        expect(played[name], name).toEqual(loaded[name]);
      }
    });
  });
});

describe('blanks', () => {
  test('a blank and a real copy of a letter stand both ways, and the real one scores on the premium', () => {
    // The first square is a double letter.
    const premiums = positionWith({}, '').premiums.map((line, row) => (row === 5 ? '.......d.......' : line));
    const onPremium = movesOf({ ...positionWith({ 7: '.......OX' }, 'PL?'), premiums }, lexiconOf(['PLOP']));
    expect(onPremium).toEqual(['5,7,P;6,7,L;8,7,p 11', '5,7,p;6,7,L;8,7,P 7']);
  });

  test('three blanks stand for any three tiles of a word, whichever letters the rack lacks', () => {
    const words = ['BANANA', 'NAAN', 'CANAL', 'LANAI'];
    for (const rack of ['???', '???A', '???AN', '???ABN', '???AANN']) {
      const position = toPosition({ ...positionWith({ 7: '.......A' }, ''), rules: 'crossplay', rack });
      expect(movesOf(position, lexiconOf(words))).toEqual(
        new PlainSolver(words).solve(position).map(formatMove).sort(),
      );
    }
  });

  test('a blank in two words scores nothing in either, and its word premium counts in both', () => {
    const moves = movesOf(positionWith({ 7: '.......QUIZ' }, '?O'), lexiconOf(['QUIZS', 'SO']));
    expect(moves).toContain(`7,11,s;8,11,O ${2 * 23 + 2 * 1}`);
  });
});

describe('moves', () => {
  test('one tile that forms two words is listed once', () => {
    const moves = movesOf(positionWith({ 7: '.......AT', 8: '.......T' }, 'O'));
    expect(moves.filter((move) => move.startsWith('8,8,O '))).toEqual(['8,8,O 4']);
  });

  test.each([15, 11])('every opening that covers the centre is found on %i rows', (size) => {
    expect(movesOf(positionWith({}, 'JUKEBOX', size), lexiconOf(['JUKEBOX']))).toHaveLength(size === 15 ? 14 : 10);
  });

  test.each([15, 11])('plays reach the last row and column of %i, and go no further', (size) => {
    const middle = size >> 1;
    const run = 'A'.repeat(middle);
    const board = positionWith({}, '', size).board.map((line, row) => {
      if (row === middle) return `${'.'.repeat(middle)}${run}.`;
      return row > middle && row < size - 1 ? `${'.'.repeat(middle)}A${'.'.repeat(middle)}` : line;
    });
    const moves = movesOf(toPosition({ board, rack: 'SS', unusualTiles: true }), lexiconOf([`${run}S`, `${run}SS`]));
    expect(moves.map((move) => move.split(' ')[0])).toEqual(
      [`${middle},${size - 1},S`, `${size - 1},${middle},S`].sort(),
    );
  });

  test('there are none with an empty rack, a rack that fits nowhere, or no words', () => {
    expect(movesOf(positionWith({ 7: '.......AT' }, ''))).toEqual([]);
    expect(movesOf(positionWith({}, 'QVV'))).toEqual([]);
    expect(movesOf(positionWith({ 7: '.......AT' }, 'SE?'), lexiconOf([]))).toEqual([]);
  });

  test('only the main word need be among the suggested words', () => {
    const position = positionWith({ 7: '.......AT' }, 'SOE');
    const lexicon = { ...standard, suggested: lexiconOf(['SO']).playable };
    const words = movesOf(position, lexicon).map((move) => {
      const tiles = move
        .split(' ')[0]
        .split(';')
        .map((tile) => tile.split(','));
      return scorePlay(
        position,
        tiles.map(([row, col, letter]) => ({ row: Number(row), col: Number(col), letter })),
      ).words.map(({ word }) => word);
    });
    expect(words).toContainEqual(['SO', 'SAT']);
    expect(words.every(([main]) => main === 'SO')).toBe(true);
  });
});
