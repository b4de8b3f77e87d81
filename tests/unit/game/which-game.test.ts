import { describe, expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { RULES } from '@/game/rule-sets';
import { LEXULOUS } from '@/game/rule-sets/looks';
import { WWF, WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { byLetter, defaultLayoutFor, mirrored } from '@/game/rules';
import { underRules, whichGame, withMoreValues } from '@/game/which-game';
import { readingOf } from '@/tests/support/test-session';

const printedBy = ({ values }, letters) => [...letters].map((letter) => ({ letter, value: values[letter] }));
const layoutOf = (id) => defaultLayoutFor(RULES[id], 15);
const randomLayout = (size) =>
  emptyBoard(size).map((line, row) => line.replace(/./g, (_, col) => 'd.t..D.q.T...'[(row * row + 3 * col) % 13]));
/** Solo Challenge has many layouts like this. */
const designedLayout = (size) =>
  mirrored(
    ...randomLayout(size)
      .slice(0, (size + 1) / 2)
      .map((line) => mirrored(...line.slice(0, (size + 1) / 2)).join('')),
  );
const DUTCH = { values: byLetter(0, [1, 4, 5, 2, 1, 4, 3, 4, 2, 4, 3, 3, 3, 1, 1, 4, 10, 2, 2, 2, 2, 4, 5, 8, 8, 5]) };

function verdictOn(premiums, printed = [], { letters = '', rack = null, assumedLayout = false } = {}) {
  const size = premiums.length;
  const tiles = [...letters].map((letter, index) => ({ row: 5 + Math.floor(index / size), col: index % size, letter }));
  return whichGame({ board: withTiles(emptyBoard(size), tiles), premiums, rack, assumedLayout }, printed);
}

describe('Words with Friends', () => {
  const odd = { 'odd and small': randomLayout(11), 'odd and large': designedLayout(15) };
  test.each(Object.entries({ ...WWF_LAYOUTS, ...odd }))(
    'may have the layout %s, with or without values',
    (_, layout) => {
      expect(verdictOn(layout)).toEqual({});
      expect(verdictOn(layout, printedBy(WWF, 'WALKING'))).toEqual({});
    },
  );

  test('may have a premium at the centre', () => {
    expect(verdictOn(withTiles(WWF_LAYOUTS.classic, [{ row: 7, col: 7, letter: 'D' }]))).toEqual({});
  });

  test('survives blanks, one misread letter, and a misread copy among right ones', () => {
    const misread = [...printedBy(WWF, 'NNAT'), ...printedBy({ values: { N: 1, B: 3, Q: 0, Z: 0 } }, 'NBQZ')];
    expect(verdictOn(WWF_LAYOUTS.classic, misread)).toEqual({});
  });

  test('is known by its values on another game’s layout, but not by those that both games have', () => {
    expect(verdictOn(layoutOf('scrabble'), printedBy(WWF, 'QUICKLY'))).toEqual({});
    expect(verdictOn(layoutOf('scrabble'), printedBy(WWF, 'ROASTED'))).toEqual({ rules: 'scrabble' });
  });
});

describe.each(['scrabble', 'wordfeud', 'crossplay'])('%s', (rules) => {
  const layout = layoutOf(rules);

  test('is known by its layout, with part of it covered or not understood', () => {
    expect(verdictOn(layout, printedBy(RULES[rules], 'HYMNAL'))).toEqual({ rules });
    const partlyRead = layout.map((line, row) => (row === 0 ? line.replace(/\w/g, '?') : line));
    expect(verdictOn(partlyRead, [], { letters: 'RETAINSOLD' })).toEqual({ rules });
  });

  test('is not taken for the game whose layout it borrows', () => {
    expect(verdictOn(WWF_LAYOUTS.classic, printedBy(RULES[rules], 'HYMNAL'))).toEqual({ otherGame: 'values' });
    expect(verdictOn(designedLayout(15), printedBy(RULES[rules], 'RAIN'))).toEqual({ otherGame: 'values' });
  });

  test('gets no scores in another language, even where one letter is all that shows it', () => {
    expect(verdictOn(layout, printedBy(DUTCH, 'RAIN'))).toEqual({ otherGame: 'values' });
    expect(verdictOn(layout, printedBy(DUTCH, 'RODE'))).toEqual({ rulesChoices: [rules] });
  });

  test('is offered where its values show and no layout does', () => {
    const printed = printedBy(RULES[rules], 'BUGHILP');
    expect(verdictOn(WWF_LAYOUTS.classic, printed, { assumedLayout: true })).toEqual({ rulesChoices: [rules] });
  });
});

test('Lexulous is recognised, and not played', () => {
  expect(verdictOn(LEXULOUS.layouts[0])).toEqual({ otherGame: 'layout' });
  expect(verdictOn(WWF_LAYOUTS.classic, printedBy(LEXULOUS, 'HYMNAL'))).toEqual({ otherGame: 'values' });
});

test('a random layout is told by its values, and the player is asked where they fit two games', () => {
  expect(verdictOn(randomLayout(15), printedBy(RULES.wordfeud, 'RAIN'))).toEqual({ rules: 'wordfeud' });
  expect(verdictOn(randomLayout(15), printedBy(WWF, 'HYMN'))).toEqual({});
  expect(verdictOn(randomLayout(15), printedBy(WWF, 'RAIN'))).toEqual({ rulesChoices: ['wwf', 'wordfeud'] });
  expect(verdictOn(randomLayout(15), printedBy(DUTCH, 'RODE'))).toEqual({ rulesChoices: ['wwf', 'wordfeud'] });
  expect(verdictOn(randomLayout(15), printedBy(WWF, 'ROASTED'))).toEqual({ rulesChoices: ['wwf', 'wordfeud'] });
  expect(verdictOn(randomLayout(15), printedBy(DUTCH, 'ROASTED'))).toEqual({ otherGame: 'values' });
});

describe('tiles', () => {
  test('tell another game on a strange layout, once blanks cannot explain them', () => {
    expect(verdictOn(designedLayout(15), [], { letters: 'ZZZ' })).toEqual({});
    expect(verdictOn(designedLayout(15), [], { letters: 'ZZZ', rack: '?' })).toEqual({ otherGame: 'tiles' });
    expect(verdictOn(designedLayout(15), [], { rack: 'RETAINED' })).toEqual({ otherGame: 'tiles' });
  });

  test('do not outweigh a known layout or values', () => {
    expect(verdictOn(WWF_LAYOUTS.classic, [], { letters: 'ZZZZ' })).toEqual({});
    expect(verdictOn(randomLayout(11), printedBy(WWF, 'HYMNAL'), { letters: 'ZZZZ' })).toEqual({});
  });
});

test('the star at the centre of a Scrabble board doubles the first word', () => {
  const centre = { row: 7, col: 7 };
  const premiums = withTiles(layoutOf('scrabble'), [{ ...centre, letter: '.' }]);
  const reading = readingOf({ board: emptyBoard(15), rack: 'QUICKLY', premiums, unsure: [centre] });
  expect(underRules(reading, 'scrabble')).toMatchObject({ premiums: layoutOf('scrabble'), unsure: [] });
});

test('values beside a picture can settle its game or put it in doubt', () => {
  const seen = { board: emptyBoard(15), rack: 'RAIN', premiums: randomLayout(15) };
  const open = readingOf({ ...seen, rulesChoices: ['wwf', 'wordfeud'] });
  const told = withMoreValues(open, printedBy(RULES.wordfeud, 'RAIN'));
  expect([told.rules, told.rulesChoices]).toEqual(['wordfeud', undefined]);
  expect(withMoreValues(told, printedBy(WWF, 'ROASTED'))).toBe(told);
  expect(withMoreValues(told, printedBy(DUTCH, 'RAIN')).otherGame).toBe('values');
});
