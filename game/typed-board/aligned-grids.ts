// Finds a board whose empty squares are spaces, so that only its position tells which square a letter is on. Editors
// drop the spaces at the ends of lines, so rows may be short or empty.

import { range } from '@/utils/statistics';
import { BOARD_SIZES } from '../rules';
import type { Cells, Grid } from './grid';
import { isRule, type Line, type Lines, notesOnLeftOut } from './lines';
import { bareCell, insideFrame } from './split-row';

/** How many characters a square may take. */
const STRIDES = [1, 2, 3, 4];
const MAX_PADDING = 3;

const isFramed = ({ text }: Line): boolean => insideFrame(text) !== text;

function cut(texts: readonly string[], size: number, stride: number, start: number): Cells | undefined {
  const end = start + stride * size;
  if (start < 0 || texts.some((text) => /\S/.test(text.slice(0, start) + text.slice(end)))) return undefined;
  return texts.map((text) =>
    range(size).map((col) => text.slice(start + col * stride, start + (col + 1) * stride).trim()),
  );
}

/** Where the header's labels stand, which is where the squares do. */
function placeByHeader(header: string, size: number): { stride: number; start: number } | undefined {
  const labels = [...header.matchAll(/[a-z\d]+/gi)];
  if (labels[0]?.[0].length === size) return { stride: 1, start: labels[0].index };
  if (labels.length < size) return undefined;
  const stride = labels[2].index - labels[1].index;
  return { stride, start: labels[0].index + labels[0][0].length - 1 - (stride >> 1) + (stride === 2 ? 1 : 0) };
}

function* cutRows(rows: readonly Line[], size: number, { header, margin }: Lines): Generator<Grid> {
  const texts = rows.map(({ text }) => insideFrame(text));
  const hasFrame = rows.every(isFramed);
  const place = header && !hasFrame && placeByHeader(header, size);
  const byHeader = place && cut(texts, size, place.stride, place.start);
  if (byHeader) yield { cells: byHeader };

  const left = hasFrame ? 0 : (margin ?? 0);
  const widths = new Set(texts.map(({ length }) => length));
  const [width] = widths;
  for (const stride of STRIDES) {
    const spare = width - left - stride * size;
    if (widths.size === 1 && (spare <= -stride || spare > MAX_PADDING)) continue;
    const isExact = widths.size === 1 && spare <= 0;
    // A space usually follows a label, and a frame is padded evenly.
    const likeliest = hasFrame ? Math.max(0, spare >> 1) : left > 0 && !isExact ? left + 1 : left;
    for (const start of new Set([likeliest, left, ...(widths.size === 1 && spare > 0 ? [left + spare] : [])])) {
      const cells = cut(texts, size, stride, start);
      const notes = isExact || hasFrame ? [] : [`Squares were counted from character ${start + 1} of each line.`];
      if (cells) yield { cells, notes, isLoose: !isExact };
    }
  }
}

/** The lines that are plainly rows: the framed ones, or those of one width. */
function evenRows(lines: readonly Line[], size: number): readonly Line[] | undefined {
  const framed = lines.filter(isFramed);
  const unruled = (rows: readonly Line[]): readonly Line[] =>
    rows.length > size ? rows.filter(({ text }) => !isRule(text)) : rows;
  const widths = [...new Set(lines.map(({ text }) => text.length))].filter((width) => width >= size);
  const interrupts = (rows: readonly Line[], line: Line): boolean =>
    line.number >= rows[0].number && line.number <= rows[size - 1].number && !rows.includes(line);
  const written = lines.filter(({ text }) => !isRule(text) && text.trim() !== '');
  return [framed, ...widths.map((width) => lines.filter(({ text }) => text.length === width))]
    .map(unruled)
    .find((rows) => rows.length === size && !written.some((line) => interrupts(rows, line)));
}

/** The first lines, where the rest are empty. Empty rows at the end may be missing. */
function unevenRows(lines: readonly Line[], size: number): readonly Line[] | undefined {
  const rows = lines.filter(({ text }) => !isRule(text));
  if (rows.slice(size).some(({ text }) => text.trim() !== '')) return undefined;
  return range(size).map((index) => rows[index] ?? { number: index + 1, text: '' });
}

/** A spreadsheet may likewise leave out the empty cells at the end of a row. */
function shortCells(rows: readonly Line[], size: number): Cells | undefined {
  const delimiter = ['\t', ',', ';'].find((mark) => rows.some(({ text }) => text.includes(mark)));
  if (!delimiter || rows.some(({ text }) => text.endsWith(delimiter))) return undefined;
  const cells = rows.map(({ text }) => text.split(delimiter).map(bareCell));
  return cells.every(({ length }) => length <= size)
    ? cells.map((row) => range(size).map((col) => row[col] ?? ''))
    : undefined;
}

/** The sizes that short rows could have. Their count settles it, unless empty rows at the end may have been lost. */
function sizesOfUneven({ lines, margin }: Lines): readonly number[] {
  if (margin !== undefined) return [lines.length];
  if (lines.every(({ text }) => text.trim() === '')) return [];
  const rows = lines.at(-1)?.text === '' ? lines.slice(0, -1) : lines;
  if (rows.length === BOARD_SIZES[0] || (rows.length === BOARD_SIZES[1] && rows.at(-1)?.text.trim() === ''))
    return [rows.length];
  // Rows that have kept their spaces are all there, so any other count of them is a slip.
  const haveSpaces = rows.filter(({ text }) => text.endsWith('  ')).length > rows.length / 2;
  return BOARD_SIZES.filter((size) => (haveSpaces ? rows.length === size : rows.length > size / 2));
}

export function* alignedGrids(source: Lines): Generator<Grid> {
  const { lines, others } = source;
  // Where dots stand for empty squares, a short row is a slip.
  if (lines.filter(({ text }) => /(?:[._0·] *){4}/.test(text)).length > 2) return;
  const even = BOARD_SIZES.map((size) => evenRows(lines, size)).filter((rows) => rows !== undefined);
  for (const rows of even) {
    const leftOut = notesOnLeftOut([...others, ...lines.filter((line) => !rows.includes(line))]);
    for (const grid of cutRows(rows, rows.length, source))
      yield { ...grid, notes: [...leftOut, ...(grid.notes ?? [])] };
  }
  for (const size of even.length > 0 ? [] : sizesOfUneven(source)) {
    const rows = unevenRows(lines, size);
    if (!rows) continue;
    const notes = [...notesOnLeftOut(others), `Short rows were filled up with empty squares, to ${size} × ${size}.`];
    const cells = shortCells(rows, size);
    if (cells) yield { cells, notes, isLoose: true };
    else for (const grid of cutRows(rows, size, source)) yield { ...grid, notes };
  }
}
