// Finds the grids in lines of text, for each way to split a line into squares.

import { commonest, range } from '@/utils/statistics';
import { BOARD_SIZES } from '../rules';
import { isLetter, isUnknown } from './cell';
import { type Grid, hasTouchingLetters, isLayout, type LeftOut, type Line, leftOutLine } from './grid';
import type { Lines } from './lines';
import { splittersByPosition } from './positions';
import { commonestWidth, isRule, isText, type Row, rowsAmong, splitAll } from './rows';
import { SPLITTERS, type Splitter } from './split-row';
import { type Axis, windowsOn } from './windows';

/** Framed, or letters that stand further in than a title would. */
const ROW_OF_SPACES = /\|.{11,}\||^ {2,}[a-z ]+$/i;

/** Every line that is not taken. */
function restOf({ lines, others }: Lines, taken: readonly Row[], { delimiter, split }: Splitter): LeftOut[] {
  const numbers = taken.map(({ number }) => number);
  const empty = commonest(taken.flatMap(({ cells }) => cells)) ?? '';
  // A second grid may have a heading of its own.
  const isInside = (number: number): boolean =>
    taken.length <= BOARD_SIZES[0] && number > numbers[0] && number < numbers[numbers.length - 1];
  const isLikeHeader = (text: string): boolean => new Set(text.match(/\b(?:[a-o]|\d\d?)\b/gi)).size >= BOARD_SIZES[1];
  const hasSquares = (text: string): boolean =>
    delimiter === ' ' ? ROW_OF_SPACES.test(text) : split(text).includes(empty) && !isText(split(text), empty);
  const isRow = ({ number, text }: Line): boolean => isInside(number) || isLikeHeader(text) || hasSquares(text);
  return [...others, ...lines]
    .filter(({ number, text }) => !numbers.includes(number) && /[^\s,;|"]/.test(text) && !isRule(text))
    .map((line) => ({ ...leftOutLine(line), isRow: isRow(line) }));
}

/** The rows between the last title and the first remark, and what the text says of their extent. */
function sheetOf(
  all: readonly Row[],
  size: number,
  { header, margin }: Lines,
  { delimiter }: Splitter,
): { rows: Row[]; down: Axis; across: Axis } {
  const empty = commonest(all.flatMap(({ cells }) => cells)) ?? '';
  const isFilled = ({ cells }: Row): boolean => cells.some((cell, col) => cell && (col < size || !isUnknown(cell)));
  const isRemark = all.map(({ cells }) => all.length !== size && isText(cells, empty));
  const isContent = all.map((row, at) => isFilled(row) && !isRemark[at]);
  const first = isRemark.lastIndexOf(true, Math.max(0, isContent.indexOf(true))) + 1;
  const end = isRemark.indexOf(true, Math.max(first, isContent.lastIndexOf(true)));
  // Text after empty rows may as well stand inside the board, unless a whole board follows it.
  const rows = all.slice(isRemark[0] || all.length - first >= size ? first : 0, end < 0 ? undefined : end);

  const mayDrop = delimiter !== undefined && delimiter !== '|';
  const last = rows.at(-1) ?? all[0];
  const gaps = [Number(first > 0), Number(end >= 0)];
  const down: Axis = { filled: rows.map(isFilled), isLabelled: margin !== undefined, mayDrop, gaps };
  const filled = last.cells.map((_, col) => {
    const cells = rows.map((row) => row.cells[col]).filter(Boolean);
    return cells.length > 0 && (col < size || !cells.some(isUnknown) || cells.some(isLetter));
  });
  const isLabelled = mayDrop && header !== undefined && !last.text.includes('|');
  const across: Axis = { filled, isLabelled, mayDrop, gaps: [Number(delimiter === '|'), 0] };
  return { rows, down, across };
}

function* gridsOf(all: readonly Row[], size: number, source: Lines, splitter: Splitter): Generator<Grid> {
  const { labelCount } = source;
  // Some programs save the premiums and the tiles as two grids.
  if (all.length === size * 2 && all[0].cells.length === size) {
    const halves = [all.slice(0, size), all.slice(size)].map((half) => half.map(({ cells }) => cells));
    const [cells, premiumCells] = [halves.find(hasTouchingLetters), halves.find(isLayout)];
    if (cells && premiumCells) yield { cells, premiumCells, labelCount, leftOut: restOf(source, all, splitter) };
  }
  const { rows, down, across } = sheetOf(all, size, source, splitter);
  for (const { top, left, guesswork } of rows.length > size / 2 ? windowsOn(down, across, size) : []) {
    const taken = rows.slice(top, top + size);
    const beside = taken.map(({ number, cells }) => ({ number, text: cells.slice(left + size).join(' ') }));
    const place = `The board was taken to be ${size} × ${size} from line ${taken[0].number}, cell ${left + 1}.`;
    yield {
      cells: range(size).map((row) => range(size).map((col) => taken[row]?.cells[left + col] ?? '')),
      leftOut: [...restOf(source, taken, splitter), ...beside.filter(({ text }) => text.trim()).map(leftOutLine)],
      labelCount,
      notes: guesswork > 0 ? [place] : [],
      guesswork,
    };
  }
}

export function* textGrids(source: Lines): Generator<Grid> {
  for (const splitter of [...SPLITTERS, ...splittersByPosition(source)]) {
    const all = splitAll(source.lines, splitter);
    for (const size of commonestWidth(all) > 0 ? BOARD_SIZES : []) {
      const rows = rowsAmong(all, size, splitter);
      if (rows.length > 0) yield* gridsOf(rows, size, source, splitter);
    }
  }
}
