import { isOneWord, startsDefinition } from './cell';
import { type Columns, findColumns } from './columns';
import { findHeadings, isRule } from './headings';
import { type Delimiter, detectDelimiter, forEachRow, lineOf, type Row } from './rows';
import { isSorted, shareOf, startOf } from './sample';
import { entriesOf, haveOneLength, wordsIn } from './word-run';

/** How a text file holds its words. */
export interface TextLayout extends Columns {
  readonly delimiter: Delimiter;
  /** How many of the first rows are titles or the header. */
  readonly headingCount: number;
  readonly header?: readonly string[];
  /** The first entries. */
  readonly sample: readonly string[];
  /** The words run on from line to line, and do not stand in columns. */
  readonly isRun: boolean;
}

function isRun(lines: readonly string[], delimiter: Delimiter): boolean {
  const entries = lines.map(entriesOf);
  const words = entries.flat().filter((entry) => !entry.endsWith(':'));
  if (words.length <= lines.length || shareOf(words, isOneWord) < 0.5) return false;
  if (lines.length === 1) return words.every(isOneWord) || !startsDefinition(lines[0]);
  if (new Set(words).size <= words.length / 2 || shareOf(lines, (line) => wordsIn(line).length > 0) < 0.5) return false;
  if (delimiter === '\n' || shareOf(lines, (line) => /^\p{L}{2,}:/u.test(line)) > 0.5) return false;
  if (words.length >= 6 && (isSorted(words) || haveOneLength(words))) return true;
  const widths = new Set(entries.map(({ length }) => length));
  const isTyped = widths.size > 1 || /[,;] /.test(lines[0]);
  return ',;|'.includes(delimiter) && Math.max(...widths) >= (isTyped ? 3 : 5);
}

/** Works out how a text holds its words, from its start. The text must be free of comments. */
export function detectLayout(text: string): TextLayout {
  const start = startOf(text);
  const delimiter = detectDelimiter(start);
  const rows: Row[] = [];
  forEachRow(start, delimiter, (row) => rows.push(row));
  const [headingCount, header] = findHeadings(rows, delimiter);
  const body = rows.slice(headingCount).flatMap((row) => (isRule(row) ? [] : [row.cells]));
  // A space is also inside phrases and definitions, so it makes no columns.
  const columns = delimiter === ' ' ? findColumns([], []) : findColumns(header ?? [], body);
  const sample = body.map((cells) => cells[columns.taken[0]] ?? '');
  const lines = body.map((cells) => lineOf(cells, delimiter));
  return { ...columns, delimiter, headingCount, header, sample, isRun: !header && isRun(lines, delimiter) };
}
