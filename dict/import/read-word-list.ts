import { type ListPreview, SKIP_REASONS } from '@/protocol/word-list';
import { decodeText } from '@/utils/decode-text';
import { collectRows, type ReadOptions } from './collect-rows';
import { collectValue } from './collect-value';
import { checkFileSize, FileError, formatError } from './file-error';
import { collectHookedWords } from './hooks';
import { hunspellStems, STEMS_NOTE } from './hunspell';
import { parseJsonList } from './json-list';
import { withoutComments } from './rows';
import { smallShareWarning } from './small-share';
import { findListInCode } from './source-code/find-list';
import type { Collected } from './word-collector';

export interface WordList {
  /** Capitals, sorted and distinct. */
  readonly words: readonly string[];
  readonly preview: ListPreview;
}

const WINDOWS_NOTE = 'The file is not UTF-8, so its accents were read as Windows-1252.';
// Other code pages give these when read as Windows-1252. With their accents folded, they would pass for words.
const MISREAD_LETTERS = /(?<=[a-z])[ŠŒŽŸÀ-Þ]|ƒ|[À-ÿ]{3,}/g;

function collect(source: string, options: ReadOptions): Collected {
  const text = withoutComments(source);
  const json = parseJsonList(text);
  if (json?.ok) return collectValue(json.value, options.take);

  const code = findListInCode(source);
  if (code && !(json && code.isCutShort)) {
    const collected = collectValue(code.value, options.take);
    const warning = code.isCutShort ? 'The list is never closed, so the file may be cut short.' : undefined;
    return { ...collected, note: [code.note, collected.note].join(' ').trim(), warning };
  }
  if (json) throw new FileError(`starts as JSON, but is not valid JSON: ${json.fault}.`);

  const stems = hunspellStems(text);
  if (stems !== undefined) return { ...collectRows(stems, options), note: STEMS_NOTE };
  return collectHookedWords(text) ?? collectRows(text, options);
}

/** The words of a text file, however it was saved. Throws a `FileError` where it has none. */
export function readWordList(bytes: Uint8Array, options: ReadOptions = {}): WordList {
  checkFileSize(bytes.length);
  const decoded = decodeText(bytes);
  if (!decoded.ok) throw formatError(decoded.format);
  if (!/\S/.test(decoded.text)) throw new FileError('is empty.');
  const isWindows = decoded.encoding === 'windows-1252';
  const text = isWindows ? decoded.text.replace(MISREAD_LETTERS, '\ufffd') : decoded.text;
  const { collector, note, warning, ...choice } = collect(text, options);
  const { words, ...summary } = collector.finish();
  if (words.length === 0) {
    const [first] = summary.skipped.filter(({ reason }) => reason !== 'heading');
    const example =
      first && ` ${first.place}, ${JSON.stringify(first.text)}, is skipped: ${SKIP_REASONS[first.reason]}.`;
    throw new FileError(`holds no words.${example ?? ''}`);
  }
  const marks =
    collector.firstMarked && `Marks after words were dropped, as in ${JSON.stringify(collector.firstMarked)}.`;
  const notes = [isWindows ? WINDOWS_NOTE : undefined, note, marks].filter((sentence) => sentence !== undefined);
  const warnings = [warning, smallShareWarning(text, words)].filter((sentence) => sentence !== undefined);
  return { words, preview: { ...summary, ...choice, notes, warnings } };
}
