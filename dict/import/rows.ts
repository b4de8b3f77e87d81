import Papa from 'papaparse';
import { headwordOf, startsDefinition, undecorated } from './cell';

export interface Row {
  /** Lines count from 1. */
  readonly line: number;
  /** Empty cells at the end are dropped, and at least one cell is left. */
  readonly cells: readonly string[];
}

/** A line feed stands for a file with one cell a line. */
export type Delimiter = '\t' | ',' | ';' | '|' | ' ' | '\n';

const MARKS = ['\t', ',', ';', '|'] as const;

/** In a table, the sign may start a cell: "#,word", "#12,cat", or a spreadsheet's error such as "#N/A". */
const CELL_AFTER_HASH = String.raw`(?:#*|\d+)[,;\t]"?\w|(?:N/A|NV|[A-Z/0]+[!?]) *[,;|\t]`;
const HASH_COMMENT = new RegExp(
  String.raw`^[ \t]*#(?!${CELL_AFTER_HASH}).*|[ \t]#(?!${CELL_AFTER_HASH})[^"\n]*$`,
  'gm',
);

/** Empties comments, code fences, and the line by which Excel names a delimiter. Every line keeps its number. */
export function withoutComments(text: string): string {
  const body = text.replace(/^(?:"?sep=."?$|```\w*$|[ \t]*\/\/.*|;;; .*)/gim, '');
  return body.includes('#') ? body.replace(HASH_COMMENT, '') : body;
}

/** The delimiter that follows the first word of a line. */
function delimiterOfLine(line: string): Delimiter {
  const text = line.trim();
  const [, mark] = /^(?:"[^"]*"|[^\s,;|]*) *([\t,;|])/.exec(text) ?? [];
  if (mark) return mark as Delimiter;
  if (text.includes('\t')) return '\t';
  // Crossword lists give a score to phrases too: "ice cream;50".
  const [, beforeScore] = /^[\p{L}\d '.-]+[\p{L}.]([,;|])\d+$/u.exec(text) ?? [];
  if (beforeScore) return beforeScore as Delimiter;
  // A list may start with a label or a phrase.
  const [, ...others] = text.split(',');
  if (others.length >= 3 && others.every((cell) => !/\s/.test(cell.trim()))) return ',';
  return /\s/.test(headwordOf(undecorated(text))) || startsDefinition(text) ? ' ' : '\n';
}

/** The delimiter that most lines use. A title, and a stray phrase in a plain list, must not decide. */
export function detectDelimiter(sample: string): Delimiter {
  const lines = sample.split('\n').filter((line) => /\S/.test(line));
  const used = lines.map(delimiterOfLine);
  const countOf = (delimiter: Delimiter): number => used.filter((other) => other === delimiter).length;
  const [mark] = [...MARKS].sort((a, b) => countOf(b) - countOf(a));
  if (countOf(mark) > 0 && countOf(mark) >= Math.max(countOf(' '), countOf('\n')) / 2) return mark;
  const body = used.length > 1 ? used.slice(1) : used;
  return body.filter((delimiter) => delimiter === ' ').length > body.length / 2 ? ' ' : '\n';
}

type Visit = (row: Row, offset: number) => void;

function visitFilled(visit: Visit, line: number, cells: string[], offset: number): void {
  while (cells.length > 0 && cells[cells.length - 1].trim() === '') cells.pop();
  if (cells.length > 0) visit({ line, cells }, offset);
}

function splitLines(text: string, split: (line: string) => string[], visit: Visit): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    visitFilled(visit, line, split(text.slice(start, end)), end);
    start = end + 1;
  }
}

/** After a quote that never closes, a CSV parser would take all the lines that follow for one cell. */
function hasSoundQuotes(text: string, delimiter: Delimiter): boolean {
  let isSound = true;
  Papa.parse(text, {
    delimiter,
    newline: '\n',
    step({ errors }, parser) {
      isSound &&= errors.length === 0;
      if (!isSound) parser.abort();
    },
  });
  return isSound;
}

/** Visits each row that is not empty, with how far into the text it ends. */
export function forEachRow(text: string, delimiter: Delimiter, visit: Visit): void {
  if (delimiter === '\n') splitLines(text, (line) => [line], visit);
  else if (delimiter === ' ') splitLines(text, (line) => undecorated(line).split(/\s+/), visit);
  else if (text.includes('"') && hasSoundQuotes(text, delimiter)) parseQuoted(text, delimiter, visit);
  else splitLines(text, (line) => line.split(delimiter), visit);
}

function parseQuoted(text: string, delimiter: Delimiter, visit: Visit): void {
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, meta }) {
      const first = line;
      line += data.reduce((lines, cell) => lines + cell.split('\n').length - 1, 1);
      visitFilled(visit, first, data, meta.cursor);
    },
  });
}
