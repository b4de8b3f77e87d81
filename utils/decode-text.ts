import { decodeUtf8, utf16OrderOf } from './text-encoding';

export type DecodedText =
  | {
      readonly ok: true;
      /** Every line ends in a line feed alone. */
      readonly text: string;
      /** This note for the player is set where the encoding is a guess. */
      readonly note?: string;
    }
  | {
      readonly ok: false;
      /** What the file is instead of text, such as "a PDF document". */
      readonly format: string;
    };

const SAMPLE_LENGTH = 4096;
const TAR_MARK_OFFSET = 257;

/** Other formats are known by how the file starts, with each byte written as a character. */
const OTHER_FORMATS: Readonly<Record<string, string>> = {
  'PK\x03\x04': 'a spreadsheet, document or zip archive',
  '\xd0\xcf\x11\xe0': 'a spreadsheet or document',
  '\x1f\x8b': 'a compressed archive',
  BZh91AY: 'a bzip2 archive',
  '\xfd7zXZ': 'an xz archive',
  '7z\xbc\xaf': 'a 7-Zip archive',
  'Rar!\x1a': 'a RAR archive',
  'SQLite format': 'a database',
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

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controlCount = sample.replace(/[\P{Cc}\s\x85]/gu, '').length;
  return text.includes('\0') || controlCount > Math.max(1, sample.length / 50);
}

/** Whether the bytes hold a mark, written with a character for each byte. */
export const hasMark = (bytes: Uint8Array, mark: string, offset = 0): boolean =>
  String.fromCharCode(...bytes.subarray(offset, offset + mark.length)) === mark;

function decode(bytes: Uint8Array): { text: string; note?: string } {
  const order = utf16OrderOf(bytes);
  const text = order ? new TextDecoder(order).decode(bytes) : decodeUtf8(bytes);
  if (text !== undefined) return { text };
  const note = 'The file is not UTF-8, so its accents were read as Windows-1252.';
  return { text: decodeLegacy(hasMark(bytes, '\xef\xbb\xbf') ? bytes.subarray(3) : bytes), note };
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const other = Object.entries(OTHER_FORMATS).find(([mark]) => hasMark(bytes, mark));
  if (other) return { ok: false, format: other[1] };
  const { text, note } = decode(bytes);
  if (isBinary(text)) {
    return { ok: false, format: hasMark(bytes, 'ustar', TAR_MARK_OFFSET) ? 'a tar archive' : 'a binary file' };
  }
  // DOS programs end a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return { ok: true, text: body.replace(/\r{1,2}\n|[\r\f\v\x85\u2028\u2029]/g, '\n').replaceAll('\ufeff', ''), note };
}
