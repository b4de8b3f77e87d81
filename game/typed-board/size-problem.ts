import { countOf } from '@/utils/wording';
import type { Problem } from '../problem';
import { BOARD_SIZES } from '../rules';
import { readCell } from './cell';
import { commonestWidth, splitAll, withoutRules } from './counted-grids';
import { isFields } from './data-cell';
import { rowsOfList } from './data-grids';
import { quoted } from './grid';
import { linesOf } from './lines';
import { SPLITTERS } from './split-row';

const SIZES = 'a board is 15 × 15 or 11 × 11';
const NO_BOARD = 'No board was found. Type 15 or 11 rows, each with as many squares, and a dot for an empty one.';

const isRemark = (cell: string): boolean => readCell(cell).kind === 'unknown';

function describeWidths(widths: readonly number[], usual: number): string {
  const size = [usual, widths.length].find((side) => BOARD_SIZES.includes(side));
  const odd = widths.findIndex((width) => width !== size);
  if (widths.every((width) => width === usual) || !size) {
    return `There ${widths.length === 1 ? 'is' : 'are'} ${countOf(widths.length, 'row')} of ${countOf(usual, 'square')}, but ${SIZES}.`;
  }
  return `Row ${odd + 1} has ${countOf(widths[odd], 'square')}, but it must have ${size}.`;
}

function describeLines(text: string): string | undefined {
  const { lines } = linesOf(text);
  const attempts = SPLITTERS.map((splitter) => {
    const rows = withoutRules(splitAll(lines, splitter)).filter((row) => /\S/.test(row.text));
    const usual = commonestWidth(rows);
    const even = rows.filter(({ cells }) => cells.length === usual);
    // The squares between bars are two fewer than the pieces.
    const frame = splitter.delimiter === '|' && even.every((row) => /^\s*\|.*\|\s*$/.test(row.text)) ? 2 : 0;
    // Titles and remarks stand outside the rows, and are far from their width.
    const near = rows.filter(({ cells }) => Math.abs(cells.length - usual) <= 2);
    const within = BOARD_SIZES.includes(rows.length)
      ? rows
      : rows.slice(rows.indexOf(near[0]), rows.indexOf(near[near.length - 1]) + 1);
    const distance = Math.min(...BOARD_SIZES.map((size) => Math.abs(size - usual + frame)));
    const remark = within
      .slice(1, -1)
      .find(({ text: line, cells }) => /\p{L}{2}[ :,;]/u.test(line) && (cells.length < 2 || cells.some(isRemark)));
    return {
      remark,
      usual: usual - frame,
      widths: within.map(({ cells }) => Math.max(0, cells.length - frame)),
      fit: even.length / (1 + distance),
      count: even.length,
    };
  });
  const [best] = attempts.filter(({ count, usual }) => count > 2 && usual > 2).sort((a, b) => b.fit - a.fit);
  if (best?.remark && best.widths.length !== best.usual) {
    return `Line ${best.remark.number}, ${quoted(best.remark.text)}, stands among the rows, but is not one. Take it out.`;
  }
  return best && describeWidths(best.widths, best.usual);
}

function describeData(value: unknown, depth = 0): string | undefined {
  if (!isFields(value) || depth > 3) return undefined;
  const describeField = (field: unknown): string | undefined => describeData(field, depth + 1);
  if (!Array.isArray(value)) return Object.values(value).map(describeField).find(Boolean);
  if (value.length < 3) return undefined;
  if (value.every((row) => typeof row === 'string' && row.length > 2)) return describeLines(value.join('\n'));
  const rows = rowsOfList(value)?.map((cells, index) => ({ number: index + 1, text: '', cells }));
  const widths = rows?.map(({ cells }) => cells.length) ?? [];
  if (rows) return describeWidths(widths, commonestWidth(rows));
  if (value.some(isFields))
    return 'The cells fill no whole board, and their rows and columns, if any, do not lie on one.';
  return value.length > 20 ? `There are ${value.length} squares in one list, but ${SIZES}.` : undefined;
}

/** Why no grid was found in a text. `data` is what it holds as JSON or source code, if anything. */
export function sizeProblem(text: string, data: unknown): Problem {
  if (text.trim() === '') return { code: 'wrong-size', message: 'There is no board: the text is empty.' };
  const isBrokenJson = data === undefined && /^\s*(?:\{\s*"|\[\s*[[{])/.test(text);
  if (isBrokenJson) return { code: 'malformed', message: 'The text starts as JSON, but is not valid JSON.' };
  const message = data === undefined ? describeLines(text) : describeData(data);
  return { code: 'wrong-size', message: message ?? NO_BOARD };
}
