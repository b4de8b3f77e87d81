import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { ALL_LETTERS, writeHeader } from '@/dict/word-graph';
import { formatMove } from '@/game/move';
import { toPosition } from '@/game/position';
import { ALL_RULES } from '@/game/rule-sets';
import { newGame } from '@/scripts/train-strategy/new-game';
import { playedPositions, readFixture, standard } from '@/tests/support/positions';
import { seededRandom } from '@/utils/random';
import { range } from '@/utils/statistics';
import { SHARD_LETTERS } from '@/workers/pool/shard-letters';
import { anagramIndexOf } from '@/workers/search/anagram-index';
import { unpackMove } from '@/workers/search/packing';
import { SearchBuffers } from '@/workers/search/search-buffers';
import { ALL_MOVES, TOP_SCORE } from '@/workers/search/wanted-moves';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { SimulatedGame } from '@/workers/strategy/simulated-game';
import { FITTED_WEIGHTS } from '@/workers/strategy/weights';

const buffers = new SearchBuffers();
const anagrams = anagramIndexOf(standard.playable);

function listed(position, wanted, letters = ALL_LETTERS) {
  buffers.listMoves(standard, position, letters, wanted);
  const { grid, moves } = buffers;
  return range(moves.count)
    .map((move) => `${formatMove(unpackMove(grid, moves, move))} keeping ${moves.kept(move)}`)
    .sort();
}

test('the index gives the reference top scores', () => {
  for (const { id, best, ...fields } of ['moves', 'moves-rules'].flatMap(readFixture)) {
    const top = buffers.listMoves(standard, toPosition(fields), ALL_LETTERS, { ...TOP_SCORE, anagrams });
    expect(buffers.moves.score(top), id).toBe(best);
  }
});

describe.each(ALL_RULES)('in $name', (rules) => {
  test('the index changes no list of moves, whatever the rack’s length and its blanks', () => {
    const cases = fc.record({
      seed: fc.nat(3),
      turn: fc.nat(),
      blanks: fc.nat(3),
      length: fc.constantFrom(1, 3, 5, 7, 7),
      letters: fc.constantFrom(ALL_LETTERS, ...SHARD_LETTERS),
    });
    const check = ({ seed, turn, blanks, length, letters }) => {
      const game = playedPositions(seed, rules.boards.at(seed % rules.boards.length).size, seed > 1, rules);
      const played = game[turn % game.length];
      // Three blanks among seven tiles make too many moves to list here.
      const position = { ...played, rack: ('?'.repeat(blanks) + played.rack).slice(0, blanks > 2 ? 4 : length) };
      expect(listed(position, { ...ALL_MOVES, anagrams }, letters)).toEqual(listed(position, ALL_MOVES, letters));
    };
    fc.assert(fc.property(cases, check), { seed: 1, numRuns: 20, endOnFailure: true });
  });

  test('a reply from a survey is as good as one from a search of the whole board', () => {
    const random = seededRandom(2);
    const [player, opponent] = [new EquityPlayer(FITTED_WEIGHTS, 8), new EquityPlayer(FITTED_WEIGHTS)];
    const game = newGame(rules.boards[0].layouts[0], standard.playable, random, rules);
    const after = new SimulatedGame();
    while (game.bag.length > 21) {
      player.choose(game);
      opponent.survey(game);
      const keptValues = opponent.evaluator.kept.afterPlay;
      for (const move of player.shortlist) {
        const grid = after.grid.copy(game.grid).play(player.moves, move);
        opponent.reply(grid, grid.changedLanes);
        const { generator, rack, moves } = buffers;
        const best = generator.generate(grid, rack.set(rules, game.otherTiles), moves, { keptValues, margin: 0 });
        const value = moves.score(best) + keptValues[moves.kept(best)];
        if (opponent.move < 0) expect(opponent.keptValue).toBeGreaterThan(value);
        else expect(opponent.moves.score(opponent.move) + opponent.keptValue).toBeCloseTo(value, 6);
      }
      player.act(game, random);
    }
  });
});

test('the largest built-in dictionary has an index of under 4 MB, and a far larger list has none', async () => {
  const { playable } = await loadBuiltInLexicon('extended');
  const bytes = Object.values(anagramIndexOf(playable)).reduce((total, table) => total + table.byteLength, 0);
  expect(bytes).toBeLessThan(4e6);
  expect(anagramIndexOf(writeHeader(playable.slice(), playable[1], 3e6))).toBeUndefined();
});
