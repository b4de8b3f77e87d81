import { type ListPreview, SKIP_REASONS, type Take } from '@/protocol/word-list';
import { hasRemark, isOneWord, isPartOfSpeech } from './cell';
import { decodeText } from './decode-text';
import { isTotalRow } from './headings';
import { readJsonEntries } from './json-entries';
import { detectLayout } from './layout';
import { checkFileSize, Refusal } from './refusal';
import { forEachRow, withoutComments } from './rows';
import { WordCollector } from './word-collector';

export interface WordList {
  /** Capitals, sorted and distinct. */
  readonly words: readonly string[];
  readonly preview: ListPreview;
}

export interface ReadOptions {
  /** Overrules the choice that would be made from the file's contents. */
  readonly take?: Take;
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

interface Collected extends Pick<ListPreview, 'take' | 'doubt'> {
  readonly collector: WordCollector;
  readonly note?: string;
}

const ROWS_BETWEEN_REPORTS = 20_000;
/** Matches the label in "Animals: cat, dog". */
const LEADING_LABEL = /^[^:]*:(?=\s*\S)/;

function collectJson(text: string): Collected | undefined {
  const entries = readJsonEntries(text);
  if (!entries) return undefined;
  const collector = new WordCollector('Item');
  for (const [index, { entry, word }] of entries.entries()) {
    if (word === undefined) collector.skip(index + 1, typeof entry === 'object' && entry ? '…' : `${entry}`, 'no-word');
    else if (word.trim() !== '') collector.add(index + 1, word);
  }
  return { collector, take: null, doubt: null };
}

/** A line such as "dog, bird" in a file that otherwise has one word a line. */
function strayListOf(line: string): string[] | undefined {
  if (!/[,;]/.test(line)) return undefined;
  const cells = line.split(/[,;]/).filter((cell) => cell.trim() !== '');
  return cells.every((cell) => isOneWord(cell) && !isPartOfSpeech(cell)) ? cells : undefined;
}

function collectRows(source: string, { take: chosen, onProgress }: ReadOptions): Collected {
  // Python prints a list in brackets with single quotes, which is not JSON.
  const text = /^\s*\[\s*'/.test(source) ? source.replace(/[[\]]/g, '') : source;
  const { delimiter, headingCount, column, ...detected } = detectLayout(text);
  const take = detected.take && (chosen ?? detected.take);
  const collector = new WordCollector('Line');
  const textEnd = text.trimEnd().length;
  let rowCount = 0;
  let hasRemarks = false;
  forEachRow(text, delimiter, ({ line, cells }, offset) => {
    if (++rowCount % ROWS_BETWEEN_REPORTS === 0) onProgress?.(offset / text.length);
    const list = take === 'all' ? cells : delimiter === '\n' && strayListOf(cells[0]);
    const isLast = offset >= textEnd;
    if (rowCount <= headingCount || (isLast && isTotalRow(cells)))
      collector.skip(line, cells.join(delimiter), 'heading');
    else if (list) {
      for (const [index, cell] of list.entries()) {
        if (cell.trim() !== '') collector.add(line, index === 0 ? cell.replace(LEADING_LABEL, '') : cell);
      }
    } else if (cells[column]?.trim()) {
      hasRemarks ||= hasRemark(cells[column]);
      collector.add(line, cells[column]);
    } else collector.skip(line, cells.join(delimiter), 'no-word');
  });
  const where = column === 0 ? 'the first word of each line' : `column ${column + 1}`;
  const note = take === 'first' || hasRemarks ? `Only ${where} was taken.` : undefined;
  return { collector, take, doubt: chosen ? null : detected.doubt, note };
}

/** The words of a file, however it was saved. Throws a `Refusal` where it has none. */
export function readWordList(bytes: Uint8Array, options: ReadOptions = {}): WordList {
  checkFileSize(bytes.length);
  const decoded = decodeText(bytes);
  const text = withoutComments(decoded.text);
  const { collector, take, doubt, note } = collectJson(text) ?? collectRows(text, options);
  const { words, ...summary } = collector.finish();
  if (words.length === 0) {
    const [first] = summary.skipped.filter(({ reason }) => reason !== 'heading');
    const example =
      first && ` ${first.place}, ${JSON.stringify(first.text)}, is skipped: ${SKIP_REASONS[first.reason]}.`;
    throw new Refusal(`holds no words.${example ?? ''}`);
  }
  const notes = [decoded.note, note].filter((sentence) => sentence !== undefined);
  return { words, preview: { ...summary, notes, take, doubt } };
}
