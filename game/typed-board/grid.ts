import type { Square } from '../board';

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

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const squaresOf = (size: number): Square[] =>
  range(size).flatMap((row) => range(size).map((col) => ({ row, col })));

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
