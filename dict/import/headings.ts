// Finds the titles and the header at the top of a word list. Nothing marks them, and "Word" or "Score" may be entries
// of the list, so each of the first rows is compared with the rows below it: its case, its width, the gap after it, and
// whether numbers stand under it. A row that is not clearly a heading is kept as words.

import { isNumber, isOneWord, undecorated } from './cell';
import type { Delimiter, Row } from './rows';

const MAX_HEADING_ROWS = 6;
const WORD_LABEL =
  /^(?:(?:head|key)?words?|word[ _-]?list|terms?|entry|entries|lemma|spelling|vocabulary|dictionary)$/i;
const OTHER_LABEL =
  /^(?:#|id|no\.?|index|rank|name|text|value|definitions?|meanings?|gloss|description|notes?|comments?|scores?|points|length|count|freq(?:uency)?|pos|part of speech|type|category|source|date|added|column ?\d+|(?:(?:front|back|left|right|inner)[ _]?)?hooks|alphagram)$/i;
/** What programs write where a number is missing. */
const NO_NUMBER = /^\s*(?:nan|null|none|inf(?:inity)?)\s*$/i;
const TITLE_WORDS = /\b(?:word ?lists?|words|dictionary|lexicon|vocabulary)\b/i;

export const isWordLabel = (cell: string): boolean => WORD_LABEL.test(undecorated(cell));
export const isLabel = (cell: string): boolean => isWordLabel(cell) || OTHER_LABEL.test(undecorated(cell));
const namesWordColumn = (cells: readonly string[]): boolean =>
  cells.some(isWordLabel) && cells.filter(isLabel).length > 1;

export function shareOf<Item>(items: readonly Item[], passes: (item: Item, index: number) => boolean): number {
  return items.length === 0 ? 0 : items.filter(passes).length / items.length;
}

export function isSorted(cells: readonly string[]): boolean {
  const words = cells.map((cell) => undecorated(cell).toUpperCase());
  const inOrder = (word: string, index: number): boolean => index === 0 || words[index - 1] <= word;
  return shareOf(words, inOrder) >= 0.95;
}

function caseOf(cells: readonly string[]): string {
  const [word = ''] = /\p{L}+/u.exec(cells.join(' ')) ?? [];
  if (word === word.toLowerCase()) return 'small';
  return word === word.toUpperCase() ? 'capitals' : 'mixed';
}

const hasOtherCase = ({ cells }: Row, below: readonly Row[]): boolean =>
  shareOf(below, (other) => caseOf(other.cells) === caseOf(cells)) < 0.1;

const standsOutAsName = (row: Row, below: readonly Row[]): boolean =>
  caseOf(row.cells) === 'mixed' && hasOtherCase(row, below);

/** WORD is also a word, and in a sorted list it may come first. */
function startsWithWordLabel(row: Row, below: readonly Row[]): boolean {
  const [first] = row.cells;
  if (standsOutAsName(row, below)) return isWordLabel(first);
  const column = below.map(({ cells }) => cells[0]);
  return /^word(?:s|[ _-]?list)?$/i.test(undecorated(first)) && !(isSorted([first, column[0]]) && isSorted(column));
}

/** Whether a row holds the names of columns, judged against the rows below it. */
function isHeader(row: Row, below: readonly Row[], delimiter: Delimiter): boolean {
  const { cells } = row;
  const filled = cells.filter((cell) => cell.trim() !== '');
  const names = cells.length > 1 ? filled : cells[0].split(/[:=]|\s[-–—]\s/);
  if (Math.max(cells.length, names.length) > 1 && names.every(isLabel)) return true;
  if (below.length === 0 || filled.some(isNumber)) return false;
  const isTable = shareOf(below, (other) => other.cells.length === cells.length) > 0.9;
  if (startsWithWordLabel(row, below) && (cells.length === 1 || (isTable && filled.every(isOneWord)))) return true;
  if (cells.length === 1 || delimiter === ' ') return false;
  // Among words that run on from line to line, two such as TERM and SCORE may meet by chance.
  const cellsBelow = below.flatMap((other) => other.cells);
  const isRunOfWords = shareOf(cellsBelow, isOneWord) > 0.95;
  const standsOverNumbers = (cell: string, column: number): boolean =>
    /^\p{L}{2}/u.test(undecorated(cell)) &&
    !NO_NUMBER.test(cell) &&
    shareOf(below, (other) => isNumber(other.cells[column])) > 0.9;
  return (namesWordColumn(cells) && !isRunOfWords) || cells.some(standsOverNumbers);
}

function isTitle(row: Row, below: readonly Row[], delimiter: Delimiter): boolean {
  const text = undecorated(row.cells.join(' '));
  if (below.length === 0 || !/\p{L}/u.test(text)) return false;
  if (/^[-=_*~]{3,}$/.test(below[0].cells[0].trim()) || text.endsWith(':')) return true;
  const followsGap = (other: Row, index: number): boolean => other.line > (below[index - 1] ?? row).line + 1;
  const standsApart = followsGap(below[0], 0) && !below.slice(1).some((other, index) => followsGap(other, index + 1));
  if (isOneWord(text))
    return standsOutAsName(row, below) && (standsApart || below.every(({ cells }) => cells.length > 1));
  if (delimiter === ' ')
    return hasOtherCase(row, below) || standsApart || TITLE_WORDS.test(row.cells.slice(0, 4).join(' '));
  const isUnlikeTheRest =
    delimiter === '\n'
      ? shareOf(below, (other) => isOneWord(other.cells[0])) >= 0.5
      : shareOf(below, (other) => other.cells.length === row.cells.length) < 0.2 && !row.cells.every(isOneWord);
  return (
    (isUnlikeTheRest && (hasOtherCase(row, below) || standsApart)) || (row.cells.length === 1 && TITLE_WORDS.test(text))
  );
}

/** The line of sums that a spreadsheet or a report may end in. `sum` is that of the last cells of the rows above. */
export function isTotalRow(cells: readonly string[], sum: number): boolean {
  if (cells.length === 1) return /^total: \d[\d,.]* words$/i.test(cells[0].trim());
  const addsUp = Math.abs(Number(cells.at(-1)) - sum) < 0.01;
  return (
    /^totals?$/i.test(undecorated(cells[0])) &&
    cells.some(isNumber) &&
    (addsUp || cells.some((cell) => cell.trim() === ''))
  );
}

export interface Headings {
  /** How many of the first rows are titles or the header. */
  readonly count: number;
  /** The names of two or more columns. */
  readonly header?: readonly string[];
}

export function findHeadings(rows: readonly Row[], delimiter: Delimiter): Headings {
  for (const [index, row] of rows.slice(0, MAX_HEADING_ROWS).entries()) {
    const below = rows.slice(index + 1);
    if (isHeader(row, below, delimiter)) {
      // Further down, WORD by itself is just a word, unless only titles stand above it.
      const above = rows.slice(0, index);
      const isFirstOfItsWidth = row.cells.length > 1 && above.every(({ cells }) => cells.length !== row.cells.length);
      if (isFirstOfItsWidth || namesWordColumn(row.cells)) return { count: index + 1, header: row.cells };
      if (above.every(({ cells }) => !isOneWord(cells[0]))) return { count: index + 1 };
    }
  }
  let count = 0;
  while (count < MAX_HEADING_ROWS && count < rows.length && isTitle(rows[count], rows.slice(count + 1), delimiter))
    count++;
  return { count };
}
