import { expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { formatAction, tilesKept } from '@/game/move';
import { toPosition } from '@/game/position';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { scorePlay } from '@/game/scorer';
import { dependsOnDoubt } from '@/session/doubt';
import { boardWith } from '@/tests/support/boards';

const across = (row, col, letters) => [...letters].map((letter, index) => ({ row, col: col + index, letter }));
const down = (row, col, letters) => [...letters].map((letter, index) => ({ row: row + index, col, letter }));
const on = (board, premiums = WWF_LAYOUTS.classic) => ({ board, premiums });
const summary = ({ words, bonus, score }) => [...words.map((word) => `${word.word} ${word.score}`), bonus, score];

test('the centre has no bonus, and the 35 for seven tiles is not multiplied', () => {
  expect(summary(scorePlay(on(emptyBoard(15)), across(7, 7, 'CAT')))).toEqual(['CAT 6', 0, 6]);
  expect(summary(scorePlay(on(emptyBoard(15)), across(7, 7, 'RETAINS')))).toEqual(['RETAINS 16', 35, 51]);
});

test('a premium counts only when first covered', () => {
  expect(summary(scorePlay(on(boardWith('CRATE')), across(7, 12, 'S')))).toEqual(['CRATES 9', 0, 9]);
});

test('a blank scores nothing in either word, and its word premium still counts in both', () => {
  expect(summary(scorePlay(on(boardWith('CART')), down(7, 11, 'sO')))).toEqual(['SO 2', 'CARTS 14', 0, 16]);
});

test('a quadruple square multiplies by four', () => {
  const premiums = withTiles(WWF_LAYOUTS.classic, across(7, 7, 'qQ'));
  expect(scorePlay(on(emptyBoard(15), premiums), across(7, 7, 'ZA')).score).toBe(164);
});

test('actions have a text form, and leave the rest of the rack', () => {
  const play = { kind: 'play', tiles: across(7, 7, 'CaT'), score: 5 };
  expect([play, { kind: 'swap', tiles: 'QUV' }, { kind: 'pass' }].map(formatAction)).toEqual([
    '7,7,C;7,8,a;7,9,T 5',
    'swap QUV',
    'pass',
  ]);
  expect(tilesKept('ACTT?', play)).toBe('AT');
});

test('a play depends on the unsure squares that it covers or touches, and on unsure tiles that it uses', () => {
  const play = scorePlay(on(boardWith('CART')), down(7, 11, 'SO'));
  const depends = (unsure, unsureRack = []) => dependsOnDoubt(play, { unsure, unsureRack, rack: 'SOX' });
  for (const [row, col] of [
    [7, 7],
    [7, 6],
    [9, 11],
    [8, 12],
    [8, 11],
  ])
    expect(depends([{ row, col }])).toBe(true);
  expect([depends([{ row: 8, col: 7 }]), depends([], [2]), depends([], [1])]).toEqual([false, false, true]);
});

test('a mystery square scores as plain, which makes the score a minimum', () => {
  const position = toPosition({ board: emptyBoard(15), rack: 'CAT', premiums: WWF_LAYOUTS.superScore });
  const at = (row) =>
    scorePlay(
      position,
      [...'CAT'].map((letter, index) => ({ row, col: 4 + index, letter })),
    );
  expect([at(5), at(7)]).toMatchObject([
    { score: 6, isMinimum: true },
    { score: 6, isMinimum: false },
  ]);
});
