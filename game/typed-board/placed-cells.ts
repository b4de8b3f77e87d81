// Reads cells that each say where they lie, as in {"row": 7, "col": 7, "letter": "C"} or {"H8": "C"}.

import { range } from '@/utils/statistics';
import type { Square } from '../board';
import { BOARD_SIZES } from '../rules';
import { readCell } from './cell';
import { fieldsOf, isFields, textOfCell, textsOf } from './data-cell';
import { type Grid, quoted, sizeHolding } from './grid';

interface Place extends Square {
  /** Set where nothing names the two numbers. */
  readonly first?: 'row' | 'column';
}

function placeOfKey(key: string): Place | undefined {
  const [, row, col] = /^\W?(\d+)\W+(\d+)\W?$/.exec(key) ?? [];
  if (row) return { row: Number(row), col: Number(col), first: 'row' };
  const [, letter, number] = /^([a-o])(\d+)$/i.exec(key) ?? [];
  return letter ? { row: Number(number) - 1, col: Number.parseInt(letter, 36) - 10 } : undefined;
}

function placeOfCell(cell: unknown): Place | undefined {
  // A long list is a row of squares, and not [row, column, letter].
  if (!isFields(cell) || (Array.isArray(cell) && cell.length > 5)) return undefined;
  const [row, col] = Array.isArray(cell)
    ? cell.filter((part) => typeof part === 'number')
    : [/^(?:row|r|y|i)$/, /^(?:col(?:umn)?|c|x|j)$/].map((name) => Number(textsOf(cell, name)[0]));
  if (![row, col].every(Number.isInteger))
    return placeOfCell(fieldsOf(cell, /^(?:pos(?:ition)?|coord(?:inate)?s?|square|location)$/)[0]);
  if (!Array.isArray(cell)) return { row, col };
  // Wordfeud saves [column, row, letter, is a blank].
  return typeof cell[3] === 'boolean' ? { row: col, col: row, first: 'column' } : { row, col, first: 'row' };
}

/** A grid for each size and way of counting that holds all the cells. */
export function* placedGrids(value: object): Generator<Grid> {
  const entries = Object.entries(value);
  const cells = entries.flatMap(([key, cell]) => {
    const place = Array.isArray(value) ? placeOfCell(cell) : placeOfKey(key);
    return place ? { ...place, text: textOfCell(cell), json: JSON.stringify(cell) } : [];
  });
  const fullSize = sizeHolding(cells.length);
  const hasContent = cells.some(({ text }) => !text.includes('..') && /letter|premium/.test(readCell(text).kind));
  if (cells.length < entries.length || !(fullSize || hasContent)) return;
  const bySquare = new Map(cells.map((cell) => [`${cell.row},${cell.col}`, cell.text]));
  // An entry is left out where a later one has its square, or where nothing in it was understood.
  const leftOut = cells
    .filter(({ row, col, text }) => text !== bySquare.get(`${row},${col}`) || (text === '' && !fullSize))
    .map(({ text, json }) => ({ name: `The entry ${quoted(json)}`, text: json, isRow: text !== '' }));
  const [{ first }] = cells;
  const isNamed = !Array.isArray(value) && !first;
  for (const size of fullSize ? [fullSize] : BOARD_SIZES) {
    for (const from of isNamed || first === 'column' ? [0] : [0, 1]) {
      const isOnBoard = (index: number): boolean => index >= from && index < size + from;
      if (!cells.every(({ row, col }) => isOnBoard(row) && isOnBoard(col))) continue;
      const counting = `${isNamed ? '' : `, counting from ${from}`}${first ? `, with the ${first} first` : ''}`;
      yield {
        cells: range(size, from).map((row) => range(size, from).map((col) => bySquare.get(`${row},${col}`) ?? '')),
        leftOut,
        notes: [`The tiles were placed on ${size} × ${size} squares${counting}.`],
        // Wordfeud has only the large board.
        guesswork: fullSize ? 0 : 1 + (first === 'column' ? BOARD_SIZES.indexOf(size) : from),
      };
    }
  }
}
