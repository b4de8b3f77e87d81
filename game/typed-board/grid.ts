import { range } from '@/utils/statistics';
import type { Square } from '../board';
import { BOARD_SIZES } from '../rules';

/** The text of each square, without the space and quotes around it. */
export type Cells = readonly (readonly string[])[];

/** One way to cut a text into 15 × 15 or 11 × 11 squares. */
export interface Grid {
  readonly cells: Cells;
  /** A second grid that gives only the premiums. */
  readonly premiumCells?: Cells;
  /** Whole sentences on what was left out or assumed. */
  readonly notes?: readonly string[];
  /** The text does not fix where the squares lie, so the grid counts only if its tiles run through the centre. */
  readonly isLoose?: boolean;
}

export const squaresOf = (size: number): Square[] =>
  range(size).flatMap((row) => range(size).map((col) => ({ row, col })));

/** The size of the board that has this many squares. */
export const sizeHolding = (count: number): number | undefined => BOARD_SIZES.find((size) => size * size === count);

export function inRows<Item>(items: readonly Item[], size: number): Item[][] {
  return range(size).map((row) => items.slice(row * size, (row + 1) * size));
}

/** The squares that have the same premium as this one in any symmetric layout. */
export function mirrorsOf({ row, col }: Square, size: number): Square[] {
  const [otherRow, otherCol] = [size - 1 - row, size - 1 - col];
  return [
    { row, col: otherCol },
    { row: otherRow, col },
    { row: otherRow, col: otherCol },
  ].filter((other) => other.row !== row || other.col !== col);
}

export const quoted = (text: string): string => `"${text.length > 30 ? `${text.slice(0, 30)}…` : text}"`;

/** Whether two letters touch, as tiles do and the marks of premiums do not. */
export function hasTouchingLetters(cells: Cells): boolean {
  const isLetter = (row: number, col: number): boolean => /^[a-z]\??$/i.test(cells[row]?.[col] ?? '');
  return squaresOf(cells.length).some(
    ({ row, col }) => isLetter(row, col) && (isLetter(row + 1, col) || isLetter(row, col + 1)),
  );
}
