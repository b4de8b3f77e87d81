import { expect, test } from 'vitest';
import { tilesKept } from '@/game/move';
import { boardOf } from '@/game/record';
import { entriesToReview, turnToReview } from '@/game/review';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { playedRecord, withGap } from './records';

const game = playedRecord(2, WWF_LAYOUTS.fast);

const withEntry = (index, change) => ({
  ...game,
  entries: game.entries.with(index, { ...game.entries[index], ...change }),
});

test('each turn is reviewed in the position that its mover faced, short racks included', () => {
  const turns = entriesToReview(game).map(turnToReview);
  expect(game.entries.at(-1).rack.length).toBeLessThan(7);
  expect(turns.map(({ position, action }) => [position.board, position.rack, action])).toEqual(
    game.entries.map(({ rack, action }, index) => [
      boardOf({ ...game, entries: game.entries.slice(0, index) }),
      rack,
      action,
    ]),
  );
  const [first, second] = game.entries.map(({ scores }) => scores);
  expect(turns.slice(0, 3).map(({ position }) => position.scores)).toEqual([[0, 0], first.toReversed(), second]);
});

test('a turn keeps its own rating', () => {
  const rating = { ranking: 'equity', best: { kind: 'pass' }, loss: 9, exact: false };
  expect(entriesToReview(withEntry(1, { rating }))[1].rating).toBe(rating);
});

test('the tiles kept before a draw are known only from a whole rack at the player’s last turn', () => {
  const keptIn = (record) => entriesToReview(record).map(({ keptBefore }) => keptBefore);
  const [{ rack, action }] = game.entries;
  expect(keptIn(game).slice(0, 3)).toEqual(['', '', tilesKept(rack, action)]);
  expect([keptIn(withEntry(0, { rack: null }))[2], keptIn(withGap(game, 0, 2))[1]]).toEqual([undefined, undefined]);
});

test('a gap, an unknown rack and a part of a rack have no position and no rating', () => {
  const last = game.entries.length - 1;
  for (const [index, record] of [
    [1, withGap(game, 1, 3)],
    [1, withEntry(1, { rack: null })],
    [1, withEntry(1, { rack: game.entries[1].rack.slice(1) })],
    [last, withEntry(last, { rack: game.entries[last].rack.slice(1) })],
  ]) {
    expect(entriesToReview(record)[index]).toMatchObject({ position: null, rating: null });
  }
});

test('a short rack after a gap is whole where the bag is empty', () => {
  const [, turn] = entriesToReview(withGap(game, 0, game.entries.length - 1));
  expect(turnToReview(turn).position.rack).toBe(game.entries.at(-1).rack);
});
