import * as v from 'valibot';
import { expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { rememberedGame } from '@/protocol/game-shapes';
import { gamesToDrop, storeGame } from '@/services/storage/remembered-games';
import { MIDGAME } from '@/tests/support/boards';
import { memoryArea } from '@/tests/support/memory-area';
import { TestSession } from '@/tests/support/test-session';
import { range } from '@/utils/statistics';

const session = new TestSession();
session.show(MIDGAME);
const { game } = session;
const many = (count, change = () => ({})) => range(count).map((seenAt) => ({ ...game, seenAt, ...change(seenAt) }));
const dropped = (games) => gamesToDrop(games).map(({ seenAt }) => seenAt);

test('room for a new game is made from the oldest finished one, and else from the oldest', () => {
  expect(dropped(many(199))).toEqual([]);
  expect(dropped(many(200))).toEqual([0]);
  expect(dropped(many(200, (age) => ({ summary: { isOver: age === 50 || age === 90 } })))).toEqual([50]);
});

test('empty boards and oversized games cannot fill the storage', () => {
  expect(dropped(many(22, () => ({ board: emptyBoard(15) })))).toEqual([0, 1]);
  expect(dropped(many(6, () => ({ premiums: ['.'.repeat(1_000_000)] })))).toEqual([0, 1]);
});

test.each([
  ['no position', { positions: [] }],
  ['a tile that no position added', { positions: [{ ...game.positions[0], added: [55] }] }],
  ['a row too few', { premiums: game.premiums.slice(1) }],
  ['an unsure square off the board', { unsure: [225] }],
  [
    'a pinned play of no tiles',
    { turnChoices: { positionKey: '', hintsRevealed: 0, pinned: { kind: 'play', tiles: [], score: 0 } } },
  ],
])('a stored game with %s counts as damaged', (_, damage) => {
  expect([v.is(rememberedGame, game), v.is(rememberedGame, { ...game, ...damage })]).toEqual([true, false]);
});

test('a damaged game is set aside when that game is stored again', async () => {
  const damaged = { version: 1, value: { ...game, id: 'a', board: 7 } };
  const area = memoryArea({ 'game:a': damaged });
  await storeGame(area, { ...game, id: 'a' });
  const items = await area.get(null);
  expect(items['game:a'].value.board).toEqual(game.board);
  expect(Object.values(items)).toContainEqual(damaged);
});
