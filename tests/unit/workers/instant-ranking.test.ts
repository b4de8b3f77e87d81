import { expect, test } from 'vitest';
import { formatAction } from '@/game/move';
import { toPosition } from '@/game/position';
import { WWF } from '@/game/rule-sets/wwf';
import { bagSize } from '@/game/unseen';
import { localEngine } from '@/tests/support/local-engine';
import { playsOf } from '@/tests/support/minimax';
import { playedPositions, positionWith, readFixture, standard } from '@/tests/support/positions';
import { sum } from '@/utils/statistics';
import { Grid } from '@/workers/search/grid';
import { maskOf, toTiles } from '@/workers/search/rack';
import { Hooks } from '@/workers/strategy/hooks';
import { UnseenCounts } from '@/workers/strategy/unseen-counts';

const advise = (engine, position, query = {}) => engine.advise({ position, ranking: 'equity', limit: 10, ...query });

test.each([
  ['??AEIST', 15],
  ['??AEIST', 11],
  ['?AEIRST', 15],
])('with %s on an empty board of %i, no pass or swap is worth as much as a bingo', async (rack, size) => {
  const [engine, position] = [localEngine(standard), positionWith({}, rack, size)];
  const { topScoring } = await advise(engine, position);
  expect(topScoring.action.tiles).toHaveLength(7);
  for (const action of [{ kind: 'pass' }, { kind: 'swap', tiles: '' }])
    expect((await engine.rate({ position, action, ranking: 'equity', ms: 0 })).value).toBeLessThan(topScoring.equity);
});

test('the hooks of a letter are its plays of one tile', () => {
  const [hooks, unseen] = [new Hooks(), new UnseenCounts().set(WWF, toTiles('AEINRSTU'))];
  for (const position of playedPositions(5, 15).filter((_, turn) => turn % 4 === 1)) {
    hooks.find(new Grid().load(position, standard.playable), maskOf('QSXE'), unseen);
    for (const rack of 'QSXE') {
      const scores = playsOf({ ...position, rack }, standard).map(({ score }) => score);
      const [letter] = toTiles(rack);
      expect([hooks.counts[letter], hooks.topScores[letter]]).toEqual([scores.length, Math.max(0, ...scores)]);
    }
  }
});

test('a player who leads minds an open board more than one who trails', async () => {
  const engine = localEngine(standard);
  const weightWith = async (scores) => {
    const query = { ranking: 'score' };
    const { suggestions } = await advise(engine, { ...playedPositions(5, 15)[6], scores }, query);
    return sum(suggestions.map(({ boardValue }) => Math.abs(boardValue)));
  };
  expect(await weightWith([200, 100])).toBeGreaterThan(await weightWith([100, 200]));
});

test('with an empty bag, the first turn is mostly the best, and no long search changes its figures', async () => {
  const engine = localEngine(standard);
  const losses = [];
  for (const { board, rack, value } of readFixture('endgames').slice(0, 8)) {
    const position = toPosition({ board, rack });
    const before = await advise(engine, position);
    const { action } = before.suggestions[0];
    losses.push(value - (await engine.rate({ position, action, ranking: 'equity', ms: 100_000 })).value);
    expect(await advise(engine, position)).toEqual(before);
  }
  expect(losses.filter((loss) => loss === 0).length).toBeGreaterThan(losses.length / 2);
});

test('with the last tiles in the bag, a turn has one value in any list and when rated', async () => {
  const engine = localEngine(standard);
  const games = [0, 1, 2, 3].flatMap((seed) => playedPositions(seed, 11));
  const position = { ...games.find((one) => bagSize(one) === 2 || bagSize(one) === 3), scores: [200, 205] };
  const { suggestions } = await advise(engine, position);
  const equities = suggestions.map(({ equity }) => equity);
  expect(equities).toEqual(equities.toSorted((a, b) => b - a));
  expect((await advise(engine, position, { limit: 1 })).suggestions).toEqual([suggestions[0]]);

  const { action, equity } = suggestions.find((one) => one.action.kind === 'play');
  expect((await engine.rate({ position, action, ranking: 'equity', ms: 0 })).value).toBeCloseTo(equity, 1);
  const filtered = await advise(engine, position, { filter: { square: action.tiles[0] } });
  expect(filtered.suggestions.find((one) => formatAction(one.action) === formatAction(action)).equity).toBeCloseTo(
    equity,
  );
});
