// Finds the titles and the header at the top of a word list. Nothing marks them, and "Word" or "Score" may be entries
// of the list, so each of the first rows is compared with the rows below it. One that is not clearly unlike them is
// kept as words.

import { caseOf, hasLetter, isNumber, isOneWord, undecorated } from './cell';
import { isLabel, isWordLabel, MAX_COLUMNS, mentionsWords } from './columns';
import { type Delimiter, lineOf, type Row } from './rows';
import { isSorted, shareOf } from './sample';
import { areAnagrams, wordsIn } from './word-run';

export const MAX_HEADING_ROWS = 6;
const TITLE_WORDS = /\b(?:word ?lists?|words|dictionary|lexicon|vocabulary)\b/i;

export const isRule = ({ cells }: Row): boolean =>
  cells.every((cell) => /^[-=_*~:+| ]*$/.test(cell)) && cells.join('').length > 2;

const isUnlike = (row: Row, below: readonly Row[], traitOf: (row: Row) => unknown, trait = traitOf(row)): boolean =>
  shareOf(below, (other) => traitOf(other) === trait) < 0.15;
const caseOfRow = ({ cells }: Row): string => caseOf(cells.join(' '));
const shapeOf = ({ cells }: Row): string => cells.slice(0, MAX_COLUMNS).map(isOneWord).join();
const isName = (cell: string): boolean => caseOf(cell) === 'mixed' || cell.trim().length === 1 || mentionsWords(cell);

/** WORD is also a word. It may come first in a sorted list, or stand among words that run on from line to line. */
function hasWordLabel(row: Row, below: readonly Row[]): boolean {
  const { cells } = row;
  const isRectangle = cells.length < 5 && shareOf(below, (other) => other.cells.length === cells.length) > 0.9;
  const isRunOfWords = shareOf(below, (other) => other.cells.every(isOneWord)) > 0.5;
  if (cells.length > 1 && !isRectangle && (isRunOfWords || cells.filter(isLabel).length < 2)) return false;
  if (caseOfRow(row) === 'mixed' && isUnlike(row, below, caseOfRow)) return cells.some(isWordLabel);
  const firsts = [row, ...below].map((other) => other.cells[0]);
  const isEntry = /^word/i.test(cells[0]) && isSorted(firsts.slice(0, 2)) && isSorted(firsts);
  return !isEntry && cells.some((cell) => /^word(?:s|[ _-]?list)?$/i.test(undecorated(cell)));
}

/** Whether a row holds the names of columns. */
function isHeader(row: Row, below: readonly Row[], delimiter: Delimiter): boolean {
  const names = row.cells.filter((cell) => cell.trim() !== '');
  if (row.cells.length > 1 && names.every(isLabel)) return true;
  if (below.length === 0 || names.some(isNumber)) return false;
  if (row.cells.length === 1 || delimiter === ' ') return names.every(isOneWord) && hasWordLabel(row, below);
  const standsOverNumbers = (cell: string, column: number): boolean =>
    /^(?!nan$|null$|none$|inf)\p{L}{2}/iu.test(undecorated(cell)) &&
    shareOf(below, (other) => isNumber(other.cells[column])) > 0.9;
  const areNames = names.every(isName) && isUnlike(row, below, ({ cells }) => isName(cells.find(hasLetter) ?? ''));
  return (
    areNames || isRule(below[0]) || hasWordLabel(row, below) || row.cells.slice(0, MAX_COLUMNS).some(standsOverNumbers)
  );
}

/** A title is underlined, or has two signs of being one. */
function isTitle(row: Row, below: readonly Row[], delimiter: Delimiter): boolean {
  const words = wordsIn(lineOf(row.cells, delimiter));
  const isList = areAnagrams(words) || (delimiter !== ' ' && row.cells.length > 1 && words.length > 1);
  if (below.length === 0 || isList) return false;
  const gaps = below.map((other, index) => other.line > (below[index - 1] ?? row).line + 1);
  const text = row.cells.join(' ');
  const signs = [
    isUnlike(row, below, caseOfRow) && (caseOfRow(row) === 'mixed' || !isOneWord(text)),
    isUnlike(row, below, shapeOf) || (delimiter === '\n' && !isOneWord(text)),
    gaps.lastIndexOf(true) === 0,
    TITLE_WORDS.test(text.slice(0, 40)) && !isOneWord(text),
  ];
  return isRule(below[0]) || text.endsWith(':') || signs.filter(Boolean).length > 1;
}

/** How many of the first rows are titles or the header, and the names of the columns where there are several. */
export function findHeadings(rows: readonly Row[], delimiter: Delimiter): [number, (readonly string[])?] {
  const top = rows.slice(0, MAX_HEADING_ROWS);
  for (const [index, row] of top.entries()) {
    const { cells } = row;
    const header = cells.length > 1 ? cells : undefined;
    // A sheet may name groups of columns in a row above the header.
    const labelsBelow = top[index + 1]?.cells.filter(isLabel) ?? [];
    if (!cells.some(isWordLabel) && labelsBelow.length > 1 && labelsBelow.some(isWordLabel)) continue;
    // A header has only titles above it. Further down, WORD is just a word.
    const isOver = ({ cells: title }: Row): boolean => (header ? title.length < cells.length : !isOneWord(title[0]));
    const mayBeHeader = top.slice(0, index).every(isOver) || cells.filter(isLabel).length > 1;
    if (mayBeHeader && isHeader(row, rows.slice(index + 1), delimiter)) return [index + 1, header];
  }
  const firstEntry = top.findIndex((row, index) => !isTitle(row, rows.slice(index + 1), delimiter));
  return [Math.max(0, firstEntry)];
}
