// Reads cells that each say where they lie, as in {"row": 7, "col": 7, "letter": "C"} or {"H8": "C"}.

import { range } from '@/utils/statistics';
import { describeSquare, type Square } from '../board';
import { BOARD_SIZES } from '../rules';
import { readCell } from './cell';
import { type Fields, fieldOf, isFields, numberOf, textOfCell } from './data-cell';
import { type Grid, sizeHolding } from './grid';

interface PlacedCell extends Square {
  readonly text: string;
}

function squareOfKey(key: string): Square | undefined {
  const [, row, col] = /^\W*(\d+)\W+(\d+)\W*$/.exec(key) ?? [];
  if (row) return { row: Number(row), col: Number(col) };
  const [, letter, number] = /^([a-o])(\d+)$/i.exec(key) ?? [];
  return letter ? { row: Number(number) - 1, col: Number.parseInt(letter, 36) - 10 } : undefined;
}

function squareOfCell(cell: unknown): Square | undefined {
  // A long list is a row of squares, and not [row, column, letter].
  if (!isFields(cell) || (Array.isArray(cell) && cell.length > 5)) return undefined;
  const [row, col] = Array.isArray(cell)
    ? cell.filter((part) => typeof part === 'number')
    : [/^(?:row|r|y|i)$/, /^(?:col(?:umn)?|c|x|j)$/].map((name) => numberOf(fieldOf(cell, name)));
  if (Number.isInteger(row) && Number.isInteger(col)) return { row: row as number, col: col as number };
  return squareOfCell(fieldOf(cell, /^(?:pos(?:ition)?|coord(?:inate)?s?|square|location)$/));
}

function placedCellsOf(value: Fields): PlacedCell[] | undefined {
  const cells = Object.entries(value).map(([key, cell]) => {
    const square = Array.isArray(value) ? squareOfCell(cell) : squareOfKey(key);
    return square && { ...square, text: textOfCell(cell) };
  });
  return cells.length > 0 && cells.every((cell) => cell !== undefined) ? cells : undefined;
}

function notesOnRepeats(cells: readonly PlacedCell[], first: number): string[] {
  const tiles = new Map<string, string>();
  for (const { row, col, text } of cells.filter((cell) => readCell(cell.text).kind === 'letter')) {
    const place = describeSquare({ row: row - first, col: col - first });
    if ((tiles.get(place) ?? text) !== text) return [`Two tiles are given for ${place}, and the later one was taken.`];
    tiles.set(place, text);
  }
  return [];
}

/** A grid for each size and way of counting that holds all the cells. */
export function* placedGrids(value: Fields, statedSize: number | undefined): Generator<Grid> {
  const cells = placedCellsOf(value);
  if (!cells) return;
  const isKeyedByName = Object.keys(value).every((key) => /^[a-z]/i.test(key));
  const fullSize = sizeHolding(cells.length);
  for (const size of BOARD_SIZES.filter((side) => side === (statedSize ?? fullSize ?? side))) {
    for (const first of isKeyedByName ? [0] : [0, 1]) {
      if (!cells.every(({ row, col }) => Math.min(row, col) >= first && Math.max(row, col) < size + first)) continue;
      const textAt = (row: number, col: number): string =>
        cells.findLast((cell) => cell.row === row + first && cell.col === col + first)?.text ?? '';
      const placing = `The tiles were placed on ${size} × ${size} squares${isKeyedByName ? '' : `, counting from ${first}`}.`;
      yield {
        cells: range(size).map((row) => range(size).map((col) => textAt(row, col))),
        notes: [...(fullSize ? [] : [placing]), ...notesOnRepeats(cells, first)],
        isLoose: !fullSize,
      };
    }
  }
}
