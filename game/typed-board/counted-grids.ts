// Finds a board whose squares can be counted, because each has a sign of its own or a delimiter after it.

import { commonest, range } from '@/utils/statistics';
import { BOARD_SIZES } from '../rules';
import { readCell } from './cell';
import { type Cells, type Grid, hasTouchingLetters } from './grid';
import { isRule, type Line, type Lines, notesOnLeftOut } from './lines';
import { SPLITTERS, type Splitter } from './split-row';

export interface Row extends Line {
  readonly cells: readonly string[];
}

const isEmptyRow = ({ cells }: Row): boolean => cells.every((cell) => cell === '');
export const splitAll = (lines: readonly Line[], { split }: Splitter): Row[] =>
  lines.map((line) => ({ ...line, cells: split(line.text) }));

export const commonestWidth = (rows: readonly Row[]): number =>
  commonest(rows.map(({ cells }) => cells.length).filter((width) => width > 1)) ?? 0;

/** A line of dashes is a row only where other rows use dashes for empty squares. */
export function withoutRules(rows: readonly Row[]): Row[] {
  const used = new Set(rows.filter(({ text }) => !isRule(text)).flatMap(({ cells }) => cells));
  return rows.filter(({ text, cells }) => !isRule(text) || used.size === 0 || cells.every((cell) => used.has(cell)));
}

/** A title or a remark can have the width of a row, but it has few of the board's empty squares. */
function isText({ cells }: Row, rows: readonly Row[]): boolean {
  const empty = commonest(rows.flatMap((row) => row.cells));
  return (
    cells.some((cell) => readCell(cell).kind === 'unknown') ||
    cells.filter((cell) => cell === empty).length < cells.length / 4
  );
}

/** The rows without the columns that frame them, for each way in which that can be done. */
function trimColumns(
  rows: readonly Row[],
  size: number,
  { delimiter }: Splitter,
): Pick<Grid, 'cells' | 'notes' | 'isLoose'>[] {
  const width = rows[0].cells.length;
  const from = (start: number): Cells => rows.map(({ cells }) => cells.slice(start, start + size));
  const isFrame = (col: number): boolean =>
    rows.every(({ cells }) => /^[#*+:!]?$/.test(cells[col]) && cells[col] === rows[0].cells[col]);
  const isRemarks = (col: number): boolean =>
    rows.filter(({ cells }) => readCell(cells[col]).kind === 'unknown').length > size / 2;
  if (width === size) return [{ cells: from(0) }];
  const isFramed = width === size + 2 && isFrame(0) && isFrame(width - 1);
  if (isFramed && (delimiter === '|' || delimiter === undefined)) return [{ cells: from(1) }];
  if (delimiter === undefined || width > size + 3) return [];
  // Where bars are closed on one side only, that side has nothing beyond its bar.
  const opensWithBar = delimiter === '|' && rows.every(({ text }) => /^ *\|/.test(text));
  const starts = range(width - size + 1).filter((start) =>
    range(width).every((col) => (col >= start && col < start + size) || isFrame(col) || isRemarks(col)),
  );
  return (opensWithBar ? starts.reverse() : starts).map((start) => ({
    cells: from(start),
    notes: delimiter === '|' ? [] : [`The board was taken from columns ${start + 1} to ${start + size} of ${width}.`],
    isLoose: starts.length > 1,
  }));
}

/** The runs of rows that could be the board, where a spreadsheet has saved text or empty rows around it. */
function runsOf(rows: readonly Row[], size: number): Row[][] {
  const isFrame = ({ text }: Row): boolean =>
    rows.length === size + 2 && isRule(text) && rows[0].text === rows.at(-1)?.text;
  const isSpare = (row: Row): boolean => isEmptyRow(row) || isText(row, rows);
  if (isFrame(rows[0])) return [rows.slice(1, -1)];
  if (rows.length > size * 3) return [];
  const runs = range(rows.length - size + 1)
    .filter((start) => [...rows.slice(0, start), ...rows.slice(start + size)].every(isSpare))
    .map((start) => rows.slice(start, start + size));
  // An empty row under a title only sets the title off.
  return rows.length > size && isText(rows[0], rows) ? runs.reverse() : runs;
}

/** Some programs save the premiums and the tiles as two grids. */
function tilesAndPremiums(rows: readonly Row[], size: number, splitter: Splitter): Grid | undefined {
  if (rows.length !== size * 2) return undefined;
  const halves = [rows.slice(0, size), rows.slice(size)].flatMap((half) =>
    trimColumns(half, size, splitter).slice(0, 1),
  );
  const [cells, premiumCells] = [true, false].map(
    (wanted) => halves.find((half) => hasTouchingLetters(half.cells) === wanted)?.cells,
  );
  return cells && new Set(premiumCells?.flat()).size > 2 ? { cells, premiumCells } : undefined;
}

/** A line among the rows, or one that is nearly a row, is a row with a slip in it and must not be left out. */
function isSlip(line: Row, run: readonly Row[]): boolean {
  if (isRule(line.text) || !/[^\s,;|]/.test(line.text)) return false;
  const isInside = line.number > run[0].number && line.number < run[run.length - 1].number;
  return isInside || (Math.abs(line.cells.length - run[0].cells.length) <= 2 && !isText(line, run));
}

function* gridsOf(rows: readonly Row[], { lines, others }: Lines, splitter: Splitter, size: number): Generator<Grid> {
  const leftOut = (taken: readonly Row[]): Line[] =>
    lines.filter(({ number }) => !taken.some((row) => row.number === number));
  const pair = tilesAndPremiums(rows, size, splitter);
  if (pair) yield { ...pair, notes: notesOnLeftOut(leftOut(rows)) };
  const runs = runsOf(rows, size);
  for (const run of runs) {
    const rest = splitAll(leftOut(run), splitter);
    if (rest.some((line) => isSlip(line, run))) continue;
    const where =
      runs.length > 1 ? [`The board was taken from lines ${run[0].number} to ${run[size - 1].number}.`] : [];
    for (const { cells, notes = [], isLoose } of trimColumns(run, size, splitter)) {
      const leftOutNotes = notesOnLeftOut([...others, ...rest]);
      yield { cells, notes: [...leftOutNotes, ...where, ...notes], isLoose: isLoose || runs.length > 1 };
    }
  }
}

export function* countedGrids(source: Lines): Generator<Grid> {
  for (const splitter of SPLITTERS) {
    const all = splitAll(source.lines, splitter);
    const width = commonestWidth(withoutRules(all));
    const wide = all.filter(({ cells }) => cells.length === width);
    for (const size of BOARD_SIZES.filter((size) => width >= size && width <= size + 3)) {
      const rows = withoutRules(wide);
      // Where no row would be left over, dashes may fill a row even among rows of dots.
      const withDashes = wide.length === size && splitter.delimiter === undefined;
      if (rows.length >= size || withDashes) yield* gridsOf(withDashes ? wide : rows, source, splitter, size);
    }
  }
}
