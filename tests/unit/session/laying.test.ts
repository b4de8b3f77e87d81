import { expect, test } from 'vitest';
import { toPosition } from '@/game/position';
import { actionOf, NOTHING_LAID, nextLaying, waitsForLetter } from '@/session/explore/laying';
import { boardWith } from '@/tests/support/boards';
import { across, down } from '@/tests/support/test-session';

const position = toPosition({ board: boardWith('CAT'), rack: 'BERSST?' });
const tap = (row, col) => ({ type: 'squareTapped', square: { row, col } });
const slot = (tile) => ({ type: 'slotTapped', slot: position.rack.indexOf(tile) });
const drop = (tile, square) => ({ type: 'dropped', slot: position.rack.indexOf(tile), square });
const type = (letters) => [...letters].map((letter) => ({ type: 'typed', letter }));
const after = (...events) => events.flat().reduce((laying, event) => nextLaying(position, laying, event), NOTHING_LAID);
const tilesAfter = (...events) => actionOf(position, after(...events))?.tiles;

test('a word gives the same tiles however it is laid', () => {
  const scatter = [...across(7, 6, 'S'), ...across(7, 10, 'TER')];
  expect(tilesAfter(tap(7, 6), type('SCATTER'))).toEqual(scatter);
  expect(tilesAfter(tap(7, 6), type('STER'))).toEqual(scatter);
  expect(tilesAfter(tap(7, 6), [...'STER'].map(slot))).toEqual(scatter);
  expect(tilesAfter(slot('S'), tap(7, 6), [...'TER'].map(slot))).toEqual(scatter);
  expect(tilesAfter(scatter.toReversed().map(({ letter, ...square }) => drop(letter, square)))).toEqual(scatter);
});

test('a second tap on the square turns the direction, and so does a second tile below the first', () => {
  expect(tilesAfter(tap(6, 8), tap(6, 8), type('BAT'))).toEqual([...down(6, 8, 'B'), ...down(8, 8, 'T')]);
  expect(tilesAfter(drop('S', { row: 7, col: 10 }), drop('E', { row: 8, col: 10 }), type('T'))).toEqual(
    down(7, 10, 'SET'),
  );
});

test('a blank stands in for a letter that the rack lacks, once, and asks for its letter when it is laid itself', () => {
  expect(tilesAfter(tap(7, 10), type('SSSS'))).toEqual(across(7, 10, 'SSs'));
  const waiting = after(tap(7, 10), slot('?'));
  expect([waitsForLetter(waiting), actionOf(position, waiting)]).toEqual([true, null]);
  expect(tilesAfter(tap(7, 10), type('?S'))).toEqual(across(7, 10, 's'));
  expect(tilesAfter(tap(7, 10), type('?S'), drop('?', { row: 7, col: 6 }))).toEqual(across(7, 6, 's'));
});

test('a tile goes back by a tap, by Backspace or by a drop beside the board, and never lands on another', () => {
  for (const undo of [tap(7, 11), slot('E'), { type: 'erased' }, drop('E', null)])
    expect(tilesAfter(tap(7, 10), type('SE'), undo)).toEqual(across(7, 10, 'S'));
  for (const square of [
    { row: 7, col: 7 },
    { row: 7, col: 10 },
  ])
    expect(tilesAfter(tap(7, 10), type('S'), drop('E', square))).toEqual(across(7, 10, 'S'));
  expect(tilesAfter(tap(0, 14), type('BE'))).toEqual(across(0, 14, 'B'));
});

test('the tiles of a swap are typed or tapped', () => {
  const swap = after(tap(7, 10), type('T'), { type: 'swapBegun' }, type('SSSQ'), slot('B'), slot('E'), slot('E'));
  expect(actionOf(position, swap)).toEqual({ kind: 'swap', tiles: 'BSS' });
});
