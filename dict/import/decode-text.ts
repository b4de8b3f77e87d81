import { decodeUtf8, utf16OrderOf } from '@/utils/text-encoding';
import { Refusal } from './refusal';

export interface DecodedText {
  /** Every line ends in a line feed alone. */
  readonly text: string;
  /** This note for the player is set where the encoding is a guess. */
  readonly note?: string;
}

const SAMPLE_LENGTH = 4096;
const SAVE_AS_TEXT = 'Save the words as plain text or CSV, and try again.';

/** Other formats are known by how the file starts, with each byte written as a character. */
const OTHER_FORMATS: Readonly<Record<string, string>> = {
  'PK\x03\x04': 'a spreadsheet, document or zip archive',
  '\xd0\xcf\x11\xe0': 'a spreadsheet or document',
  '\x1f\x8b': 'a compressed archive',
  '%PDF-': 'a PDF document',
  '{\\rtf': 'a rich text document',
  '\x89PNG': 'a picture',
  '\xff\xd8\xff': 'a picture',
  '\xff\xfe\0\0': 'UTF-32 text',
  '\0\0\xfe\xff': 'UTF-32 text',
};

// These are the characters of bytes 0x80 to 0x9F. Some releases of Node decode them as Latin-1 even when asked for
// Windows-1252.
const WINDOWS_EXTRAS = '€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ';
// Other code pages give these when read as Windows-1252. With their accents folded, they would pass for words.
const MISREAD_LETTERS = /(?<=[a-z])[ŠŒŽŸÀ-Þ]|ƒ|[À-ÿ]{3,}/g;

/** Decodes word by word, because a list that was joined from two files may be UTF-8 in part. */
function decodeLegacy(bytes: Uint8Array): string {
  const oneForEachByte = new TextDecoder('windows-1252').decode(bytes);
  return oneForEachByte.replace(/[^\r\n\t ,;]+/g, (word, start: number) => {
    if (!/[\u0080-\uffff]/.test(word)) return word;
    return (
      decodeUtf8(bytes.subarray(start, start + word.length)) ??
      word.replace(/[\x80-\x9f]/g, (extra) => WINDOWS_EXTRAS[extra.charCodeAt(0) - 0x80]).replace(MISREAD_LETTERS, '�')
    );
  });
}

function refuseBinary(text: string): void {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controlCount = sample.replace(/[\P{Cc}\s\x85]/gu, '').length;
  if (text.includes('\0') || controlCount > Math.max(1, sample.length / 50)) {
    throw new Refusal(`is a binary file, not a word list. ${SAVE_AS_TEXT}`);
  }
}

function decode(bytes: Uint8Array): DecodedText {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const format = Object.entries(OTHER_FORMATS).find(([mark]) => start.startsWith(mark));
  if (format) throw new Refusal(`is ${format[1]}, which cannot be read as a word list. ${SAVE_AS_TEXT}`);
  const order = utf16OrderOf(bytes);
  const text = order ? new TextDecoder(order).decode(bytes) : decodeUtf8(bytes);
  if (text !== undefined) return { text };
  const note = 'The file is not UTF-8, so its accents were read as Windows-1252.';
  return { text: decodeLegacy(start.startsWith('\xef\xbb\xbf') ? bytes.subarray(3) : bytes), note };
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const { text, note } = decode(bytes);
  refuseBinary(text);
  // DOS programs end a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  if (!/\S/.test(body)) throw new Refusal('is empty.');
  return { text: body.replace(/\r{1,2}\n|[\r\f\v\x85\u2028\u2029]/g, '\n').replaceAll('\ufeff', ''), note };
}
