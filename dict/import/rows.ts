import Papa from 'papaparse';
import { headwordOf, startsDefinition, undecorated } from './cell';
import { isLabel, isWordLabel } from './columns';
import { checkCount } from './file-error';
import { sampleLines, shareOf } from './sample';

export interface Row {
  /** Lines count from 1. */
  readonly line: number;
  /** Empty cells at the end are dropped, and at least one cell is left. */
  readonly cells: readonly string[];
}

/** Two spaces stand for columns that are lined up, and a line feed for a file with one cell a line. */
export type Delimiter = (typeof UNDER_HEADER)[number] | ' ' | '\n';

const MAX_LINES = 10_000_000;
const MAX_LINE_LENGTH = 10_000_000;
const MARKS = ['\t', ',', ';', '|'] as const;
/** The last of these also set off remarks, so only a header makes columns of them. */
const UNDER_HEADER = [...MARKS, ':', ' - ', '  '] as const;

/** In a table, the sign may start a cell: "#,word", "#12,cat", or a spreadsheet's error such as "#N/A". */
const CELL_AFTER_HASH = String.raw`(?:#*|\d+)[,;\t]"?\w|(?:N/A|NV|[A-Z/0]+[!?]) *[,;|\t]`;
const HASH = `#(?!${CELL_AFTER_HASH})`;
const HASH_COMMENT = new RegExp(String.raw`^[ \t]*${HASH}.*|[ \t]${HASH}[^"\n]*(")?`, 'gm');

/** Empties comments, code fences, and the line by which Excel names a delimiter. Every line keeps its number. */
export function withoutComments(text: string): string {
  const body = text.replace(/^(?:"?sep=."?$|```\w*$|[ \t]*\/\/.*|;;; .*)/gim, '');
  return body.includes('#') ? body.replace(HASH_COMMENT, (comment, quote) => (quote ? comment : '')) : body;
}

/** The delimiter that follows the first word of a line. */
function delimiterOfLine(line: string): Delimiter {
  const text = line.trim();
  const [, mark] = /^(?:"[^"]*"|[^\s,;|]*) *([\t,;|])/.exec(text) ?? [];
  if (mark) return mark as Delimiter;
  if (text.includes('\t')) return '\t';
  // Prose has a space after each mark, and a saved table has none: "ice cream;50".
  const [, unspaced] = /^[^,;|[(]*[^\d,;|[(]([,;|])\S/.exec(text) ?? [];
  if (unspaced) return unspaced as Delimiter;
  // A list may start with a label or a phrase.
  const [, ...others] = text.split(',');
  if (others.length >= 3 && others.every((cell) => !/\s/.test(cell.trim()))) return ',';
  return /\s/.test(headwordOf(undecorated(text))) || startsDefinition(text) ? ' ' : '\n';
}

function split(line: string, delimiter: Delimiter): string[] {
  if (delimiter === '\n') return [line];
  if (delimiter === ' ') return undecorated(line).split(/\s+/);
  return delimiter === '  ' ? line.trim().split(/\s{2,}/) : line.split(delimiter);
}

/** The delimiter of a header, or else of most lines. A title, and a stray phrase in a plain list, must not decide. */
export function detectDelimiter(sample: string): Delimiter {
  const lines = sampleLines(sample);
  const isHeader = (cells: string[]): boolean => cells.slice(1).some(isWordLabel) || cells.filter(isLabel).length > 1;
  const hasHeader = (mark: Delimiter): boolean => lines.slice(0, 3).some((line) => isHeader(split(line, mark)));
  const underHeader = UNDER_HEADER.find(
    (mark) => hasHeader(mark) && shareOf(lines, (line) => line.includes(mark)) > 0.5,
  );
  if (underHeader) return underHeader;
  const used = lines.map(delimiterOfLine);
  const countOf = (delimiter: Delimiter): number => used.filter((other) => other === delimiter).length;
  const [mark] = [...MARKS].sort((a, b) => countOf(b) - countOf(a));
  if (countOf(mark) > 0 && countOf(mark) >= Math.max(countOf(' '), countOf('\n')) / 2) return mark;
  return countOf(' ') > lines.length / 2 ? ' ' : '\n';
}

/** A row as one text, with a comma for each mark and single spaces. */
export const lineOf = (cells: readonly string[], delimiter: Delimiter): string =>
  cells.join(delimiter === ' ' ? ' ' : ',').replace(/\s{2,}/g, ' ');

/** Where each line starts and ends. Throws a `FileError` past the limits. */
export function* lineSpans(text: string): Generator<[number, number]> {
  for (let start = 0, count = 1; start < text.length; count++) {
    const end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    checkCount(count, MAX_LINES, 'lines');
    checkCount(end - start, MAX_LINE_LENGTH, 'characters in a line');
    yield [start, end];
    start = end + 1;
  }
}

/** Reads CSV. Returns false at a quote that never closes, which would make one cell of all the lines after it. */
function parseQuoted(text: string, delimiter: Delimiter, visit?: (cells: string[], offset: number) => void): boolean {
  let isSound = true;
  const step = ({ data, errors, meta }: Papa.ParseStepResult<string[]>, parser: Papa.Parser): void => {
    isSound &&= errors.length === 0;
    if (isSound) visit?.(data, meta.cursor);
    else parser.abort();
  };
  Papa.parse(text, { delimiter, newline: '\n', step });
  return isSound;
}

/** Visits each row that is not empty, with how far into the text it ends. */
export function forEachRow(text: string, delimiter: Delimiter, visit: (row: Row, offset: number) => void): void {
  const isQuoted = MARKS.some((mark) => mark === delimiter) && text.includes('"') && parseQuoted(text, delimiter);
  let line = 1;
  const visitFilled = (cells: string[], offset: number): void => {
    while (cells.length > 0 && cells[cells.length - 1].trim() === '') cells.pop();
    if (cells.length > 0) visit({ line, cells }, offset);
    line += isQuoted ? cells.join('').split('\n').length : 1;
  };
  if (isQuoted) parseQuoted(text, delimiter, visitFilled);
  else for (const [start, end] of lineSpans(text)) visitFilled(split(text.slice(start, end), delimiter), end);
}
