import { expect, test } from 'vitest';
import { tilesOn, withTiles } from '@/game/board';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { unseenTiles } from '@/game/unseen';
import { createPendingTracker } from '@/reading/pending-tiles';
import { across, readingOf } from '@/tests/support/readings';

const CAT = across(7, 7, 'CAT');
const last = (...readings) => readings.map(createPendingTracker()).at(-1);

test('tiles that left the rack with none drawn are pending, a blank too', () => {
  const laid = across(7, 10, 'Er');
  expect(last(readingOf(CAT, 'ES?QUIZ'), readingOf([...CAT, ...laid], 'SQUIZ'))).toEqual(
    readingOf(CAT, 'SQUIZ', { pending: laid }),
  );
});

test('a tile is followed through the moment when it is in the hand', () => {
  const laid = across(7, 10, 'S');
  expect(
    last(readingOf(CAT, 'ES?QUIZ'), readingOf(CAT, 'E?QUIZ'), readingOf([...CAT, ...laid], 'E?QUIZ')).pending,
  ).toEqual(laid);
});

test('a refilled rack means that the play was submitted', () => {
  const played = [...CAT, ...across(7, 10, 'S')];
  const after = readingOf(played, 'E?QUIZS');
  expect(last(readingOf(CAT, 'ES?QUIZ'), readingOf(played, 'E?QUIZ'), after)).toEqual(after);
});

test('the opponent’s play is not pending, although the rack holds its letters', () => {
  const after = readingOf([...CAT, ...across(7, 10, 'S')], 'ES?QUIZ');
  expect(last(readingOf(CAT, 'ES?QUIZ'), after)).toEqual(after);
});

test('a rack that cannot be found is empty only once all its tiles are on the board', () => {
  const before = readingOf(CAT, 'RETAINS');
  expect(last(before, readingOf([...CAT, ...across(8, 3, 'RETAINS')], null)).rack).toBe('');
  expect(last(before, readingOf([...CAT, ...across(8, 7, 'RE')], null)).rack).toBeNull();
});

test('the premium under a pending tile is remembered', () => {
  const laid = across(7, 10, 'ER');
  const premiums = withTiles(WWF_LAYOUTS.classic, across(7, 11, '.'));
  expect(last(readingOf(CAT, 'ERSQUIZ'), readingOf([...CAT, ...laid], 'SQUIZ', { premiums })).premiums).toEqual(
    WWF_LAYOUTS.classic,
  );
});

test('with an empty bag, a connected play counts as submitted', () => {
  const set = unseenTiles({ board: readingOf([], '').board, rack: 'SE' }).replaceAll('?', 'e');
  const full = [...set.slice(7)].map((letter, index) => ({ row: 2 + Math.floor(index / 15), col: index % 15, letter }));
  const after = readingOf([...full, ...across(1, 0, 'S')], 'E');
  expect(last(readingOf(full, 'SE'), after)).toEqual(after);
});

test('at first sight, stray tiles are pending only if the rack lacks just that many', () => {
  const tiles = [...CAT, ...across(2, 2, 'QI')];
  expect(last(readingOf(tiles, 'ESUZA')).pending).toEqual(across(2, 2, 'QI'));
  expect(last(readingOf(tiles, 'ESUZAOO')).pending).toEqual([]);
});

test('tiles that only look pending beside a full rack go on the board, marked unsure', () => {
  const reading = last(readingOf(CAT, 'RETAINS', { pending: across(7, 10, 'S') }));
  expect(tilesOn(reading.board)).toHaveLength(4);
  expect(reading).toMatchObject({ pending: [], unsure: [{ row: 7, col: 10 }] });
});
