import { type ListPreview, SKIP_REASONS } from '@/protocol/word-list';
import { decodeText } from '@/utils/decode-text';
import { messageOf } from '@/utils/errors';
import { parseJson } from '@/utils/parse-json';
import { collectRows, type ReadOptions } from './collect-rows';
import { checkFileSize, FileError, formatError } from './file-error';
import { collectHookedWords } from './hooks';
import { hunspellStems, STEMS_NOTE } from './hunspell';
import { withoutComments } from './rows';
import { findListInCode } from './source-code/find-list';
import { collectValue } from './value-entries';
import type { Collected } from './word-collector';

export interface WordList {
  /** Capitals, sorted and distinct. */
  readonly words: readonly string[];
  readonly preview: ListPreview;
}

const WINDOWS_NOTE = 'The file is not UTF-8, so its accents were read as Windows-1252.';
// Other code pages give these when read as Windows-1252. With their accents folded, they would pass for words.
const MISREAD_LETTERS = /(?<=[a-z])[ŠŒŽŸÀ-Þ]|ƒ|[À-ÿ]{3,}/g;

const STARTS_AS_JSON = /^\s*(?:\[\s*(?:["[{\]\d]|null|$)|\{\s*["}])/;
const BETWEEN_LINES_OF_VALUES = /(?<=[\]}])(?=[ \t]*\n\s*[[{])/g;

/** Undefined where the text is not meant as JSON. */
function parseJsonList(text: string): { value: unknown } | { fault: string } | undefined {
  if (!STARTS_AS_JSON.test(text)) return undefined;
  try {
    // Programs also write one value a line, so the file is read as a list of values.
    const values = parseJson(`[${text.trimEnd().replace(BETWEEN_LINES_OF_VALUES, ',')}\n]`) as unknown[];
    return { value: values.length === 1 ? values[0] : values };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

function collect(source: string, options: ReadOptions): Collected {
  const text = withoutComments(source);
  const json = parseJsonList(text);
  if (json && 'value' in json) return collectValue(json.value, options.take);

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

const SMALL_SHARE = 0.25;

function countLetters(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // This bit makes a capital small. Letters of other scripts count too, since they are text that was not taken.
    if (((code | 32) >= 97 && (code | 32) <= 122) || code >= 0xc0) count++;
  }
  return count;
}

/** Few words from much text may be right, as with definitions, but it is also how a misread file looks. */
function smallShareWarning(text: string, words: readonly string[]): string | undefined {
  const share = words.reduce((sum, word) => sum + word.length, 0) / countLetters(text);
  if (share >= SMALL_SHARE) return undefined;
  const figure = share < 0.01 ? 'less than 1%' : `only ${Math.round(share * 100)}%`;
  return `The words taken are ${figure} of the file's text. Check that they are the ones you meant.`;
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
