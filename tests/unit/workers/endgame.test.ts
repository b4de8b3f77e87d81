import { expect, test } from 'vitest';
import { withTiles } from '@/game/board';
import { formatAction, formatMove, scoreOf, tilesKept } from '@/game/move';
import { toPosition } from '@/game/position';
import { faceValue } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import { Shard } from '@/workers/shard';
import { localEngine } from './support/local-engine';
import { playsOf, smallEndgame, turnValue } from './support/minimax';
import { lexiconOf, readFixture, someWords, standard } from './support/positions';

const PLENTY_OF_TIME = 100_000;

/** Slices of no time at all interrupt the search after every position that it finishes. */
function solve(shard, lexicon, position, endgameId, ms, isEnough = (report) => report.isDone) {
  let report = null;
  do report = shard.advanceEndgame(lexicon, position, { endgameId, progress: report?.progress, ms });
  while (!isEnough(report));
  return report.ratedMoves;
}

test('proves the reference values, with a legal line of play that gives each', () => {
  const shard = new Shard();
  for (const [endgameId, { id, board, rack, value }] of readFixture('endgames').entries()) {
    let position = toPosition({ board, rack });
    const [best] = solve(shard, standard, position, endgameId, 50, ({ ratedMoves }) => ratedMoves[0].exact);
    expect(best.value, id).toBe(value);

    let [other, gain, side] = [unseenTiles(position), 0, 1];
    for (const action of [best.action, ...best.line]) {
      if (action.kind === 'play')
        expect(playsOf(position, standard).map(formatMove), id).toContain(formatAction(action));
      const kept = tilesKept(position.rack, action);
      gain += side * (scoreOf(action) + (kept === '' ? 2 * faceValue(other) : 0));
      [position, other, side] = [
        { ...position, board: withTiles(position.board, action.tiles ?? []), rack: other },
        kept,
        -side,
      ];
    }
    expect(gain, id).toBe(value);
  }
});

test('agrees with plain minimax on small seeded endgames, however often it is interrupted', () => {
  const shard = new Shard();
  // With few words, tiles get stuck and passes matter.
  const lexicon = lexiconOf(someWords.filter((_, index) => index % 6 === 0));
  for (let endgameId = 0; endgameId < 16; endgameId++) {
    const position = smallEndgame(endgameId);
    const turns = [...playsOf(position, lexicon), { kind: 'pass' }];
    const values = new Map(
      turns.map((turn) => [formatAction(turn), turnValue(position, unseenTiles(position), turn, lexicon)]),
    );
    const ratedMoves = solve(shard, lexicon, position, endgameId, endgameId % 2 === 0 ? 0 : 50);
    const leading = [...values.values()].sort((a, b) => b - a).slice(0, ratedMoves.length);
    expect(ratedMoves.map(({ value, exact }) => [value + 0, exact])).toEqual(leading.map((value) => [value + 0, true]));
    for (const { action, value } of ratedMoves) expect(value + 0).toBe(values.get(formatAction(action)) + 0);
  }
});

const quick = readFixture('endgames').find(({ id }) => id === 'endgame-20');

test('with the scores, a proved endgame is won or lost for certain', async () => {
  const engine = localEngine(standard);
  const chanceWith = async (lead) => {
    const position = toPosition({ ...quick, scores: [300 + lead, 300] });
    return (await engine.lookAhead({ position, ms: PLENTY_OF_TIME })).ratedMoves[0].winChance;
  };
  expect(await Promise.all([-1, 0, 1].map((by) => chanceWith(by - quick.value)))).toEqual([0, 0.5, 1]);
});

test('nothing is exact from an uncertain reading or an unknown layout', async () => {
  const engine = localEngine(standard);
  const unknownLayout = toPosition({ ...quick, premiums: quick.board.map(() => '.'.repeat(15)) });
  for (const query of [{ position: toPosition(quick), uncertain: true }, { position: unknownLayout }]) {
    const { method, ratedMoves } = await engine.lookAhead({ ...query, ms: PLENTY_OF_TIME });
    expect([method, new Set(ratedMoves.map(({ exact }) => exact))]).toEqual(['endgame', new Set([false])]);
  }
});

test('with no time, it gives its best so far and does not call it exact', async () => {
  const position = toPosition(readFixture('endgames').find(({ id }) => id === 'endgame-31'));
  const [best] = (await localEngine(standard).lookAhead({ position, ms: 0 })).ratedMoves;
  expect([best.action.kind, best.exact]).toEqual(['play', false]);
});
