import { expect, test, vi } from 'vitest';
import { boardOf } from '@/game/record';
import { reviewGame } from '@/game/review';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { playedRecord, withGap } from './records';

const game = playedRecord(2, WWF_LAYOUTS.fast);
const RATING = { ranking: 'equity', best: { kind: 'pass' }, loss: 1, exact: false };

async function review(record, rate = async () => RATING) {
  const reviewed = [];
  for await (const entry of reviewGame(record, rate)) reviewed.push(entry);
  return reviewed;
}

const withEntry = (index, change) => ({
  ...game,
  entries: game.entries.with(index, { ...game.entries[index], ...change }),
});

test('each turn is rated in the position that its mover faced, short racks included', async () => {
  const reviewed = await review(game);
  expect(game.entries.at(-1).rack.length).toBeLessThan(7);
  expect(reviewed.map(({ index, position, rating }) => [index, position.board, position.rack, rating])).toEqual(
    game.entries.map(({ rack }, index) => [
      index,
      boardOf({ ...game, entries: game.entries.slice(0, index) }),
      rack,
      RATING,
    ]),
  );
  const [first, second] = game.entries.map(({ scores }) => scores);
  expect(reviewed.slice(0, 3).map(({ position }) => position.scores)).toEqual([[0, 0], first.toReversed(), second]);
});

test('a turn keeps its own rating', async () => {
  const [own, rate] = [{ ...RATING, loss: 9 }, vi.fn(async () => RATING)];
  expect((await review(withEntry(1, { rating: own }), rate))[1].rating).toBe(own);
  expect(rate).toHaveBeenCalledTimes(game.entries.length - 1);
});

test('a gap, an unknown rack and a part of a rack have no position and no rating', async () => {
  const last = game.entries.length - 1;
  for (const [index, record] of [
    [1, withGap(game, 1, 3)],
    [1, withEntry(1, { rack: null })],
    [1, withEntry(1, { rack: game.entries[1].rack.slice(1) })],
    [last, withEntry(last, { rack: game.entries[last].rack.slice(1) })],
  ]) {
    expect((await review(record))[index]).toMatchObject({ position: null, rating: null });
  }
});

test('a short rack after a gap is whole where the bag is empty', async () => {
  const [, turn] = await review(withGap(game, 0, game.entries.length - 1));
  expect(turn.rating).toEqual(RATING);
});
