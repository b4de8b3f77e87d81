import { expect, test } from 'vitest';
import { formatAction } from '@/game/move';
import { toPosition } from '@/game/position';
import { exploredListOf, triedMove, withMoves } from '@/session/explore/explored-list';
import { exploringOf } from '@/session/explore/exploring';
import { rankMoves } from '@/session/ranking';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import { engineForPlayouts } from '@/tests/support/local-engine';
import { standard } from '@/tests/support/positions';
import { RunningTab } from '@/tests/support/running-tab';
import { down, TestSession } from '@/tests/support/test-session';

const position = toPosition({ ...MIDGAME, scores: [200, 210] });
const ZEN = { kind: 'play', tiles: down(8, 13, 'ZE'), score: 26 };
const isFalling = (figures) => figures.every((figure, index) => index === 0 || figure <= figures[index - 1]);

test('a tried play takes its place on the list’s own scale, and moves no other figure', async () => {
  const engine = engineForPlayouts(standard);
  const advice = await engine.advise({ position, ranking: 'equity', limit: 10 });
  const list = rankMoves(position, advice, 'equity', await engine.lookAhead({ position, ms: 200 }));
  const [first, turn] = await engine.compare({ position, actions: [list.moves[0].suggestion.action, ZEN], ms: 30_000 });
  const { measure, moves } = withMoves(list, [triedMove(position, list, { turn, first })]);
  expect([measure, isFalling(moves.map(({ chance }) => chance))]).toEqual(['chance', true]);
  expect(moves.filter(({ key }) => key !== formatAction(ZEN))).toEqual(list.moves);
  expect(moves[0].chance - moves.at(-1).chance).toBeCloseTo(first.winChance - turn.winChance, 1);
});

test('a review’s list has its best turn first, and the turn made behind it by the loss', async () => {
  const engine = engineForPlayouts(standard);
  const review = await engine.review({ position, action: ZEN, ranking: 'equity', ms: 200 });
  const { moves } = exploredListOf(
    position,
    await engine.advise({ position, ranking: 'equity', limit: 10 }),
    'equity',
    review,
  );
  expect([moves[0].key, isFalling(moves.map(({ value }) => value))]).toEqual([formatAction(review.rating.best), true]);
  expect(moves[0].value - moves.find(({ key }) => key === formatAction(ZEN)).value).toBeCloseTo(review.rating.loss);
});

test('a filtered list keeps the scale and the figures of the whole one', async () => {
  const tab = await RunningTab.open({ settings: { lookAhead: true } });
  await tab.show({ ...MIDGAME, scores: [200, 210], turn: 'me' });
  const whole = tab.plays.list;
  await tab.send({ type: 'filterChosen', filter: { length: 4 } });
  const { measure, moves } = tab.plays.list;
  expect([whole.measure, measure, isFalling(moves.map(({ chance }) => chance))]).toEqual(['chance', 'chance', true]);
  expect(moves[0].chance).toBe(whole.moves.find(({ key }) => key === moves[0].key).chance);
});

test('exploring ends with the turn', () => {
  const session = new TestSession();
  session.show(MIDGAME);
  session.send({ type: 'exploringChosen', exploring: { action: ZEN } });
  session.show({ ...MIDGAME, rack: [...MIDGAME.rack].reverse().join('') });
  expect(exploringOf(session.state)).toEqual({ action: ZEN });
  session.show({ board: boardWith('CAT'), rack: 'DEGINOS' });
  expect(exploringOf(session.state)).toBeUndefined();
});
