import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { checkPosition, toPosition } from '@/game/position';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { bagSize, tileSetDoubt, unseenTiles } from '@/game/unseen';
import { boardWith, ENDGAME } from '@/tests/support/boards';

const problemsOf = (input) => {
  const verdict = checkPosition(input);
  return verdict.ok ? [] : verdict.problems;
};
const cat = boardWith('CAT');

describe('the gate', () => {
  test('gives each size its usual layout, and takes small letters in the rack', () => {
    expect(toPosition({ board: cat, rack: 'ab?' })).toEqual({
      rules: 'wwf',
      board: cat,
      rack: 'AB?',
      premiums: WWF_LAYOUTS.classic,
    });
    expect(toPosition({ board: emptyBoard(11), rack: '' }).premiums).toEqual(WWF_LAYOUTS.fast);
  });

  test.each([
    ['malformed', null, /board and a rack/],
    ['malformed', { board: 'CAT', rack: '' }, /list of rows/],
    ['malformed', { board: cat, rack: 7 }, /rack/],
    ['malformed', { board: cat, rack: '', scores: [1, 'two'] }, /scores/],
    ['wrong-size', { board: emptyBoard(13), rack: '' }, /13 rows/],
    ['wrong-size', { board: cat.with(2, '...'), rack: '' }, /Row 3 has 3/],
    ['wrong-size', { board: cat, rack: '', premiums: WWF_LAYOUTS.fast }, /premiums/],
    ['unknown-letter', { board: boardWith('C4T'), rack: '' }, /row 8, column 9/],
    ['unknown-letter', { board: cat, rack: 'AÑ' }, /"Ñ"/],
    ['unknown-premium', { board: cat, rack: '', premiums: WWF_LAYOUTS.classic.with(0, 'x'.padEnd(15, '.')) }, /row 1,/],
    ['rack-too-long', { board: cat, rack: 'AEIOURST' }, /limit is 7/],
    ['not-connected', { board: withTiles(cat, [{ row: 0, col: 0, letter: 'A' }]), rack: '' }, /row 1, column 1/],
    ['not-connected', { board: withTiles(emptyBoard(15), [{ row: 0, col: 0, letter: 'A' }]), rack: '' }, /centre/],
    ['too-many-of-a-letter', { board: boardWith('QI'), rack: 'Q' }, /2 Q tiles, but the game has only 1/],
    ['too-many-blanks', { board: boardWith('CaT'), rack: '??' }, /3 blanks, but the game has only 2/],
  ])('names a %s problem (case %#)', (code, input, message) => {
    expect(problemsOf(input)).toMatchObject([{ code, message: expect.stringMatching(message) }]);
  });

  test('does not count a blank as its letter, nor mind a premium under a tile', () => {
    const premiums = withTiles(WWF_LAYOUTS.classic, [{ row: 7, col: 7, letter: '?' }]);
    expect(problemsOf({ board: boardWith('qI'), rack: 'Q', premiums })).toEqual([]);
  });

  test('lets the player vouch for extra letters, but not for a third blank', () => {
    expect(problemsOf({ board: boardWith('QI'), rack: 'Q', unusualTiles: true })).toEqual([]);
    expect(problemsOf({ board: cat, rack: '???', unusualTiles: true })).toHaveLength(1);
  });

  test('answers any input with a position or a named problem', () => {
    const rows = fc.array(fc.string({ unit: fc.constantFrom(...'....Aq?é'), minLength: 11, maxLength: 11 }), {
      minLength: 11,
      maxLength: 11,
    });
    const near = fc.record(
      { board: rows, rack: fc.string(), premiums: fc.oneof(rows, fc.anything()) },
      { requiredKeys: ['board'] },
    );
    fc.assert(
      fc.property(fc.oneof(fc.anything(), near), (input) => {
        const verdict = checkPosition(input);
        return (
          verdict.ok || (verdict.problems.length > 0 && verdict.problems.every(({ code, message }) => code && message))
        );
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

describe('unseen tiles', () => {
  test('are the set less the board and the rack', () => {
    const position = toPosition({ board: boardWith('QuIZ'), rack: 'JXK?AEE' });
    expect(unseenTiles(position)).toHaveLength(104 - 11);
    expect(unseenTiles(position)).not.toMatch(/[QZJXK?]/);
    expect(bagSize(position)).toBe(104 - 11 - 7);
  });

  test('are the opponent’s rack once the bag is empty', () => {
    const position = toPosition(ENDGAME);
    expect([unseenTiles(position), bagSize(position), tileSetDoubt(position)]).toEqual(['OOSST', 0, undefined]);
  });

  test('are in doubt on an unknown layout, and beside a short rack', () => {
    const premiums = withTiles(WWF_LAYOUTS.classic, [{ row: 0, col: 0, letter: 'Q' }]);
    expect(tileSetDoubt(toPosition({ board: cat, rack: 'AEIOURS', premiums }))).toMatch(/unknown layout/);
    expect(tileSetDoubt(toPosition({ board: cat, rack: 'AE' }))).toMatch(/short/);
  });
});
