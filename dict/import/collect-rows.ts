import type { Take } from '@/protocol/word-list';
import { hasRemark, isNumber, isOneWord, isPartOfSpeech, runsOn } from './cell';
import { isTotalRow } from './headings';
import { detectLayout } from './layout';
import { forEachRow } from './rows';
import { type Collected, WordCollector } from './word-collector';

export interface ReadOptions {
  /** Overrules the choice that would be made from the file's contents. */
  readonly take?: Take;
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

const ROWS_BETWEEN_REPORTS = 20_000;
/** Matches the label in "Animals: cat, dog". */
const LEADING_LABEL = /^[^:]*:(?=\s*\S)/;

/** A line such as "dog, bird" in a file that otherwise has one word a line. */
function strayListOf(line: string): string[] | undefined {
  if (!/[,;]/.test(line)) return undefined;
  const cells = line.split(/[,;]/).filter((cell) => cell.trim() !== '');
  return cells.every((cell) => isOneWord(cell) && !isPartOfSpeech(cell)) ? cells : undefined;
}

/** Collects the words of plain lines or of a table. The text must be free of comments. */
export function collectRows(source: string, { take: chosen, onProgress }: ReadOptions): Collected {
  // Python prints a list in brackets with single quotes, and it may have been copied only in part.
  const text = /^\s*\[\s*'/.test(source) ? source.replace(/[[\]]/g, '') : source;
  const { delimiter, headingCount, column, sample, isScored, ...detected } = detectLayout(text);
  const take = detected.take && (chosen ?? detected.take);
  const collector = new WordCollector('Line', sample);
  const isScoredPhrase = (cells: readonly string[]): boolean =>
    isScored && (delimiter === ' ' ? isNumber(cells.at(-1)) && isOneWord(cells[1] ?? '') : runsOn(cells[column] ?? ''));
  const textEnd = text.trimEnd().length;
  let rowCount = 0;
  let sum = 0;
  let hasRemarks = false;
  forEachRow(text, delimiter, ({ line, cells }, offset) => {
    if (++rowCount % ROWS_BETWEEN_REPORTS === 0) onProgress?.(offset / text.length);
    const list = take === 'all' ? cells : delimiter === '\n' && strayListOf(cells[0]);
    const isLast = offset >= textEnd;
    if (rowCount <= headingCount || (isLast && isTotalRow(cells, sum)))
      collector.skip(line, cells.join(delimiter), 'heading');
    else if (list) {
      for (const [index, cell] of list.entries()) {
        if (cell.trim() !== '') collector.add(line, index === 0 ? cell.replace(LEADING_LABEL, '') : cell);
      }
    } else if (isScoredPhrase(cells)) collector.skip(line, cells.join(delimiter), 'phrase');
    else if (cells[column]?.trim()) {
      hasRemarks ||= hasRemark(cells[column]);
      collector.add(line, cells[column]);
    } else collector.skip(line, cells.join(delimiter), 'no-word');
    if (cells.length > 1) sum += Number(cells.at(-1)) || 0;
  });
  const where = column === 0 ? 'the first word of each line' : `column ${column + 1}`;
  const note = take === 'first' || hasRemarks ? `Only ${where} was taken.` : undefined;
  return { collector, take, doubt: chosen ? null : detected.doubt, note };
}
