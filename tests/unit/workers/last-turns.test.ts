import { describe, expect, test } from 'vitest';
import { withTiles } from '@/game/board';
import { formatAction, scoreOf } from '@/game/move';
import { turnProblem } from '@/game/placement';
import { toPosition } from '@/game/position';
import { CROSSPLAY } from '@/game/rule-sets/crossplay';
import { areUnseenTilesCertain, hasEnded, knownTurnsLeft, tileSetDoubt, unseenTiles } from '@/game/unseen';
import { newGame } from '@/scripts/train-strategy/new-game';
import { localEngine } from '@/tests/support/local-engine';
import { playsOf, turnValue } from '@/tests/support/minimax';
import { lexiconOf, positionWithBag, quickGame, readFixture, someWords, standard } from '@/tests/support/positions';
import { seededRandom } from '@/utils/random';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { FITTED_WEIGHTS } from '@/workers/strategy/weights';

const PASS = { kind: 'pass' };
const fewWords = lexiconOf(someWords.filter((_, index) => index % 6 === 0));
const fixtures = readFixture('endgames-rules');
const [first, last] = [2, 1].map((turnsLeft) => fixtures.find((one) => one.turnsLeft === turnsLeft));
const lookAhead = async (fields) =>
  (await localEngine(standard).lookAhead({ position: toPosition(fields), ms: 0 })).ratedMoves;

/** The position after the unseen tiles have joined the board, wherever there is room. Nothing checks its words. */
function withNothingUnseen(position) {
  const free = position.board.flatMap((line, row) =>
    [...line].flatMap((at, col) => (at === '.' ? [{ row, col }] : [])),
  );
  const tiles = [...unseenTiles(position)].map((tile, index) => ({
    ...free[index],
    letter: tile === '?' ? 'e' : tile,
  }));
  return { ...position, board: withTiles(position.board, tiles) };
}

test('the last turns have the values that plain minimax gives them, when searched, listed or rated', async () => {
  const engine = localEngine(fewWords);
  const positions = [0, 1, 2, 3, 4, 5].flatMap((seed) => quickGame(CROSSPLAY, seed).slice(-2));
  expect(positions.map(({ turnsLeft }) => turnsLeft).join('')).toBe('21'.repeat(6));
  for (const position of positions) {
    const turns = [...playsOf(position, fewWords), PASS];
    const worth = (turn) => turnValue(position, unseenTiles(position), turn, fewWords) + 0;
    const values = new Map(turns.map((turn) => [formatAction(turn), worth(turn)]));
    const { ratedMoves } = await engine.lookAhead({ position, ms: 0 });
    const { suggestions } = await engine.advise({ position, ranking: 'equity', limit: 5 });
    expect(ratedMoves[0]).toMatchObject({ value: Math.max(...values.values()), exact: true });
    for (const { action, value, line } of ratedMoves) {
      expect(value).toBe(values.get(formatAction(action)));
      expect([line.length, scoreOf(action) - scoreOf(line[0] ?? PASS)]).toEqual([position.turnsLeft - 1, value]);
    }
    for (const { action, equity } of suggestions) expect(equity).toBe(values.get(formatAction(action)));
    for (const action of [turns[0], PASS]) {
      const value = values.get(formatAction(action));
      const rating = await engine.rate({ position, action, ranking: 'equity', ms: 1 });
      expect(rating).toMatchObject({ value, loss: ratedMoves[0].value - value, exact: true });
    }
  }
});

test('in self-play each player has one turn after the last draw, and leftover tiles never count', () => {
  const [random, player] = [seededRandom(1), new EquityPlayer(FITTED_WEIGHTS)];
  const game = newGame(CROSSPLAY.boards[0].layouts[0], standard.playable, random, CROSSPLAY);
  let [lastTurns, spread] = [0, 0];
  while (!game.isOver) {
    if (game.bag.length === 0) lastTurns++;
    player.choose(game);
    if (player.move >= 0) spread += (game.mover === 0 ? 1 : -1) * player.moves.score(player.move);
    player.act(game, random);
  }
  expect([lastTurns, game.spread]).toEqual([2, spread]);
});

test('with the scores, the last turns are won, tied or lost for certain', async () => {
  const outcomeWith = async (by) => (await lookAhead({ ...first, scores: [300 + by - first.value, 300] }))[0].outcome;
  expect(await Promise.all([-1, 0, 1].map(outcomeWith))).toEqual(['loss', 'tie', 'win']);
});

describe('where the turns left are not given', () => {
  test('a short rack has the very last', async () => {
    const position = toPosition({ ...last, turnsLeft: undefined });
    expect([position.rack.length < 7, knownTurnsLeft(position), tileSetDoubt(position)]).toEqual([true, 1, undefined]);
    expect((await lookAhead(position))[0]).toMatchObject({ value: last.value, exact: true });
  });

  test('a full rack is taken to be answered, and nothing is exact', async () => {
    const position = toPosition({ ...first, turnsLeft: undefined, scores: [400, 300] });
    expect([knownTurnsLeft(position), areUnseenTilesCertain(position, false)]).toEqual([undefined, false]);
    const [best] = await lookAhead(position);
    expect([best.value, best.exact, best.outcome]).toEqual([first.value, false, undefined]);
  });

  test('an opponent with no tiles has had their turn, and the game goes on', async () => {
    const position = withNothingUnseen(toPosition({ ...first, turnsLeft: undefined }));
    expect([knownTurnsLeft(position), hasEnded(position), turnProblem(position, PASS)]).toEqual([1, false, undefined]);
    const [best] = (await localEngine(standard).lookAhead({ position, ms: 0 })).ratedMoves;
    const top = Math.max(...playsOf(position, standard).map(scoreOf));
    expect([best.value, best.exact]).toEqual([top, true]);
  });
});

test('no tile is called stuck', async () => {
  const position = positionWithBag(CROSSPLAY, 0);
  const { stuckTiles } = await localEngine(lexiconOf([])).advise({ position, ranking: 'equity', limit: 1 });
  expect(stuckTiles).toEqual({ mine: '', unseen: '' });
});

test('to keep the game close, the very last turn makes it level', async () => {
  const engine = localEngine(standard);
  const { topScoring } = await engine.advise({ position: toPosition(last), ranking: 'everyday', limit: 1 });
  const position = toPosition({ ...last, scores: [100 - topScoring.action.score, 100] });
  const [best] = (await engine.advise({ position, ranking: 'close', limit: 1 })).suggestions;
  expect(best.action.score).toBe(topScoring.action.score);
});
