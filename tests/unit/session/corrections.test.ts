import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { parseBoardText } from '@/game/board-text';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import {
  applyCorrections,
  correctRack,
  correctSquare,
  lastingCorrections,
  NO_CORRECTIONS,
} from '@/session/corrections';
import { boardWith } from '@/tests/support/boards';

const square = { row: 7, col: 8 };
const readingOf = (word, changes = {}) => ({
  board: boardWith(word),
  premiums: WWF_LAYOUTS.classic,
  rack: 'ABC',
  pending: [],
  unsure: [square],
  unsureRack: [0],
  ...changes,
});
const applied = (corrections, reading) => applyCorrections(lastingCorrections(corrections, reading), reading);

describe('a correction', () => {
  const corrected = correctSquare(NO_CORRECTIONS, readingOf('CQT'), square, { letter: 'O' });

  test('of a square lasts while that square looks the same', () => {
    expect(applied(corrected, readingOf('CQTS'))).toMatchObject({ board: boardWith('COTS'), unsure: [] });
    expect(applied(corrected, readingOf('CUT'))).toMatchObject({ board: boardWith('CUT'), unsure: [square] });
    expect(applied(corrected, readingOf('', { board: emptyBoard(11) })).board).toEqual(emptyBoard(11));
  });

  test('can confirm a square, or change a premium', () => {
    const confirmed = correctSquare(NO_CORRECTIONS, readingOf('CAT'), square, {});
    const both = correctSquare(confirmed, readingOf('CAT'), { row: 0, col: 0 }, { premium: 'Q' });
    const result = applied(both, readingOf('CAT'));
    expect([result.board, result.unsure, result.premiums[0][0]]).toEqual([boardWith('CAT'), [], 'Q']);
  });

  test('of the rack outlasts a shuffle and laid tiles, but not a draw', () => {
    const fixed = correctRack(NO_CORRECTIONS, readingOf('CAT'), 'ABG');
    const laid = { rack: 'CA', pending: [{ row: 8, col: 8, letter: 'B' }] };
    expect(applied(fixed, readingOf('CAT', laid))).toMatchObject({ rack: 'ABG', unsureRack: [] });
    expect(applied(fixed, readingOf('CAT', { rack: 'ABD' })).rack).toBe('ABD');
  });

  test('of a rack that cannot be seen lasts until the board changes', () => {
    const typed = correctRack(NO_CORRECTIONS, readingOf('CAT', { rack: null }), 'XYZ');
    expect(applied(typed, readingOf('CAT', { rack: null })).rack).toBe('XYZ');
    expect(applied(typed, readingOf('CATS', { rack: null })).rack).toBeNull();
  });
});

test('unsubmitted tiles go back to the rack, a blank as a blank', () => {
  const pending = [{ row: 8, col: 8, letter: 'x' }];
  expect(applied(NO_CORRECTIONS, readingOf('CAT', { pending })).rack).toBe('ABC?');
});

describe('a typed board', () => {
  test('is read with any line ending, spaces and dashes', () => {
    const text = boardWith('CaFÉ').map((row) => [...row.replaceAll('.', '-')].join(' '));
    expect(parseBoardText(`\n${text.join('\r\n')}\n`)).toEqual({ ok: true, board: boardWith('CaFE'), notes: [] });
  });

  test('in small letters throughout holds no blanks', () => {
    expect(parseBoardText(boardWith('cat').join('\n')).board).toEqual(boardWith('CAT'));
  });

  test('names the row at fault', () => {
    expect(parseBoardText(boardWith('C4T').join('\n')).problem.message).toMatch(/Row 8 holds "4"/);
    expect(parseBoardText(emptyBoard(11).with(1, '..').join('\n')).problem.message).toMatch(/Row 2 has 2/);
  });

  test('gives a board or a message for any text', () => {
    const lines = fc.array(fc.string({ unit: 'binary' }), { maxLength: 16 }).map((rows) => rows.join('\n'));
    const isAnswered = (parsed) => (parsed.ok ? parsed.board.length > 0 : parsed.problem.message !== '');
    fc.assert(
      fc.property(lines, (text) => isAnswered(parseBoardText(text))),
      { seed: 1 },
    );
  });
});
