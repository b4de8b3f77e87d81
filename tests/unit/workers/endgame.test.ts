import { describe, expect, test, vi } from 'vitest';
import { lookAheadUntilProved } from '@/cli/engine/until-proved';
import { withTiles } from '@/game/board';
import { formatAction, formatMove, scoreOf, tilesKept } from '@/game/move';
import { toPosition } from '@/game/position';
import { ALL_RULES, rulesOf } from '@/game/rule-sets';
import { faceValue, hasLastTurns } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import { hurriedHandle, localEngine, localHandle } from '@/tests/support/local-engine';
import { playsOf, positionValue, smallEndgame, turnValue } from '@/tests/support/minimax';
import { lexiconOf, quickGame, readFixture, someWords, standard } from '@/tests/support/positions';
import { Gaps } from '@/workers/endgame/gaps';
import { FULL_EFFORT, Negamax, SMALL } from '@/workers/endgame/negamax';
import { UNBOUNDED } from '@/workers/endgame/ply';
import { runProbe } from '@/workers/endgame/probes';
import { RootTurns } from '@/workers/endgame/root-turns';
import { SlowPlayBound } from '@/workers/endgame/slow-play';
import { Grid } from '@/workers/search/grid';
import { toTiles } from '@/workers/search/rack';
import { Shard } from '@/workers/shard';

const PLENTY_OF_TIME = 100_000;
/** With few words, tiles get stuck and passes matter. */
const fewWords = lexiconOf(someWords.filter((_, index) => index % 6 === 0));
const GOING_OUT = ALL_RULES.filter((rules) => !hasLastTurns(rules));
const [slowPlayed, unproved] = readFixture('endgames-hard').map(toPosition);

test('proves the reference values, with a legal line of play that gives each', async () => {
  const engine = localEngine(standard, localHandle, { coreCount: 2 });
  for (const { id, value, ...fields } of ['endgames', 'endgames-rules'].flatMap(readFixture)) {
    let position = toPosition(fields);
    const rules = rulesOf(position);
    const [best] = (await lookAheadUntilProved(engine, { position, ms: PLENTY_OF_TIME })).ratedMoves;
    expect([best.value, best.exact], id).toEqual([value, true]);

    let [other, gain, side] = [unseenTiles(position), 0, 1];
    for (const action of [best.action, ...best.line]) {
      if (action.kind === 'play')
        expect(playsOf(position, standard).map(formatMove), id).toContain(formatAction(action));
      const kept = tilesKept(position.rack, action);
      gain += side * (scoreOf(action) + (kept === '' && !hasLastTurns(rules) ? 2 * faceValue(rules, other) : 0));
      [position, other, side] = [
        { ...position, board: withTiles(position.board, action.tiles ?? []), rack: other },
        kept,
        -side,
      ];
    }
    const endsInPasses = (best.line.at(-1) ?? best.action).kind === 'pass' && rules.scoreless?.losesOwnRack;
    const racks = endsInPasses ? side * (faceValue(rules, other) - faceValue(rules, position.rack)) : 0;
    expect(gain + racks, id).toBe(value);
  }
});

test.each(GOING_OUT)(
  'agrees with plain minimax in $name, after any passes, on any workers, however interrupted',
  async (rules) => {
    const engines = [
      localEngine(fewWords, hurriedHandle, { coreCount: 3 }),
      localEngine(fewWords, localHandle, { coreCount: 1 }),
    ];
    for (let seed = 0; seed < 18; seed++) {
      const [position, scorelessTurns] = [smallEndgame(seed, rules), seed % rules.scoreless.turns];
      const turns = [...playsOf(position, fewWords), { kind: 'pass' }];
      const worth = (turn) => turnValue(position, unseenTiles(position), turn, fewWords, scorelessTurns) + 0;
      const values = new Map(turns.map((turn) => [formatAction(turn), worth(turn)]));
      const { ratedMoves } = await engines[seed % 2].lookAhead({ position, scorelessTurns, ms: PLENTY_OF_TIME });
      const leading = [...values.values()].sort((a, b) => b - a).slice(0, 6);
      expect(ratedMoves.map(({ value, exact }) => [value + 0, exact])).toEqual(leading.map((value) => [value, true]));
      for (const { action, value, line } of ratedMoves) {
        expect(value + 0).toBe(values.get(formatAction(action)));
        const passes = [action, ...line].reduce((count, { kind }) => (kind === 'pass' ? count + 1 : 0), scorelessTurns);
        expect([0, rules.scoreless.turns]).toContain(passes);
      }
    }
  },
);

describe.each(GOING_OUT)('in $name, against a tile that is hard to play', (rules) => {
  const racks = [
    ['AEST', 'Q'],
    ['?OD', 'V'],
    ['EERN', 'Q'],
    ['AIL', 'QTO'],
    ['OOHM', 'CV'],
    ['?AT', 'QE'],
  ];
  const cases = racks.map(([rack, other], seed) => ({
    position: { ...quickGame(rules, seed).at(-1), rack },
    other,
  }));
  const rootOf = (negamax, { position, other }) => {
    const grid = new Grid().load(position, fewWords.playable);
    const [moverTiles, otherTiles] = [position.rack, other].map(toTiles);
    return negamax.setRoot({ grid, moverTiles, otherTiles, mover: 0, scorelessTurns: 0 })[0];
  };

  test('every bound that the search proves is the one that plain minimax gives', () => {
    const negamax = new Negamax(SMALL);
    for (const one of cases) {
      const value = positionValue(one.position, one.other, fewWords);
      const reaches = (target) => {
        negamax.forget();
        for (;;) {
          negamax.begin(fewWords, 0);
          rootOf(negamax, one);
          const found = negamax.value(FULL_EFFORT, target - 1, target);
          if (!negamax.isInterrupted) return negamax.isProved && found >= target;
        }
      };
      expect([value - 9, value, value + 1, value + 9].map(reaches)).toEqual([true, true, false, false]);
    }
  });

  test('the bound on slow play is never below the best way to lay the tiles, and mostly just that', () => {
    const slowest = (position, other) =>
      position.rack === ''
        ? 2 * other
        : Math.max(
            rules.scoreless.losesOwnRack ? other - faceValue(rules, position.rack) : 0,
            ...playsOf(position, fewWords).map((play) => {
              const next = { ...position, board: withTiles(position.board, play.tiles) };
              return play.score + slowest({ ...next, rack: tilesKept(position.rack, play) }, other);
            }),
          );
    const negamax = new Negamax(SMALL);
    negamax.begin(fewWords, PLENTY_OF_TIME);
    const gaps = new Gaps();
    const tight = cases.filter((one) => {
      const most = slowest(one.position, faceValue(rules, one.other));
      const bound = new SlowPlayBound(negamax, gaps, rootOf(negamax, one));
      expect(bound.mayExceed(0, most - 1)).toBe(true);
      return !bound.mayExceed(0, most);
    });
    expect(tight.length).toBeGreaterThan(cases.length / 2);
  });
});

test('an endgame in which a rack is played out slowly against the Q is proved', async () => {
  const query = { position: slowPlayed, ms: PLENTY_OF_TIME };
  const [best] = (await lookAheadUntilProved(localEngine(standard, localHandle, { coreCount: 1 }), query)).ratedMoves;
  expect([best.value, best.exact]).toEqual([52, true]);
});

describe('a probe', () => {
  const probe = { effort: FULL_EFFORT, floor: -UNBOUNDED, ceiling: UNBOUNDED };

  test.each([-20, 6, 7, 8, 40])('finds the value from a guess of %i with null windows alone', (guess) => {
    const search = vi.fn((_, alpha, beta) => Math.max(alpha, Math.min(beta, 7)));
    expect(runProbe({ isProved: true }, { ...probe, guess }, search)).toEqual({ value: 7, lower: 7, upper: 7 });
    expect(search.mock.calls.filter(([, alpha, beta]) => beta - alpha !== 1)).toEqual([]);
  });

  test('ends, and proves nothing, where estimates disagree', () => {
    const contrary = (_, alpha) => (alpha < 10 ? 30 : -30);
    const finding = runProbe({ isProved: false }, { ...probe, guess: 0 }, contrary);
    expect(finding).toMatchObject({ lower: -UNBOUNDED, upper: UNBOUNDED });
  });
});

const quick = readFixture('endgames').find(({ id }) => id === 'endgame-20');

test('with the scores, a proved endgame is won, tied or lost for certain', async () => {
  const engine = localEngine(standard);
  const endingWith = async (lead) => {
    const position = toPosition({ ...quick, scores: [300 + lead, 300] });
    const [{ winChance, outcome }] = (await engine.lookAhead({ position, ms: PLENTY_OF_TIME })).ratedMoves;
    return `${outcome} ${winChance}`;
  };
  const endings = await Promise.all([-1, 0, 1].map((by) => endingWith(by - quick.value)));
  expect(endings).toEqual(['loss 0', 'tie 0.5', 'win 1']);
});

test('with the scores, the first proof asks only whether the game is won', () => {
  const turns = new RootTurns({ turns: Int32Array.of(11, 12), signatures: Int32Array.of(1, 2) }, 5);
  let batch = turns.take(0);
  for (; batch.probes[0].effort < FULL_EFFORT; batch = turns.take(0)) {
    const estimate = ({ turn }) => ({ value: turn === 11 ? 30 : 10, lower: -UNBOUNDED, upper: UNBOUNDED });
    turns.record(0, batch, batch.probes.map(estimate));
  }
  expect(batch.probes).toMatchObject([{ turn: 11, ceiling: 6 }]);
  turns.record(0, batch, [{ value: 8, lower: 8, upper: UNBOUNDED }]);
  const [first] = turns.shown();
  expect([turns.outcomeOf(first), first.value, turns.solved]).toEqual(['win', 30, []]);
});

test('nothing is exact from an uncertain reading or an unknown layout', async () => {
  const engine = localEngine(standard);
  const scores = [400, 300];
  const unknownLayout = toPosition({ ...quick, scores, premiums: quick.board.map(() => '.'.repeat(15)) });
  for (const query of [{ position: toPosition({ ...quick, scores }), uncertain: true }, { position: unknownLayout }]) {
    const { method, ratedMoves } = await engine.lookAhead({ ...query, ms: PLENTY_OF_TIME });
    expect([method, ratedMoves.some(({ exact, outcome }) => exact || outcome)]).toEqual(['endgame', false]);
  }
});

test('with no time, it gives its best so far and does not call it exact', async () => {
  const [best] = (await localEngine(standard).lookAhead({ position: unproved, ms: 0 })).ratedMoves;
  expect([best.action.kind, best.exact]).toEqual(['play', false]);
});

test('a long search uses a worker for each core, lets instant requests through, and stops on an abort', async () => {
  const probes = [];
  const spawn = () => {
    const shard = new Shard();
    probes.push(vi.spyOn(shard, 'probeTurns'));
    return localHandle(shard);
  };
  const [engine, stop] = [localEngine(standard, spawn, { coreCount: 2 }), new AbortController()];
  const counts = () => probes.map(({ mock }) => mock.calls.length);
  const analysis = engine.lookAhead({ position: unproved, ms: 1e9 }, { signal: stop.signal });
  await vi.waitFor(() => expect(counts().map((count) => count > 3)).toEqual([true, true, false, false]), 60_000);
  const query = { position: slowPlayed, ranking: 'equity', limit: 1 };
  expect((await engine.advise(query)).suggestions).toHaveLength(1);

  stop.abort(new Error('A new position'));
  await expect(analysis).rejects.toThrow('A new position');
  await engine.advise(query);
  const atRest = counts();
  await engine.advise(query);
  expect(counts()).toEqual(atRest);
});
