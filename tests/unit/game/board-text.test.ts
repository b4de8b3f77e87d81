import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { emptyBoard, tilesOn, withTiles } from '@/game/board';
import { parseBoardText } from '@/game/board-text';
import { RULES } from '@/game/rule-sets';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { defaultLayoutFor, mirrored, PREMIUMS } from '@/game/rules';
import { textOfBoardFile } from '@/game/typed-board/board-file';

const across = (row, col, word) => [...word].map((letter, at) => ({ row, col: col + at, letter }));
const down = (row, col, word) => [...word].map((letter, at) => ({ row: row + at, col, letter }));
const LARGE = withTiles(emptyBoard(15), [
  ...across(7, 7, 'QUIZZeRS'),
  ...down(0, 14, 'BACKLOGS'),
  ...down(7, 9, 'IDOL'),
]);
const SMALL = withTiles(emptyBoard(11), [...across(5, 0, 'WALNuT'), ...down(5, 5, 'TOWELS')]);
const OTHER_LAYOUT = mirrored(
  'T..d...T...d..T',
  '.D...t...t...D.',
  ...Array(5).fill('...............'),
  'T..d.......d..T',
);

const cellsOf = (board, empty = '.') => board.map((row) => [...row].map((cell) => (cell === '.' ? empty : cell)));
const joined = (cells, between = '') => cells.map((row) => row.join(between));
const lines = (rows) => `${rows.join('\n')}\n`;
const letters = (board) => [...'ABCDEFGHIJKLMNO'.slice(0, board.length)];
const numbers = (board, first) => board.map((_, index) => `${index + first}`);
const swapCase = (text) =>
  text.replace(/[a-z]/gi, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
const usual = (board) => (board.length === 15 ? WWF_LAYOUTS.classic : WWF_LAYOUTS.solo);
const marked = (board, markOf, layout = usual(board)) =>
  cellsOf(board).map((row, at) => row.map((cell, col) => (cell === '.' ? markOf(layout[at][col]) : cell)));
const label = (premium) => PREMIUMS[premium].label;
const sign = (signs) => (premium) => signs['.dtDT'.indexOf(premium)];
const ruled = (rows, rule) => [rule, ...rows.flatMap((row) => [row, rule])];
const json = (value) => JSON.stringify(value, null, 1);

const FORMS = {
  dots: (board) => lines(board),
  ...Object.fromEntries(
    [...' 0-_*#·+'].map((empty) => [`"${empty}" for empty`, (board) => lines(joined(cellsOf(board, empty)))]),
  ),
  ...Object.fromEntries(
    [...' 0-'].map((empty) => [`"${empty}", spaced`, (board) => lines(joined(cellsOf(board, empty), ' '))]),
  ),
  'spaces, with line ends trimmed': (board) => lines(joined(cellsOf(board, ' ')).map((row) => row.trimEnd())),
  'spaces, with one more on each line': (board) => lines(joined(cellsOf(board, ' ')).map((row) => `${row} `)),
  'spaces in a frame': (board) => lines(['+---+', ...joined(cellsOf(board, ' ')).map((row) => `|${row}|`), '+---+']),
  'a frame of hashes': (board) =>
    lines(['#'.repeat(board.length + 2), ...board.map((row) => `#${row}#`), '#'.repeat(board.length + 2)]),
  'capitals for blanks': (board) => swapCase(lines(board)),
  'a star after a blank': (board) =>
    lines(joined(cellsOf(board), ' '))
      .replace(/[a-z]/g, '$&*')
      .toUpperCase(),
  'a title and a rack': (board) => `My game with Al\n\n${lines(board)}\nRack: ABCDEF?\nScore 120 to 98\n`,
  'a code fence': (board) => `\`\`\`text\n${lines(board)}\`\`\``,
  CSV: (board) => lines(joined(cellsOf(board, ''), ',')),
  'CSV with a last comma': (board) => lines(joined(cellsOf(board, ''), ',').map((row) => `${row},`)),
  'CSV with short rows': (board) => lines(joined(cellsOf(board, ''), ',').map((row) => row.replace(/,+$/, ''))),
  'CSV with quotes and semicolons': (board) =>
    `sep=;\r\n${joined(cellsOf(board, ''), '";"')
      .map((row) => `"${row}"`)
      .join('\r\n')}`,
  'CSV under a title': (board) =>
    lines(['Game'.padEnd(board.length + 3, ','), ...joined(cellsOf(['.'.repeat(board.length), ...board], ''), ',')]),
  'spreadsheet cells': (board) => lines(joined(cellsOf(board, ''), '\t')),
  'spreadsheet cells with labels': (board) =>
    lines(joined([['', ...letters(board)], ...cellsOf(board, '').map((row, at) => [at + 1, ...row])], '\t')),
  'CSV with a thousand empty rows': (board) =>
    lines(joined(cellsOf([...board, ...Array(1000).fill('.'.repeat(board.length))], ''), ',')),
  'CSV with empty columns': (board) =>
    lines(
      joined(
        cellsOf(
          board.map((row) => row.padEnd(26, '.')),
          '',
        ),
        ',',
      ),
    ),
  'CSV from cell B2': (board) =>
    lines(joined(cellsOf(['.'.repeat(board.length), ...board], ''), ',').map((row) => `,${row}`)),
  'CSV with empty lines for empty rows': (board) =>
    lines(joined(cellsOf(board, ''), ',').map((row) => row.replace(/^,+$/, ''))),
  'CSV with remarks on the right': (board) =>
    lines(joined(cellsOf(board, ''), ',').map((row, at) => `${row},,${['Rack', 'AEINRST'][at] ?? ''}`)),
  'spaces, indented': (board) => lines(joined(cellsOf(board, ' ')).map((row) => `  ${row}`)),
  'spaces after numbers of two widths': (board) =>
    lines(joined(cellsOf(board, ' ')).map((row, at) => `${at + 1} ${row}`)),
  'a blank in brackets': (board) => lines(board).replace(/[a-z]/g, '[$&]').toUpperCase(),
  'a blank in a circle': (board) => lines(board).replace('e', 'Ⓔ').replace('u', 'Ⓤ'),
  'a data frame': (board) =>
    lines(joined([['', ...numbers(board, 0)], ...cellsOf(board, '').map((row, at) => [at, ...row])], ',')),
  'rules, numbered on the right': (board) =>
    lines([
      `  ${letters(board).join('   ')}`,
      ...ruled(
        joined(cellsOf(board, ' '), ' | ').map((row, at) => `| ${row} | ${at + 1}`),
        '-'.repeat(45),
      ),
    ]),
  'box drawing': (board) =>
    lines(
      ruled(
        joined(cellsOf(board, ' '), '│').map((row) => `│${row}│`),
        `├${'─┼'.repeat(board.length - 1)}─┤`,
      ),
    ),
  Markdown: (board) =>
    lines(
      joined(
        [
          ['', ...letters(board)],
          Array(board.length + 1).fill('---'),
          ...cellsOf(board, ' ').map((row, at) => [at + 1, ...row]),
        ],
        ' | ',
      ).map((row) => `| ${row} |`),
    ),
  brackets: (board) => lines(joined(cellsOf(board, ' '), '][').map((row) => `[${row}]`)),
  'numbers on both sides': (board) =>
    lines([
      `   ${numbers(board, 0)
        .map((number) => number.at(-1))
        .join(' ')}`,
      ...joined(cellsOf(board), ' ').map((row, at) => `${`${at}`.padStart(2)} ${row} ${at}`),
    ]),
  'numbers and zeros': (board) => lines(joined(cellsOf(board, '0'), ' ').map((row, at) => `${at + 1}: ${row}`)),
  'letters for rows': (board) =>
    lines([numbers(board, 1).join(' '), ...board.map((row, at) => `${letters(board)[at]} ${row}`)]),
  'numbers and spaces': (board) =>
    lines([
      `    ${letters(board).join('  ')}`,
      ...joined(cellsOf(board, ' '), '  ').map((row, at) => `${`${at + 1}`.padEnd(4)}${row}`.trimEnd()),
    ]),
  'one line': (board) => board.join(''),
  slashes: (board) => board.join('/'),
  CGP: (board) => `${board.join('/').replace(/\.+/g, (run) => `${run.length}`)} ABC/ 10/20 0`,
  'CGP after a command': (board) => `load cgp ${FORMS.CGP(board)} lex NWL20;`,
  'JSON under a key like a square': (board) => json({ g1: { rack: 'ABC', rows: board } }),
  'JSON rows': (board) => json({ id: 1, board, rack: 'ABC' }),
  'JSON rows with spaces': (board) => JSON.stringify(joined(cellsOf(board, ' '))),
  'JSON beside a rack': (board) => json({ about: 'A game of mine', rack: [...'ABCDEFG'], state: board }),
  'JSON nulls': (board) => json({ game: { grid: cellsOf(board, null) } }),
  'JSON zeros': (board) => json(cellsOf(board, 0)),
  'JSON in one list': (board) => json(cellsOf(board, '').flat()),
  'JSON in one string': (board) => json({ board: board.join('\n') }),
  'JSON objects': (board) =>
    json(
      cellsOf(board, null).map((row) =>
        row.map((cell) => ({ tile: cell && { letter: cell.toUpperCase(), isBlank: cell >= 'a' }, bonus: null })),
      ),
    ),
  'JSON tiles': (board) => json({ size: board.length, tiles: tilesOn(board) }),
  'JSON tiles from 1': (board) =>
    json({
      size: board.length,
      tiles: tilesOn(board).map(({ row, col, letter }) => ({ x: col + 1, y: row + 1, letter })),
    }),
  'JSON squares by name': (board) =>
    json(Object.fromEntries(tilesOn(board).map(({ row, col, letter }) => [letters(board)[col] + (row + 1), letter]))),
  'a Python list': (board) =>
    `board = [\n${lines(joined(cellsOf(board, ' '), "', '").map((row) => `  ['${row}'],  # a row`))}]`,
  'a Java array': (board) => `String[] rows = {\n${lines(board.map((row) => `"${row}",`))}};`,
};

const FORMS_WITH_PREMIUMS = {
  'TW and DL': (board) =>
    lines(
      joined(
        marked(board, (premium) => label(premium) || '--'),
        ' ',
      ),
    ),
  '3W and 2L in CSV': (board) => lines(joined(marked(board, sign(['', '2L', '3L', '2W', '3W'])), ',')),
  'names in words and brackets': (board) =>
    lines(joined(marked(board, sign(['', '(dl)', 'Trip Ltr', '<2x word>', 'word ×3'])), ',')),
  'names among spaces': (board) => lines(marked(board, label).map((row) => row.map((cell) => cell.padEnd(3)).join(''))),
  'names with nothing between': (board) =>
    lines(
      marked(board, (premium) => label(premium).toLowerCase()).map((row) =>
        row.map((cell) => cell.padEnd(2, '.')).join(''),
      ),
    ),
  signs: (board) => lines(joined(marked(board, sign('.23@#')))),
  digits: (board) => lines(joined(marked(board, sign('01234')), ' ')),
  Quackle: (board) =>
    lines([
      'Ann: Turn 2',
      `   ${letters(board).join(' ')}   -> Pat   AEINRST   0`,
      `   ${'-'.repeat(30)}      Ann   ?CEGORU  12`,
      ...joined(marked(board, sign(` '"-=`)), ' ').map(
        (row, at) => `${`${at + 1}`.padStart(2)}|${row}|${at ? '' : '  -> me 20'}`,
      ),
    ]),
  'a second grid': (board) => `${lines(usual(board))}\n${lines(board)}`,
  'JSON with premiums': (board) => json({ board, premiums: usual(board) }),
  'JSON objects with premiums': (board) =>
    json(marked(board, (premium) => ({ letter: '', type: PREMIUMS[premium].label || 'normal' }))),
};

describe.each([LARGE, SMALL].map((board) => [board.length, board]))('a board of size %i is read', (_, board) => {
  test.each(Object.entries(FORMS))('%s', (_name, write) => {
    expect(parseBoardText(write(board))).toMatchObject({ board, premiums: undefined, doubt: undefined });
  });

  test.each(Object.entries(FORMS_WITH_PREMIUMS))('with premiums: %s', (_name, write) => {
    expect(parseBoardText(write(board))).toMatchObject({ board, premiums: usual(board), doubt: undefined });
  });
});

describe('a letter that marks a premium', () => {
  const markedWith = (tiles, signs) => lines(joined(marked(withTiles(emptyBoard(15), tiles), sign(signs))));

  test('is told from a tile by the layout and by its case', () => {
    expect(parseBoardText(markedWith(across(7, 4, 'wallows'), '.LLWW'))).toMatchObject({
      board: withTiles(emptyBoard(15), across(7, 4, 'WALLOWS')),
      notes: [expect.stringContaining('"W", "L"')],
      doubt: undefined,
    });
  });

  test('is a tile where the word needs it', () => {
    const tiles = across(7, 7, 'SHADDWED');
    expect(parseBoardText(markedWith(tiles, '...D.'))).toMatchObject({
      board: withTiles(emptyBoard(15), tiles),
      doubt: undefined,
    });
  });

  test('is named as a doubt where it could end a word', () => {
    expect(parseBoardText(markedWith(across(7, 7, 'BAKE'), '...D.')).doubt).toMatchObject({
      message: expect.stringContaining('The D at row 8, column 12'),
      squares: [{ row: 7, col: 11 }],
    });
  });

  test('is not made of stray tiles', () => {
    const board = withTiles(LARGE, [...across(0, 3, 'A'), ...across(3, 0, 'B')]);
    expect(parseBoardText(lines(board)).board).toEqual(board);
  });
});

test('another layout is used where its premiums are named, and is noted where they are only marked', () => {
  expect(parseBoardText(lines(joined(marked(LARGE, label, OTHER_LAYOUT), ','))).premiums).toEqual(OTHER_LAYOUT);
  const typed = parseBoardText(lines(joined(marked(LARGE, sign('.23@#'), OTHER_LAYOUT))));
  expect(typed).toMatchObject({ board: LARGE, premiums: undefined });
  expect(typed.notes.join()).toContain('no known layout');
});

describe('a played blank is told', () => {
  const cat = (a) => withTiles(emptyBoard(15), across(7, 7, `C${a}T`));
  const tilesWith = (fields) =>
    json([...'CAT'].map((letter, at) => ({ row: 7, col: 7 + at, letter, ...fields(letter === 'A') })));

  test.each(['C(4),A(0),T(1)', 'C:4,A:0,T:1', 'C4,A0,T1'])('by its value in %s', (cells) => {
    const text = lines(joined(cellsOf(cat('A')), ',')).replace('C,A,T', cells);
    expect(parseBoardText(text).board).toEqual(cat('a'));
  });

  test.each([
    ['a flag of 1', 'a', (isBlank) => ({ blank: Number(isBlank) })],
    ['no points', 'a', (isBlank) => ({ points: isBlank ? 0 : 2 })],
    ['nothing, where every value is 0', 'A', () => ({ value: 0 })],
  ])('in JSON by %s', (_, a, fields) => {
    expect(parseBoardText(tilesWith(fields)).board).toEqual(cat(a));
  });

  test('with a note, where small letters outnumber the capitals', () => {
    expect(parseBoardText(lines(cat('a')).replace('T', 't')).notes).toEqual([expect.stringContaining('played blanks')]);
  });
});

test.each([
  ['numbers as text', (text) => text.replace(/\d+/g, '"$&"')],
  ['a comma after the last tile', (text) => text.replace(/\s*\]$/, ',\n]')],
  ['comments', (text) => `// My game\n${text.replace('},', '}, // The first tile')}`],
])('a JSON list of tiles is read with %s', (_, edited) => {
  expect(parseBoardText(edited(json(tilesOn(LARGE))))).toEqual(parseBoardText(json(tilesOn(LARGE))));
  expect(parseBoardText(json(tilesOn(LARGE))).board).toEqual(LARGE);
});

test('a ruled board may be empty', () => {
  expect(parseBoardText(FORMS['rules, numbered on the right'](emptyBoard(11))).board).toEqual(emptyBoard(11));
});

test('tiles that fit whether counted from 0 or from 1 come with a note', () => {
  const { notes } = parseBoardText(json({ size: 15, tiles: [...across(7, 7, 'AT'), ...down(7, 8, 'TO')] }));
  expect(notes.join()).toMatch(/counting from 0.*would also fit/);
});

test('the star of an empty board is no tile', () => {
  expect(parseBoardText(lines(withTiles(emptyBoard(15), across(7, 7, '*')))).board).toEqual(emptyBoard(15));
});

test.each([
  ['15 × 15 or 11 × 11', json([...across(5, 5, 'CAT'), ...down(5, 7, 'TOP')])],
  ['only 2 blanks', lines(LARGE).replace('QUIZ', 'quiz')],
])('a guess is named as one: %s', (doubt, text) => {
  expect(parseBoardText(text).doubt.message).toContain(doubt);
});

test.each([
  ['14 rows of 15 squares', lines(LARGE.slice(1))],
  ['16 rows of 15 squares', lines([...LARGE, LARGE[14]])],
  ['Row 3 has 14 squares', `Game\n${lines(LARGE.with(2, LARGE[2].slice(1)))}`],
  ['Line 16, "..............", looks like a part of the board', lines([...LARGE, LARGE[14].slice(1)])],
  [
    '11 rows of 10 squares',
    lines(
      joined(
        cellsOf(SMALL, '').map((row) => row.slice(1)),
        ',',
      ),
    ),
  ],
  ['Row 2 has 10 squares', json(cellsOf(SMALL, null).with(1, Array(10).fill(null)))],
  ['Row 8 holds "?" in column 13', lines(LARGE).replace('e', '?')],
  ['Row 8 holds "QU" in column 8', FORMS.CSV(LARGE).replace('Q', 'QU')],
  ['Line 4, "My move"', FORMS.CSV(SMALL).split('\n').toSpliced(3, 0, 'My move,,,').join('\n')],
  ['No board was found', letters(LARGE).join()],
  ['not valid JSON', json({ board: LARGE }).slice(0, 100)],
  ['not clear which squares', `\n\n   CAT${'\n'.repeat(9)}`],
  ['the text is empty', ''],
])('a slip is refused with its cause: %s', (cause, text) => {
  expect(parseBoardText(text).problem?.message).toContain(cause);
});

describe('any text gives a whole board or a message', () => {
  const expectSound = (text) => {
    const typed = parseBoardText(text);
    expect(typed.ok ? typed.board.join('') : typed.problem.message).toMatch(
      typed.ok ? /^(?:[a-z.]{121}|[a-z.]{225})$/i : /^(?!.*(?:undefined|NaN)).*\.$/s,
    );
  };
  const piece = fc.constantFrom('', '\n', '\t', '15', 'null', 'true', ...' ,;|/"\'[]{}(:.-01Aa*');
  const holds = (arbitrary, numRuns) => fc.assert(fc.property(arbitrary, expectSound), { seed: 2, numRuns });

  test('a damaged board', () => {
    const form = fc.constantFrom(...Object.values({ ...FORMS, ...FORMS_WITH_PREMIUMS }).map((write) => write(SMALL)));
    const damage = (text, [at, length, insert]) =>
      text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length);
    const damages = fc.array(fc.tuple(fc.nat(), fc.nat(30), piece), { minLength: 1, maxLength: 3 });
    holds(
      fc.tuple(form, damages).map(([text, all]) => all.reduce(damage, text)),
      300,
    );
  });

  test('a pattern that repeats', () => {
    const pattern = fc.tuple(
      fc.array(piece, { maxLength: 6 }),
      fc.constantFrom(1, 11, 15, 225),
      fc.constantFrom(1, 11, 15),
    );
    holds(
      pattern.map(([pieces, across, down]) => `${pieces.join('').repeat(across)}\n`.repeat(down)),
      200,
    );
  });

  test('JSON of any shape', () => {
    const key = fc.constantFrom('row', 'col', 'letter', 'tile', 'isBlank', 'points', 'size', 'H8', 'toString');
    const value = fc.anything({ key, values: [fc.nat(16), fc.constantFrom('A', 'TW', true, null)], maxDepth: 3 });
    holds(fc.array(value).map(json), 200);
  });
});

test('a file is read in the encodings of word lists, and another format is named', () => {
  expect(textOfBoardFile(Buffer.from(`\ufeff${SMALL.join('\r\n')}`, 'utf16le'))).toBe(SMALL.join('\n'));
  expect(parseBoardText(textOfBoardFile(Buffer.from(lines(SMALL).replaceAll('.', '\xb7'), 'latin1'))).board).toEqual(
    SMALL,
  );
  expect(() => textOfBoardFile(Buffer.from('PK\x03\x04'))).toThrow('spreadsheet');
});

test.each(['scrabble', 'wordfeud', 'crossplay'])(
  'a board that names or marks all its premiums tells that it is %s',
  (rules) => {
    const premiums = defaultLayoutFor(RULES[rules], 15);
    for (const mark of [label, sign('.23@#')])
      expect(parseBoardText(lines(joined(marked(LARGE, mark, premiums), ',')))).toMatchObject({
        board: LARGE,
        premiums,
        rules,
      });
  },
);

test('a third small letter is a blank only in a game that has three', () => {
  const text = withTiles(emptyBoard(15), across(7, 4, 'PLAYErss')).join('\n');
  expect(parseBoardText(text).doubt).toMatchObject({ code: 'unclear-blanks' });
  expect(parseBoardText(text, 'crossplay')).toMatchObject({ board: text.split('\n'), doubt: undefined });
});

test.each(
  [WWF_LAYOUTS.superScore, WWF_LAYOUTS.superScore.with(0, '..Q.........Q..').with(14, '..Q.........Q..')].map((one) => [
    one,
  ]),
)('question marks are mystery squares, and cost a board none of its premiums (%#)', (premiums) => {
  const board = withTiles(emptyBoard(15), across(7, 7, 'CAT'));
  expect(parseBoardText(lines(joined(marked(board, label, premiums), ',')))).toMatchObject({ board, premiums });
});
