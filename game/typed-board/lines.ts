// Takes away what is drawn around a board: the names of its columns and the numbers of its rows.

import { BOARD_SIZES } from '../rules';
import type { Line } from './grid';
import { countColumnLabels, labelledRuns, MIN_LABELS } from './labels';
import { withRowsOnLines } from './one-line';

export interface Lines {
  /** Where rows have labels, only those rows, with spaces for the labels so that columns stay where they are. */
  readonly lines: readonly Line[];
  /** The lines without a label. */
  readonly others: readonly Line[];
  /** The line that names the columns. */
  readonly header?: string;
  /** Set where rows have labels: the offset just after those on the left, or 0. */
  readonly margin?: number;
  readonly labelCount: number;
}

export function linesOf(source: string): Lines {
  const texts = withRowsOnLines(source).split('\n');
  const counts = texts.map(countColumnLabels);
  const header = texts.find((_, at) => counts[at] > 0);
  const all = texts
    .map((text, at) => ({ number: at + 1, text }))
    .filter(({ text }, at) => counts[at] === 0 && !/^(?:```\w*|"?sep=."?)$/i.test(text.trim()));
  // Without a header, a few numbered lines are more likely a list of moves.
  const left = labelledRuns(all, 'left', header ? MIN_LABELS : BOARD_SIZES[1]);
  const right = labelledRuns(left.length > 0 ? left.flat() : all, 'right', left[0]?.length ?? BOARD_SIZES[1]);
  const [{ length: rowCount } = []] = right.length > 0 ? right : left;
  // A spreadsheet goes on numbering its rows below the board.
  const labelCount = Math.max(...counts, header && rowCount > BOARD_SIZES[0] ? 0 : rowCount);
  if (rowCount === 0) return { lines: all, others: [], header, labelCount };
  const rows = (right.length > 0 ? right : left).flat();
  const margin = Math.max(0, ...left.flat().map((line) => line.margin));
  // Rows of one length start together, though the one after "9" may stand further left than the one after "10".
  const [length, ...lengths] = new Set(rows.map((row) => row.text.length - row.margin));
  const lines = lengths.length > 0 ? rows : rows.map((row) => ({ ...row, text: row.text.padStart(margin + length) }));
  const numbers = new Set(rows.map(({ number }) => number));
  return { lines, others: all.filter(({ number }) => !numbers.has(number)), header, margin, labelCount };
}
