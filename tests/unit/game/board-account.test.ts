import { describe, expect, test } from 'vitest';
import { emptyBoard, tilesOn } from '@/game/board';
import { parseBoardText } from '@/game/board-text';
import { boardWith, MIDGAME } from '@/tests/support/boards';

const { board } = MIDGAME;
const WITH_BLANK = board.with(7, '.....FoRGET....');
const json = JSON.stringify;
const cells = board.map((row) => [...row].map((cell) => cell.replace('.', '')));
const labelled = [['Row', ...'ABCDEFGHIJKLMNO'], ...cells.map((row, at) => [at + 1, ...row])];
const csv = (rows) => `${rows.join('\n')}\n`;
const cropped = (rows, height, width) => csv(rows.slice(0, height).map((row) => row.slice(0, width)));
const tilesAs = (write) =>
  tilesOn(WITH_BLANK).map(({ row, col, letter }) => write(row, col, letter.toUpperCase(), letter === 'o'));
const causeOf = (text) => {
  const typed = parseBoardText(text);
  return (typed.ok ? typed.doubt : typed.problem)?.message;
};

describe('a reading accounts for the whole file', () => {
  test.each([
    ['its last column', cropped(cells, 15, 14)],
    ['its last rows', cropped(cells, 11, 15)],
    ['both', cropped(cells, 11, 14)],
    ['its last column, with labels', cropped(labelled, 16, 15)],
    ['both, with labels', cropped(labelled, 12, 15)],
  ])('a sheet may lack %s', (_, text) => {
    expect(parseBoardText(text)).toMatchObject({
      board,
      doubt: undefined,
      notes: [expect.stringContaining('15 × 15')],
    });
  });

  test('fifteen rows are no small board, though the tiles would fit one', () => {
    const narrow = board.with(10, '.........TO....');
    const rows = narrow.map((row, at) => [at + 1, ...[...row.slice(0, 11)].map((cell) => cell.replace('.', ''))]);
    expect(parseBoardText(csv(rows)).board).toEqual(narrow);
    expect(parseBoardText(csv(rows.map((row) => row.slice(1)))).board).toEqual(narrow);
  });

  test('Wordfeud gives the column first, and a note says so', () => {
    const tiles = tilesAs((row, col, letter, isBlank) => [col, row, letter, isBlank]);
    const typed = parseBoardText(json({ game: { board: 0, last_move: { move: tiles.slice(-5) }, tiles } }));
    expect(typed).toMatchObject({ board: WITH_BLANK, doubt: undefined });
    expect(typed.notes.join()).toContain('with the column first');
  });

  test('cells lie where their own rows and columns say', () => {
    const columns = cells.map((_, col) => cells.map((texts, row) => ({ row, col, letter: texts[col] })));
    expect(parseBoardText(json(columns)).board).toEqual(board);
  });

  test('signs among named premiums count as plain squares, with a note', () => {
    const rows = cells.with(0, ['QW', '#', ...Array(11).fill(''), '#', 'QW']);
    const typed = parseBoardText(csv(rows.with(14, rows[0])));
    expect(typed.premiums[0]).toBe('Q.............Q');
    expect(typed.notes).toEqual(['These were taken as plain squares: "#".']);
  });

  test.each([
    ['a play that is on the board', `${csv(board)}Last move: 11J TOKEN`],
    ['a blank on the rack', `${csv(board)}Rack: AEINRS and a blank`],
    ['a legend', `${csv(board)}(lowercase = blank)`],
    ['no blanks', json({ board, blanks: [], blanksUnknown: false })],
    ['the right size', json({ size: 15, board })],
    ['an earlier state', json({ board, before: board.with(3, '.'.repeat(15)) })],
  ])('%s is left out with a note', (_, text) => {
    expect(parseBoardText(text)).toMatchObject({
      board,
      doubt: undefined,
      notes: [expect.stringContaining('left out')],
    });
  });

  const word = { word: 'PLANT', row: 7, column: 7, direction: 'across' };
  test.each([
    ['Whole words and moves are not read', json({ size: 15, words: [word] })],
    ['"moves" places words or tiles, such as "PLANT"', json({ board: emptyBoard(15), moves: [word] })],
    ['such as "PLANT"', json([...tilesOn(boardWith('CAT')), { ...word, row: 3 }])],
    ['such as "HAZE"', `${csv(board)}L1 HAZE`],
    ['"second" holds other tiles', json({ first: board, second: boardWith('CAT') })],
    ['"pending" holds other tiles', json({ board, pending: [{ row: 1, col: 1, letter: 'Z' }] })],
    ['The entry', json([...tilesOn(boardWith('CAT')), { row: 7, col: 8, letter: 'O' }])],
    ['"Blank at G8", may mark a blank', `${csv(board)}Blank at G8`],
    ['"blanks" may mark a blank', json({ board, blanks: [[7, 6]] })],
    ['"blanks = [(7, 6)]" may mark a blank', `board = ${json(board)}\nblanks = [(7, 6)]`],
    ['"sub":true may mark a blank', json(tilesAs((row, col, letter, sub) => ({ row, col, letter, sub })))],
    ['value 1 may mark a blank', json(tilesAs((row, col, letter, isBlank) => [row, col, letter, Number(isBlank)]))],
    ['3 tiles are marked as blanks', csv(board).replace('FOR', '(F)(O)(R)')],
    ['"size" gives a size of 13', json({ size: 13, tiles: tilesOn(boardWith('CAT')) })],
    ['gives a size of 11', `Board, 11 x 11\n${csv(board)}`],
    ['The labels count 15', `ABCDEFGHIJKLMNO\n${csv(boardWith('CAT', 11))}`],
    ['Line 1, "Row,B,A,C', csv(labelled.map((row) => row.with(1, row[2]).with(2, row[1])))],
    ['out of order', csv(labelled.with(4, labelled[5]).with(5, labelled[4]))],
    ['16 rows of 15 squares', csv(cells.toSpliced(3, 0, cells[0].with(0, 'Values')))],
    ['30 rows of 15 squares', csv([...board, ...boardWith('CAT')])],
    [
      '21 rows of 21 squares',
      csv(
        emptyBoard(21).map((_, row) =>
          Array(21)
            .fill('')
            .fill('A', 7, row === 7 ? 11 : 0),
        ),
      ),
    ],
    ['No board was found', json({ columns: board })],
  ])('the rest is refused or put in doubt: %s', (cause, text) => {
    expect(causeOf(text)).toContain(cause);
  });
});

test.each([
  ['the text is empty', '\n'.repeat(200_000)],
  ['the limit is 200 kB', '.'.repeat(200_001)],
  ['20 kB of other text', '\n'.repeat(100_000) + csv(board)],
  ['3000 characters', '.'.repeat(3001)],
  ['more than 20 deep', '['.repeat(20_000) + ']'.repeat(20_000)],
])('a limit is named: %s', (cause, text) => {
  expect(causeOf(text)).toContain(cause);
});

test('empty lines after a board do not count towards the limit', () => {
  expect(parseBoardText(csv(board) + '\n'.repeat(190_000)).board).toEqual(board);
});
