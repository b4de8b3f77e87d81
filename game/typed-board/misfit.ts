import { bestOf, commonest } from '@/utils/statistics';
import { countOf } from '@/utils/wording';
import { BOARD_SIZES } from '../rules';
import { isFields } from './data-cell';
import { MIN_LABELS } from './labels';
import { linesOf } from './lines';
import { commonestWidth, splitAll } from './rows';
import { SPLITTERS } from './split-row';

const NO_BOARD = 'No board was found. Type 15 or 11 rows, each with as many squares, and a dot for an empty one.';
const NO_BOARD_IN_DATA =
  'No board was found. The fields must give its rows, its cells, or tiles with a row and a column on it. Whole words and moves are not read.';

function describeWidths(widths: readonly number[]): string | undefined {
  const usual = commonest(widths) ?? 0;
  if (widths.length < 3 || usual <= BOARD_SIZES[1] / 2) return undefined;
  const odd = widths.findIndex((width) => width !== usual);
  if (odd >= 0 && BOARD_SIZES.includes(usual))
    return `Row ${odd + 1} has ${countOf(widths[odd], 'square')}, but it must have ${usual}.`;
  if (BOARD_SIZES.includes(usual) && widths.length === usual) return undefined;
  return `There are ${widths.length} rows of ${usual} squares, but a board is 15 × 15 or 11 × 11.`;
}

function describeLines(text: string): string | undefined {
  const { lines, header, margin } = linesOf(text);
  if (header && margin === undefined && lines.filter((line) => /^\W?[1-9]/.test(line.text)).length > MIN_LABELS)
    return 'The numbers of the rows skip one, or are out of order.';
  const attempts = SPLITTERS.map((splitter) => {
    const rows = splitAll(lines, splitter).filter((row) => /\S/.test(row.text));
    const usual = commonestWidth(rows);
    // The squares between bars are two fewer than the pieces.
    const frame = splitter.delimiter === '|' && rows.some((row) => /^\s*\|.*\|$/.test(row.text)) ? 2 : 0;
    // Titles and remarks stand outside the rows, and are far from their width.
    const isNear = rows.map(({ cells }) => Math.abs(cells.length - usual) <= 2);
    const widths = rows.slice(isNear.indexOf(true), isNear.lastIndexOf(true) + 1).map(({ cells }) => cells.length);
    const distance = splitter.delimiter ? 0 : Math.min(...BOARD_SIZES.map((size) => Math.abs(size - usual + frame)));
    const fit = widths.filter((width) => width === usual && width > 2).length / (1 + distance);
    return { widths: widths.map((width) => Math.max(0, width - frame)), fit };
  });
  return describeWidths(bestOf(attempts, ({ fit }) => fit)?.widths ?? []);
}

function describeData(value: unknown): string | undefined {
  if (!isFields(value)) return undefined;
  const items = Object.values(value);
  const widths = items.map((row) => (typeof row === 'string' || Array.isArray(row) ? row.length : 0));
  return (Array.isArray(value) && describeWidths(widths)) || items.map(describeData).find(Boolean);
}

/** Why no grid was found in a text. `data` is what it holds as JSON or source code, if anything. */
export function describeMisfit(text: string, data: unknown): string {
  if (text.trim() === '') return 'There is no board: the text is empty.';
  return data === undefined ? (describeLines(text) ?? NO_BOARD) : (describeData(data) ?? NO_BOARD_IN_DATA);
}
