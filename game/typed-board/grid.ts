import { range } from '@/utils/statistics';
import type { Square } from '../board';
import { BOARD_SIZES } from '../rules';

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

/** The text of each square, without the space and quotes around it. */
export type Cells = readonly (readonly string[])[];

/** A part of the file that a reading does not take. */
export interface LeftOut {
  /** As a sentence would start with it: 'Line 3, "My game",'. */
  readonly name: string;
  readonly text: string;
  /** It stands among the rows, or looks like one. */
  readonly isRow?: boolean;
  /** The ways to read it as a board of its own. */
  readonly boards?: readonly Cells[];
}

/** One way to cut a text into 15 × 15 or 11 × 11 squares. */
export interface Grid {
  readonly cells: Cells;
  /** A second grid that gives only the premiums. */
  readonly premiumCells?: Cells;
  /** Everything else in the file. */
  readonly leftOut: readonly LeftOut[];
  /** How many rows or columns the file has labels for. */
  readonly labelCount?: number;
  /** Whole sentences on what was assumed. */
  readonly notes?: readonly string[];
  /** How much was assumed about where the squares lie. Above 0, the tiles must run through the centre. */
  readonly guesswork?: number;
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

export function leftOutLine({ number, text }: Line): LeftOut {
  return { name: `Line ${number}, ${quoted(text.replace(/[,;]{2,}/g, ' ').trim())},`, text };
}

/** A grid of premiums has at least two kinds of them, and no word. */
export const isLayout = (cells: Cells): boolean => new Set(cells.flat()).size > 2 && !hasTouchingLetters(cells);

/** Whether two letters touch, as tiles do and the marks of premiums do not. */
export function hasTouchingLetters(cells: Cells): boolean {
  const isLetter = (row: number, col: number): boolean => /^[a-z](?:\?|:0)?$/i.test(cells[row]?.[col] ?? '');
  return squaresOf(cells.length).some(
    ({ row, col }) => isLetter(row, col) && (isLetter(row + 1, col) || isLetter(row, col + 1)),
  );
}
