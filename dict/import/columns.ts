// Finds the words' columns in any table: a spreadsheet, a list of JSON records, or SQL rows. The table's own labels
// decide where it has them.

import { range } from '@/utils/statistics';
import { headwordOf, isOneWord, isPartOfSpeech, runsOn, undecorated } from './cell';
import { shareOf } from './sample';

/** A table with both "word" and "lemma" means the first. */
const WORD_LABELS = [
  /^(?:head)?words?(?:[ _-]?(?:list|\d+))?$/i,
  /^(?:keywords?|terms?|entry|entries|lemma|spelling|vocabulary|dictionary|answers?)$/i,
];
const NOTE_LABEL =
  /^(?:#|id|no\.?|index|rank|definitions?|meanings?|gloss|clue|hint|example|description|notes?|comments?|scores?|points|length|count|freq(?:uency)?|pos|part of speech|type|category|source|date|added|(?:(?:front|back|left|right|inner)[ _]?)?hooks|alphagram)$/i;
const VAGUE_LABEL = /^(?:name|text|value|column ?\d+)$/i;
/** Such as "New word", "valid_words" or "3 letters". */
const ABOUT_WORDS = /(?<![a-z])(?:words?|\d+[ -]letters?)(?![a-z])|.words$/i;
/** Further columns are accounted for together, so that a row of any width costs little. */
export const MAX_COLUMNS = 30;

export const isWordLabel = (cell: string): boolean => WORD_LABELS.some((label) => label.test(undecorated(cell)));
export const isLabel = (cell: string): boolean =>
  [...WORD_LABELS, NOTE_LABEL, VAGUE_LABEL].some((label) => label.test(undecorated(cell)));
export const mentionsWords = (label: string): boolean => ABOUT_WORDS.test(label);

const isLetterOfAll = (label: string, cells: readonly string[]): boolean =>
  label.length === 1 && cells.every((cell) => cell.toUpperCase().includes(label.toUpperCase()));
/** A part of speech or a language repeats from row to row, and a word seldom does. */
const areKinds = (cells: readonly string[]): boolean =>
  cells.every(isPartOfSpeech) || (cells.length > 1 && new Set(cells).size <= Math.max(1, cells.length / 3));

export interface Columns {
  readonly taken: readonly number[];
  /** Whether a label says that its column holds something other than the words. */
  isExplained(label: string): boolean;
}

export function findColumns(header: readonly string[], rows: readonly (readonly string[])[]): Columns {
  const columns = range(MAX_COLUMNS).map((index) => {
    const cells = rows.flatMap((row) => undecorated(row[index] ?? '') || []);
    const holdsWords = shareOf(cells, (cell) => isOneWord(runsOn(cell) ? cell : headwordOf(cell))) >= 0.5;
    return { index, label: header[index]?.trim() ?? '', cells, holdsWords };
  });
  const withWords = columns.filter(({ holdsWords }) => holdsWords);
  const named = [
    ...WORD_LABELS.map((pattern) => withWords.filter(({ label }) => pattern.test(undecorated(label)))),
    withWords.filter(({ label, cells }) => mentionsWords(label) || isLetterOfAll(label, cells)),
    columns.filter(({ label }) => WORD_LABELS[0].test(undecorated(label))),
  ].find(({ length }) => length > 0);
  const isNamedExactly = named?.some(({ label }) => isWordLabel(label));
  const isExplained = (label: string): boolean =>
    isNamedExactly ? label.trim() !== '' && !mentionsWords(label) : NOTE_LABEL.test(label.trim());
  const likeliest = withWords.find(({ label, cells }) => !isExplained(label) && !areKinds(cells)) ?? withWords[0];
  return { taken: named?.map(({ index }) => index) ?? [likeliest?.index ?? 0], isExplained };
}
