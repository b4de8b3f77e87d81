import { describe, expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { CROSSPLAY, LEXULOUS, SCRABBLE, WORDFEUD } from '@/game/other-rules';
import { WWF, WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { describeOtherGame, findOtherGameSign, OTHER_GAME_SIGNS } from '@/game/which-game';

const printedBy = (values, letters) => [...letters].map((letter) => ({ letter, value: values[letter] }));
const oddLayout = (size) =>
  emptyBoard(size).map((line, row) => line.replace(/./g, (_, col) => 'd.t..D.q.T...'[(row * row + 3 * col) % 13]));

function signOf(premiums, printed = [], { letters = '', rack = null } = {}) {
  const size = premiums.length;
  const tiles = [...letters].map((letter, index) => ({ row: 5 + Math.floor(index / size), col: index % size, letter }));
  return findOtherGameSign({ board: withTiles(emptyBoard(size), tiles), premiums, rack }, printed);
}

describe('this game', () => {
  test.each([...Object.entries(WWF_LAYOUTS), ['odd and small', oddLayout(11)], ['odd and large', oddLayout(15)]])(
    'may have the layout %s, with or without values',
    (_, layout) => {
      expect(signOf(layout)).toBeUndefined();
      expect(signOf(layout, printedBy(WWF.values, 'WALKING'))).toBeUndefined();
    },
  );

  test('may have a premium at the centre', () => {
    expect(signOf(withTiles(WWF_LAYOUTS.classic, [{ row: 7, col: 7, letter: 'D' }]))).toBeUndefined();
  });

  test('survives blanks, one misread letter, and a misread copy among right ones', () => {
    const misread = [...printedBy(WWF.values, 'NNAT'), ...printedBy({ N: 1, B: 3, Q: 0, Z: 0 }, 'NBQZ')];
    expect(signOf(WWF_LAYOUTS.classic, misread)).toBeUndefined();
  });

  test('is known by its values on another game’s layout, but not by those that both games have', () => {
    expect(signOf(SCRABBLE.layout, printedBy(WWF.values, 'QUICKLY'))).toBeUndefined();
    expect(signOf(SCRABBLE.layout, printedBy(WWF.values, 'ROASTED'))).toBe('layout');
  });
});

describe.each(Object.entries({ SCRABBLE, WORDFEUD, CROSSPLAY, LEXULOUS }))('%s', (_, { layout, values }) => {
  test('is known by its layout, with part of it covered or not understood', () => {
    expect(signOf(layout)).toBe('layout');
    const partlyRead = layout.map((line, row) => (row === 0 ? line.replace(/\w/g, '?') : line));
    expect(signOf(partlyRead, [], { letters: 'RETAINSOLD' })).toBe('layout');
  });

  test('is known by its values on any layout', () => {
    expect(signOf(WWF_LAYOUTS.classic, printedBy(values, 'HYMNAL'))).toBe('values');
  });

  test('is known by one odd value on a random layout', () => {
    expect(signOf(oddLayout(15), printedBy(values, 'RAIN'))).toBe('values');
  });
});

describe('tiles', () => {
  test('tell another game on a strange layout, once blanks cannot explain them', () => {
    expect(signOf(oddLayout(15), [], { letters: 'ZZZ' })).toBeUndefined();
    expect(signOf(oddLayout(15), [], { letters: 'ZZZ', rack: '?' })).toBe('tiles');
    expect(signOf(oddLayout(15), [], { rack: 'RETAINED' })).toBe('tiles');
  });

  test('do not outweigh this game’s layout or values', () => {
    expect(signOf(WWF_LAYOUTS.classic, [], { letters: 'ZZZZ' })).toBeUndefined();
    expect(signOf(oddLayout(11), printedBy(WWF.values, 'HYMNAL'), { letters: 'ZZZZ' })).toBeUndefined();
  });
});

test.each(OTHER_GAME_SIGNS)('the sign %s has a sentence', (sign) => {
  expect(describeOtherGame(sign)).toMatch(/^This looks like another game: .+\.$/);
});
