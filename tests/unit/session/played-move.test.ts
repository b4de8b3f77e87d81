import { expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { playedMove } from '@/session/played-move';
import { boardWith } from '@/tests/browser/panel/positions';

const down = (row, col, letters) => [...letters].map((letter, index) => ({ row: row + index, col, letter }));
const before = { board: boardWith('CAT'), rack: 'ABEGOR?' };
const mine = down(8, 7, 'Ob');
const theirs = down(8, 9, 'IN');

test('finds the player’s move, with its blank', () => {
  expect(playedMove(before, { board: withTiles(before.board, mine), rack: 'ABEGRXY' })).toEqual(mine);
});

test('tells it from a reply that is already on the board', () => {
  expect(playedMove(before, { board: withTiles(before.board, [...mine, ...theirs]), rack: 'ABEGRXY' })).toEqual(mine);
});

test('takes a move that left the rack alone for the opponent’s', () => {
  expect(playedMove(before, { board: withTiles(before.board, down(8, 7, 'AB')), rack: 'ROGEBA?' })).toBeNull();
});

test('says nothing of another game, or of a swap', () => {
  expect(playedMove(before, { board: boardWith('GARB'), rack: 'EO?XYZT' })).toBeNull();
  expect(playedMove(before, { board: emptyBoard(11), rack: 'A' })).toBeNull();
  expect(playedMove(before, { board: before.board, rack: 'ABEGXYZ' })).toBeNull();
});
