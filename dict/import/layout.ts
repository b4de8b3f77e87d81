import type { Take } from '@/protocol/word-list';
import { hasRemark, isNumber, isOneWord, isPartOfSpeech, startsDefinition, undecorated } from './cell';
import { findHeadings, isSorted, isWordLabel, shareOf } from './headings';
import { type Delimiter, detectDelimiter, forEachRow, type Row } from './rows';

/** How a text file holds its words. */
export interface TextLayout {
  readonly delimiter: Delimiter;
  /** How many of the first rows are titles or the header. */
  readonly headingCount: number;
  /** Where the words stand, when one is taken from each row. */
  readonly column: number;
  /** The cells in that column of the first rows. */
  readonly sample: readonly string[];
  /** Each row is an entry and its score, so an entry with a space in it is a phrase. */
  readonly isScored: boolean;
  readonly take: Take | null;
  readonly doubt: string | null;
}

const SAMPLE_LENGTH = 50_000;
const LINKING_WORD = /^(?:a|an|the|of|to|or|in|with|that|for)$/i;

function sampleOf(text: string): string {
  if (text.length <= SAMPLE_LENGTH) return text;
  const end = text.lastIndexOf('\n', SAMPLE_LENGTH);
  return text.slice(0, end > SAMPLE_LENGTH / 2 ? end : SAMPLE_LENGTH);
}

/** The first lines that are not empty. */
export const sampleLines = (text: string): string[] =>
  sampleOf(text)
    .split('\n')
    .filter((line) => /\S/.test(line));

/** The named column, or else the first that holds words: one of numbers may come before it. */
function wordColumn(rows: readonly Row[], header: readonly string[] = []): number {
  const holdsWords = (column: number): boolean => shareOf(rows, ({ cells }) => isOneWord(cells[column] ?? '')) >= 0.5;
  const named = header.findIndex(isWordLabel);
  return named >= 0 ? named : ([0, 1, 2, 3, 4].find(holdsWords) ?? 0);
}

/** Whether the cells after the first are about it or are more words. Undefined where they could be either. */
function takeFor(rows: readonly Row[], delimiter: Delimiter, column: number): Take | undefined {
  const restOf = ({ cells }: Row): string[] => cells.slice(column + 1).filter((cell) => cell.trim() !== '');
  const wide = rows.filter((row) => restOf(row).length > 0);
  const rest = wide.flatMap(restOf).map(undecorated);
  if (wide.length === 0) return 'first';
  if (rows.length === 1) {
    const isDefinition = startsDefinition(rows[0].cells.join(delimiter)) && !rest.every(isOneWord);
    return shareOf(rest, isOneWord) >= 0.5 && !isDefinition ? 'all' : 'first';
  }

  const isRemark = (cell: string): boolean =>
    !isOneWord(cell) || isPartOfSpeech(cell) || (delimiter === ' ' && LINKING_WORD.test(cell));
  const isMostlyWords = shareOf(rest, (cell) => !isRemark(cell)) > 0.9;
  if (isMostlyWords && rows.length + rest.length >= 6 && isSorted(rows.flatMap(({ cells }) => cells))) return 'all';
  if (delimiter === '\t' || new Set(rest).size <= rest.length / 2) return 'first';
  if (shareOf(wide, (row) => restOf(row).some(isRemark)) >= 0.5) return 'first';
  const widths = new Set(rows.map((row) => restOf(row).length));
  const isWrappedList = delimiter !== ' ' && Math.max(...widths) >= (widths.size > 1 ? 2 : 4);
  if (isMostlyWords && isWrappedList) return 'all';
  return shareOf(wide, (row) => restOf(row).some(isRemark)) >= 0.25 ? 'first' : undefined;
}

function isScoredList(rows: readonly Row[], delimiter: Delimiter, column: number): boolean {
  const isScored = ({ cells }: Row): boolean => isNumber(cells[column + 1]);
  if (delimiter === ' ') return shareOf(rows, (row) => isScored(row) && row.cells.length === 2) >= 0.5;
  return shareOf(rows, isScored) >= 0.8 && shareOf(rows, ({ cells }) => hasRemark(cells[column] ?? '')) < 0.8;
}

/** Works out how a text holds its words, from its start. The text must be free of comments. */
export function detectLayout(text: string): TextLayout {
  const sample = sampleOf(text.trimStart());
  const delimiter = detectDelimiter(sample);
  const rows: Row[] = [];
  forEachRow(sample, delimiter, (row) => rows.push(row));
  const { count: headingCount, header } = findHeadings(rows, delimiter);
  const body = rows.slice(headingCount);
  const column = delimiter === ' ' ? 0 : wordColumn(body, header);
  const layout = {
    delimiter,
    headingCount,
    column,
    sample: body.map(({ cells }) => cells[column] ?? ''),
    isScored: isScoredList(body, delimiter, column),
  };
  if (body.every(({ cells }) => cells.length <= 1)) return { ...layout, take: null, doubt: null };
  const take = header ? 'first' : takeFor(body, delimiter, column);
  if (take) return { ...layout, take, doubt: null };
  const example = body.find(({ cells }) => cells.length > column + 1)?.cells ?? [];
  const quoted = JSON.stringify(example.join(delimiter).slice(0, 60));
  const doubt = `Lines such as ${quoted} may be several words, or one word and a note on it.`;
  return { ...layout, take: 'first', doubt };
}
