import { type ListPreview, SKIP_REASONS } from '@/protocol/word-list';
import { decodeText } from '@/utils/decode-text';
import { messageOf } from '@/utils/errors';
import { parseJson } from '@/utils/parse-json';
import { collectRows, type ReadOptions } from './collect-rows';
import { checkFileSize, FileError, formatError } from './file-error';
import { hunspellStems, STEMS_NOTE } from './hunspell';
import { lineSpans, withoutComments } from './rows';
import { findListInCode } from './source-code/find-list';
import { tokensOf } from './source-code/tokens';
import { studyWords } from './study-lists';
import { collectValues } from './value-entries';
import type { WordCollector } from './word-collector';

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

/** Throws a `FileError` past the limits, since the parser has none of its own. */
function parseJsonList(text: string): { value: unknown } | { fault: string } {
  for (const _ of tokensOf(text));
  try {
    // Programs also write one value a line, so the file is read as a list of values.
    const values = parseJson(`[${text.trimEnd().replace(BETWEEN_LINES_OF_VALUES, ',')}\n]`) as unknown[];
    return { value: values.length === 1 ? values[0] : values };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** The words as the reader of the file's kind finds them, with a note that names the kind, and any warning. */
function collect(source: string, options: ReadOptions): [WordCollector, string?, string?] {
  const text = withoutComments(source);
  const json = STARTS_AS_JSON.test(text) && parseJsonList(text);
  if (json && 'value' in json) return [collectValues([json.value], [], options.take)];
  const code = findListInCode(source);
  if (json && (!code || code.isCutShort)) throw new FileError(`starts as JSON, but is not valid JSON: ${json.fault}.`);
  const warning = code?.isCutShort ? 'The list is never closed, so the file may be cut short.' : undefined;
  if (code) return [collectValues(code.lists, code.others, options.take), 'The file was read as source code.', warning];
  // The limits on lines are checked before any slower work.
  for (const _ of lineSpans(text));
  const stems = hunspellStems(text);
  if (stems !== undefined) return [collectRows(stems, options), STEMS_NOTE];
  const studied = studyWords(text);
  return [collectRows(studied ?? text, options), studied && 'The hooks or sorted letters beside words were left out.'];
}

/** Few words from much text may be right, as with definitions, but it is also how a misread file looks. */
function smallShareWarning(text: string, words: readonly string[]): string | undefined {
  const share = words.reduce((sum, word) => sum + word.length, 0) / text.replace(/[\0-@[-`{-¿]+/g, '').length;
  const figure = share < 0.01 ? 'less than 1%' : `only ${Math.round(share * 100)}%`;
  if (share < 0.25) return `The words taken are ${figure} of the file's text. Check that they are the ones you meant.`;
}

function read(bytes: Uint8Array, options: ReadOptions): WordList {
  const decoded = decodeText(bytes);
  if (!decoded.ok) throw formatError(decoded.format);
  if (!/\S/.test(decoded.text)) throw new FileError('is empty.');
  const isWindows = decoded.encoding === 'windows-1252';
  const text = isWindows ? decoded.text.replace(MISREAD_LETTERS, '\ufffd') : decoded.text;
  const [collector, note, warning] = collect(text, options);
  const { words, preview } = collector.finish();
  if (words.length === 0 && (!preview.doubt || preview.takeFrom === 'skipped')) {
    const first = preview.skipped.find(({ reason }) => reason !== 'heading');
    const cause = first && ` ${first.place}, ${JSON.stringify(first.text)}, is skipped: ${SKIP_REASONS[first.reason]}.`;
    throw new FileError(`holds no words.${cause ?? ''}`);
  }
  const notes = [isWindows ? WINDOWS_NOTE : undefined, note, ...preview.notes].filter((line) => line !== undefined);
  const warnings = [warning, smallShareWarning(text, words)].filter((line) => line !== undefined);
  return { words, preview: { ...preview, notes, warnings } };
}

/** The words of a text file, however it was saved. Throws a `FileError` where it has none. */
export function readWordList(bytes: Uint8Array, options: ReadOptions = {}): WordList {
  checkFileSize(bytes.length);
  try {
    return read(bytes, options);
  } catch (error) {
    // A pattern runs out of stack on millions of letters in a row.
    throw error instanceof RangeError ? new FileError('has an entry that is far too long to be a word.') : error;
  }
}
