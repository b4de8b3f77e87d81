// Takes away what is drawn around a board: the names of its columns, the numbers of its rows, and its rules.

import { range } from '@/utils/statistics';
import { BOARD_SIZES } from '../rules';
import { quoted } from './grid';

export interface Line {
  /** From 1. */
  readonly number: number;
  /** A label is replaced by spaces, so that columns stay where they are. */
  readonly text: string;
}

export interface Lines {
  /** Where rows have labels, only those rows. */
  readonly lines: readonly Line[];
  /** Lines with text that are known not to be rows. */
  readonly others: readonly Line[];
  /** The line that names the columns. */
  readonly header?: string;
  /** Set where rows have labels: the offset just after those on the left, or 0. */
  readonly margin?: number;
}

const fromOne = (size: number): string[] => range(size).map((index) => `${index + 1}`);

/** The ways to count rows or columns. */
const labelSets = (size: number): string[][] => [
  fromOne(size),
  range(size).map(String),
  fromOne(size).reverse(),
  range(size).map((index) => (index + 10).toString(36)),
  ...[0, 1].flatMap((start) =>
    [10, 16].map((base) => range(size).map((index) => ((index + start) % base).toString(base))),
  ),
];

const HEADERS = BOARD_SIZES.flatMap(labelSets).flatMap((labels) => [
  labels.join(''),
  labels.map((label) => label.padStart(2, '0')).join(''),
]);

function isHeader({ text }: Line): boolean {
  const squeezed = text.toLowerCase().replace(/\b(?:c|col|column)[ _]?(?=\d)|[^a-z\d]/g, '');
  // A corner may have a name, and some programs print the players beside the header.
  const isWide = /\s{3}\S/.test(text.trim());
  return HEADERS.some(
    (header) => squeezed.replace(/^(?:rows?|rc|yx?|xy?)/, '') === header || (isWide && squeezed.startsWith(header)),
  );
}

/** The line above or below a header that has the tens of its numbers. Unlike a row's number, they stand far right. */
const isTens = ({ text }: Line): boolean => /^[\s|0]{9,}1[\s|1]*$/.test(text);

export const isRule = (text: string): boolean =>
  /^[\s|:+.,'`\\/*#=_~-]*$/.test(text) && /[-=_~]{3}|(?:[-=] ?\+ ?){3}|#{11}|\*{11}/.test(text);

function labelPattern(label: string, side: 'left' | 'right'): RegExp {
  const isNumber = /\d/.test(label);
  const name = isNumber ? `0?${label}` : label;
  if (side === 'right') return new RegExp(String.raw`(?:[,;\t] *"?|(?<=[\s|]))${name}"?(?=[\s|]*$)`, 'i');
  const end = isNumber ? String.raw`(?!\d)` : '(?![a-z.])';
  return new RegExp(String.raw`^ *(?:\| *)?"?[[(]?(?:row ?)?${name}${end}(?:[\])":]|\.(?= ))?(?: *[,;\t])?`, 'i');
}

/** The lines that carry the labels in order, without them. */
function labelledRows(
  lines: readonly Line[],
  labels: readonly string[],
  side: 'left' | 'right',
): (Line & { margin: number })[] | undefined {
  const first = labelPattern(labels[0], side);
  if (!lines.some(({ text }) => first.test(text))) return undefined;
  const patterns = labels.map((label) => labelPattern(label, side));
  let rows: (Line & { margin: number })[] = [];
  for (const { number, text } of lines) {
    if (rows.length === 1 && first.test(text)) rows = [];
    const found = patterns[rows.length]?.exec(text);
    if (!found) continue;
    const margin = side === 'left' ? found[0].length : 0;
    rows.push({
      number,
      margin,
      text: side === 'left' ? ' '.repeat(margin) + text.slice(margin) : text.slice(0, found.index),
    });
  }
  return rows.length === labels.length ? rows : undefined;
}

function withoutLabels(lines: readonly Line[], size: number): { rows: Line[]; margin: number } | undefined {
  for (const labels of labelSets(size)) {
    const left = labelledRows(lines, labels, 'left');
    const rows = labelledRows(left ?? lines, labels, 'right') ?? left;
    if (rows) return { rows, margin: Math.max(0, ...(left ?? []).map(({ margin }) => margin)) };
  }
}

export function linesOf(text: string): Lines {
  const all = text
    .split('\n')
    .map((line, index) => ({ number: index + 1, text: line }))
    .filter((line) => !/^\s*(?:```\w*|"?sep=."?)\s*$/i.test(line.text));
  const isAboveColumns = (line: Line, index: number): boolean =>
    isHeader(line) || (isTens(line) && [all[index - 1], all[index + 1]].some((other) => other && isHeader(other)));
  const lines = all.filter((line, index) => !isAboveColumns(line, index));
  const header = all.find(isHeader)?.text;
  for (const size of BOARD_SIZES) {
    const labelled = withoutLabels(lines, size);
    if (!labelled) continue;
    const others = lines.filter(({ number }) => !labelled.rows.some((row) => row.number === number));
    return { lines: labelled.rows, others, header, margin: labelled.margin };
  }
  return { lines, others: [], header };
}

export function notesOnLeftOut(lines: readonly Line[]): string[] {
  const [first, ...more] = lines.filter(({ text }) => /[\p{L}\d]/u.test(text)).sort((a, b) => a.number - b.number);
  if (!first) return [];
  const shown = quoted(first.text.replace(/^[\s,;]+|[\s,;]+$/g, ''));
  return [`Line ${first.number}, ${shown}, was left out${more.length > 0 ? `, and ${more.length} more` : ''}.`];
}
