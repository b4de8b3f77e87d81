// Tells the rows of a board from the lines around them.

import { commonest, range } from '@/utils/statistics';
import { BOARD_SIZES } from '../rules';
import { isLetter, isUnknown } from './cell';
import type { Line } from './grid';
import { bareCell, type Splitter } from './split-row';

export interface Row extends Line {
  readonly cells: readonly string[];
}

export const isRule = (text: string): boolean =>
  /^[\s|:+.,'`\\/*#=_~-]*$/.test(text) && /[-=_~]{3}|:-:|(?:[-=] ?\+ ?){3}|#{11}|\*{11}/.test(text);

/** A line of dashes is a row only where other rows use dashes for empty squares. */
export function splitAll(lines: readonly Line[], { split }: Splitter): Row[] {
  const rows = lines.map((line) => ({ ...line, cells: split(line.text) }));
  const used = new Set(rows.filter(({ text }) => !isRule(text)).flatMap(({ cells }) => cells));
  const isRow = ({ cells }: Row): boolean => !used.has('') && cells.every((cell) => used.has(cell));
  const areAllRows = BOARD_SIZES.includes(rows.length) || used.size === 0;
  return rows.filter((row) => areAllRows || !isRule(row.text) || isRow(row));
}

export const commonestWidth = (rows: readonly Row[]): number =>
  commonest(rows.map(({ cells }) => cells.length).filter((width) => width > 1)) ?? 0;

/** A title or a remark has words in its cells. Where it is split into letters, it has few empty squares. */
export function isText(cells: readonly string[], empty: string): boolean {
  const words = cells.slice(0, BOARD_SIZES[1]).filter(isUnknown);
  if (words.length > 0) return words.some(({ length }) => length > 2) || !cells.some(isLetter);
  if (empty === '') return false;
  const rest = cells.filter((cell) => cell !== empty);
  const isLongWord = cells.length >= BOARD_SIZES[1] && rest.every((cell) => /^[A-Z]$/.test(cell));
  return cells.length - rest.length < (isLongWord ? 1 : Math.max(3, cells.length / 4));
}

/** Programs may drop what is empty at the end of a line. Where some lines keep it, a short one is a slip. */
function filledUp(all: readonly Row[], delimiter: string): Row[] {
  const written = all.filter(({ cells }) => cells.length > 0);
  const isEven = written.every(({ cells }) => cells.length === written[0].cells.length);
  if (!isEven && delimiter !== ' ' && written.some(({ text }) => text.endsWith(delimiter))) return [];
  const width = Math.max(0, ...written.map(({ cells }) => (isEven ? cells.length : cells.findLastIndex(Boolean) + 1)));
  // Empty lines at the end are rows only where they make a whole board.
  const count = all.length - (all.at(-1)?.text === '' ? 1 : 0);
  const rows = all.slice(0, BOARD_SIZES.includes(count) ? count : all.findLastIndex(({ text }) => text !== '') + 1);
  const cellAt = ({ cells, text }: Row, col: number): string => cells[col] ?? (col === 0 ? bareCell(text) : '');
  return rows.map((row) => ({ ...row, cells: range(width).map((col) => cellAt(row, col)) }));
}

/** The lines that may be the rows of a board of this size, all of one width and without a frame. */
export function rowsAmong(all: readonly Row[], size: number, { delimiter }: Splitter): readonly Row[] {
  const width = commonestWidth(all);
  const even = all.filter(({ cells }) => cells.length === width);
  if (even.length < size && delimiter && delimiter !== '|') return filledUp(all, delimiter);
  const hasRules = even.length === size + 2 && isRule(even[0].text) && even[0].text === even.at(-1)?.text;
  const rows = hasRules ? even.slice(1, -1) : even;
  // The first bar has nothing before it.
  const isFramed = ({ cells }: Row): boolean =>
    delimiter === '|' ? cells[0] === '' : /^[#*+:!]$/.test(cells[0]) && cells[0] === cells.at(-1);
  if (width !== size + 2 || !rows.every(isFramed)) return rows;
  return rows.map((row) => ({ ...row, cells: row.cells.slice(1, -1) }));
}
