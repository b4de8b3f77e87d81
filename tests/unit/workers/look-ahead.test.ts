import { describe, expect, test, vi } from 'vitest';
import { formatAction } from '@/game/move';
import { toPosition } from '@/game/position';
import { bagSize } from '@/game/unseen';
import { newGame } from '@/scripts/train-strategy/new-game';
import { localEngine, localHandle } from '@/tests/support/local-engine';
import { playedPositions, positionWith, standard } from '@/tests/support/positions';
import { seededRandom, shuffle } from '@/utils/random';
import { CandidateRanking } from '@/workers/look-ahead/candidate-ranking';
import { Shard } from '@/workers/shard';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { FITTED_WEIGHTS } from '@/workers/strategy/weights';

const game = playedPositions(8, 15);
const ENDLESS = 1e9;

describe('the ranking of candidates', () => {
  const candidates = [30, 29, 28, 27, 10].map((equity, index) => ({
    action: { kind: 'swap', tiles: `${index}` },
    equity,
    prospect: { gain: equity, deviation: 60 },
  }));
  const everyone = [0, 1, 2, 3, 4];
  const orderOf = (ranking) => ranking.ratedMoves().map(({ action }) => Number(action.tiles));
  const noisyDeals = (count, means) => {
    const random = seededRandom(1);
    return Array.from({ length: count }, () =>
      means.map((mean) => ({ gain: mean + 60 * (random() - 0.5), winChance: 0 })),
    );
  };

  test('a few deals do not overturn equity, and many do', () => {
    const ranking = new CandidateRanking(candidates, game[2]);
    ranking.add(everyone, noisyDeals(2, [0, 0, 0, 0, 40]));
    expect(orderOf(ranking).at(-1)).toBe(4);
    ranking.add(everyone, noisyDeals(500, [0, 0, 0, 0, 40]));
    expect(orderOf(ranking)[0]).toBe(4);
    expect(ranking.isSettled()).toBe(true);
  });

  test('deals go to those still in contention', () => {
    const ranking = new CandidateRanking(candidates, game[2]);
    expect(ranking.contenders()).toEqual([0, 1, 2, 3]);
    ranking.add(everyone, noisyDeals(200, [0, 0, 0, -20, -20]));
    expect(ranking.contenders().sort()).toEqual([0, 1, 2]);
    expect(ranking.isSettled()).toBe(false);
  });

  test('with the scores known, the chance of winning outranks the spread', () => {
    const deal = [
      { gain: 20, winChance: 0.6 },
      { gain: 5, winChance: 0.8 },
    ];
    const orders = [undefined, [300, 280]].map((scores) => {
      const ranking = new CandidateRanking(candidates.slice(0, 2), { ...game[2], scores });
      ranking.add([0, 1], new Array(300).fill(deal));
      return orderOf(ranking);
    });
    expect(orders).toEqual([
      [0, 1],
      [1, 0],
    ]);
  });
});

test('every candidate gets the same draws', () => {
  const action = { kind: 'pass' };
  const [[first, second]] = new Shard().playOut(standard, {
    position: game[4],
    actions: [action, action],
    seed: 1,
    ms: 0,
  });
  expect(first).toEqual(second);
});

test('look-aheads that run at once on every position of a game each keep to their own moves', async () => {
  const engine = localEngine(standard);
  const positions = [...playedPositions(9, 11), positionWith({}, 'QVVWWBC'), positionWith({ 7: '.......AT' }, '')];
  const analyses = await Promise.all(positions.map((position) => engine.lookAhead({ position, ms: 20 })));
  for (const [index, { method, ratedMoves, progress }] of analyses.entries()) {
    const legal = new Set(await engine.allMoves(positions[index]));
    const bag = bagSize(positions[index]);
    expect([method, progress]).toEqual([bag === 0 ? 'endgame' : bag <= 2 ? 'pre-endgame' : 'look-ahead', 1]);
    const values = ratedMoves.map(({ value }) => value);
    expect(values.length > 0 && values.every(Number.isFinite)).toBe(true);
    expect(values).toEqual([...values].sort((a, b) => b - a));
    expect(ratedMoves.every(({ action }) => action.kind !== 'play' || legal.has(formatAction(action)))).toBe(true);
  }
});

test('the chance of winning follows the scores, and is left out without them', async () => {
  const engine = localEngine(standard);
  const chanceWith = async (scores) =>
    (await engine.lookAhead({ position: { ...game[10], scores }, ms: 30 })).ratedMoves[0].winChance;
  expect(await chanceWith([450, 100])).toBeGreaterThan(0.9);
  expect(await chanceWith([100, 450])).toBeLessThan(0.1);
  expect(await chanceWith(undefined)).toBeUndefined();
});

test('it reports progress, lets instant requests through, and starts no slice after an abort', async () => {
  let slices = 0;
  // Equal equities and equal results keep every candidate in contention, so the look-ahead never settles.
  const advise = (...request) => {
    const advice = new Shard().advise(...request);
    const top = advice.top.map(({ suggestion, rank }) => ({ suggestion: { ...suggestion, equity: 0 }, rank }));
    return { ...advice, top, topScoring: [] };
  };
  const playOut = (_, { actions }) => {
    slices++;
    return [actions.map(() => ({ gain: 0, winChance: 0 }))];
  };
  const engine = localEngine(standard, () => localHandle({ advise, playOut }));
  const [stop, onProgress] = [new AbortController(), vi.fn()];
  const analysis = engine.lookAhead({ position: game[4], ms: ENDLESS }, { signal: stop.signal, onProgress });
  await vi.waitFor(() => expect(onProgress).toHaveBeenCalled(), 60_000);
  const query = { position: game[5], ranking: 'score', limit: 1 };
  expect((await engine.advise(query)).suggestions).toHaveLength(1);

  stop.abort(new Error('A new position'));
  await expect(analysis).rejects.toThrow('A new position');
  await engine.advise(query);
  const [slicesAtRest, reportsAtRest] = [slices, onProgress.mock.calls.length];
  for (let round = 0; round < 5; round++) await engine.advise(query);
  expect([slices, onProgress.mock.calls.length]).toEqual([slicesAtRest, reportsAtRest]);
  await expect(engine.lookAhead({ position: game[4], ms: ENDLESS }, { signal: stop.signal })).rejects.toThrow();
});

describe('only what the player can see', () => {
  test("the gate drops the opponent's rack, the bag and the seed before any worker is asked", async () => {
    const received = [];
    const engine = localEngine(standard, () => {
      const shard = new Shard();
      const spy =
        (method) =>
        (lexicon, ...args) => {
          received.push(JSON.stringify(args));
          return shard[method](lexicon, ...args);
        };
      return localHandle({ advise: spy('advise'), playOut: spy('playOut') });
    });
    const position = toPosition({ ...game[6], opponent: 'SECRET', bag: 'SECRET', random_seed: 'SECRET' });
    await engine.lookAhead({ position, ms: 10 });
    expect(received.length).toBeGreaterThan(4);
    expect(received.join()).not.toContain('SECRET');
  });

  test('in self-play and playouts, a choice is the same however the unseen tiles lie', () => {
    const random = seededRandom(3);
    const player = new EquityPlayer(FITTED_WEIGHTS, 5);
    const simulated = newGame(game[0].premiums, standard.playable, random);
    while (!simulated.isOver) {
      const before = [player.choose(simulated), player.move];
      const unseen = shuffle([...simulated.bag, ...simulated.otherTiles], random);
      simulated.otherTiles = unseen.splice(0, simulated.otherTiles.length);
      simulated.bag = unseen;
      expect([player.choose(simulated), player.move]).toEqual(before);
      player.act(simulated, random);
    }
  });
});
