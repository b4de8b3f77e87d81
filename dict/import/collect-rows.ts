import type { Take } from '@/protocol/word-list';
import { caseOf, headwordOf, isNumber, isPlain, quoted, runsOn, undecorated } from './cell';
import { MAX_COLUMNS } from './columns';
import { isRule } from './headings';
import { detectLayout, type TextLayout } from './layout';
import { forEachRow, lineOf, type Row } from './rows';
import { totalsFinder } from './totals';
import { WordCollector } from './word-collector';
import { areAnagrams, entriesOf, GROUP_LABEL, isWords, wordsIn } from './word-run';

export interface ReadOptions {
  /** Overrules the choice that would be made from the file's contents. */
  readonly take?: Take;
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

const ROWS_BETWEEN_REPORTS = 20_000;
/** A plain list may have a few phrases, which are skipped and listed. More than this share may be words. */
const PHRASE_SHARE = 0.25;

function collectColumns(collector: WordCollector, { line, cells }: Row, layout: TextLayout): void {
  const { delimiter, header, taken, isExplained } = layout;
  if (!taken.some((column) => cells[column]?.trim())) collector.skip(line, cells.join(delimiter), 'no-word');
  for (const [column, cell] of (delimiter === ' ' ? [cells[0], cells.slice(1).join('\t')] : cells).entries()) {
    const isPhrase = delimiter !== '\n' && runsOn(cell);
    if (cell.trim() === '') continue;
    if (taken.includes(column)) {
      if (!isPhrase) collector.add(line, cell);
      else if (collector.chosen === 'all' && isWords(cell)) collector.leave(line, 'entries', cell);
      else collector.skip(line, cell, 'phrase');
    } else if (collector.chosen === 'all' || !isExplained(header?.[column] ?? '')) {
      collector.leave(line, `column ${Math.min(column, MAX_COLUMNS)}`, cell.trim());
      // A typed definition has commas of its own.
      if (isPhrase && delimiter === ',' && column > taken[0] && cells[column + 1]?.startsWith(' ')) return;
    }
  }
}

/** Collects the words of plain lines or of a table. The text must be free of comments. */
export function collectRows(text: string, { take, onProgress }: ReadOptions): WordCollector {
  const layout = detectLayout(text);
  const { delimiter, headingCount, header, sample, taken, isRun } = layout;
  const collector = new WordCollector('Line', sample, take);
  const isTotalsRow = totalsFinder();
  let rowCount = 0;
  let phraseWordCount = 0;
  let firstPhrase = '';
  let hasLists = false;

  const collectRow = (row: Row, line = lineOf(row.cells, delimiter)): void => {
    const words = header && delimiter !== ' ' ? [] : wordsIn(line);
    const isStrayList = delimiter === '\n' && /^[^\s:]+ ?[,;]/.test(undecorated(line));
    const isList = words.length > 1 && (take === 'all' || isStrayList || areAnagrams(words));
    const isEveryWord = ((isRun || isList) && take !== 'first') || (words.length > 0 && GROUP_LABEL.test(line));
    hasLists ||= isEveryWord;
    if (isEveryWord) for (const entry of entriesOf(line)) collector.add(row.line, entry);
    else collectColumns(collector, row, layout);
    // "TV dinner" is not written as two entries of one list would be, and a score belongs to a whole phrase.
    const [entry = '', next] = row.cells.slice(taken[0], taken[0] + 2);
    const run = runsOn(entry) && !isNumber(next) && !areAnagrams(words) ? wordsIn(entry) : [];
    if (run.length > (delimiter === '\n' ? 1 : 2) && new Set(run.map(caseOf)).size === 1) {
      phraseWordCount += run.length - 1;
      firstPhrase ||= `Line ${row.line} has ${quoted(entry)}, which may be several words, or a phrase.`;
    }
  };
  forEachRow(text, delimiter, (row, offset) => {
    const { line, cells } = row;
    if (++rowCount % ROWS_BETWEEN_REPORTS === 0) onProgress?.(offset / text.length);
    const isHeading = rowCount <= headingCount || header?.every((label, at) => label === cells[at]) || isRule(row);
    if (isHeading || isTotalsRow(cells)) collector.skip(line, cells.join(delimiter), 'heading');
    else if (cells.length === 1 && taken[0] === 0 && isPlain(cells[0])) collector.add(line, cells[0]);
    else collectRow(row);
  });

  const where = taken[0] === 0 ? 'the first word of each line' : `column ${taken[0] + 1}`;
  const doubt = phraseWordCount > Math.max(2, rowCount * PHRASE_SHARE) ? firstPhrase : undefined;
  const hasNotes = delimiter !== '\n' || sample.some((entry) => headwordOf(entry) !== entry);
  const isOneALine = hasNotes && !hasLists && taken.length === 1;
  if (isRun) collector.reading = { take: 'all' };
  else if (phraseWordCount > 0) collector.reading = { take: 'first', takeFrom: 'phrases', doubt };
  else if (isOneALine) collector.reading = { take: 'first', notes: take === 'all' ? [] : [`Only ${where} was taken.`] };
  return collector;
}
