// A spreadsheet may save empty rows and columns around a board, or drop those after its last tiles. So the board is
// any window on the cells that has all the filled ones in it.

import { range } from '@/utils/statistics';
import { BOARD_SIZES } from '../rules';

/** The rows of a sheet, or its columns. */
export interface Axis {
  readonly filled: readonly boolean[];
  /** Labels show where the board starts. */
  readonly isLabelled: boolean;
  /** The format may drop the empty ones after the last that is filled or labelled. */
  readonly mayDrop: boolean;
  /** How many empty ones may only set off a text or a bar, before the board and after it. */
  readonly gaps: readonly number[];
}

const MAX_MARGIN = 3;
/** A sheet most often ends with its last tiles, and least often starts before its board. */
const GUESSWORK = { short: 1, emptyAfter: 2, emptyBefore: 4 };

/** Where the board may start on one axis, and the guesswork of each kind that this takes. */
type Span = Readonly<Record<'start' | 'short' | 'after' | 'before', number>>;

function spansOn({ filled, isLabelled, mayDrop, gaps }: Axis, size: number): Span[] {
  const mayBeShort = mayDrop && (isLabelled || filled.at(-1));
  return range(isLabelled ? 1 : MAX_MARGIN + 1)
    .filter((start) => start + size <= filled.length || (mayBeShort && start <= gaps[0]))
    .filter((start) => filled.every((isFilled, at) => !isFilled || (at >= start && at < start + size)))
    .map((start) => ({
      start,
      short: start + size > filled.length ? GUESSWORK.short : 0,
      after: filled.length - start - size > gaps[1] ? GUESSWORK.emptyAfter : 0,
      before: start > gaps[0] ? GUESSWORK.emptyBefore : 0,
    }));
}

export function windowsOn(down: Axis, across: Axis, size: number): { top: number; left: number; guesswork: number }[] {
  const sides = [down.filled.length, across.filled.length];
  // A sheet with the shape of another board is that board.
  const isOddSquare = sides[0] === sides[1] && sides[0] % 2 === 1 && sides[0] > size;
  if (isOddSquare || (size < BOARD_SIZES[0] && sides.includes(BOARD_SIZES[0]))) return [];
  // Cells that are cropped to the tiles on every side could lie anywhere.
  if ([down, across].every(({ filled, isLabelled }) => filled.length < size && filled[0] && !isLabelled)) return [];
  const pairs = spansOn(down, size).flatMap((rows) => spansOn(across, size).map((columns) => [rows, columns]));
  return pairs.map(([rows, columns]) => {
    const cost = (rows.short || columns.short) + rows.after + columns.after + (rows.before || columns.before);
    return { top: rows.start, left: columns.start, guesswork: cost > 0 || pairs.length > 1 ? cost + 1 : 0 };
  });
}
