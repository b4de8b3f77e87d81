import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding-browser.js';

export type DecodedText =
  | {
      readonly ok: true;
      /** Every line ends in a line feed alone. */
      readonly text: string;
      readonly encoding: string;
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

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controlCount = sample.replace(/[\P{Cc}\s\x85]/gu, '').length;
  return text.includes('\0') || controlCount > Math.max(1, sample.length / 50);
}

/** Whether the bytes hold a mark, written with a character for each byte. */
export const hasMark = (bytes: Uint8Array, mark: string, offset = 0): boolean =>
  String.fromCharCode(...bytes.subarray(offset, offset + mark.length)) === mark;

/** Reads UTF-8, UTF-16 with its byte order mark, or else Windows-1252, which some releases of Node get wrong. */
export function decodeBytes(bytes: Uint8Array): { text: string; encoding: string } {
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    return { text: legacyHookDecode(bytes, 'windows-1252'), encoding: getBOMEncoding(bytes) ?? 'windows-1252' };
  }
}

/** The text of a file, or the name of what it is instead. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const other = Object.entries(OTHER_FORMATS).find(([mark]) => hasMark(bytes, mark));
  if (other) return { ok: false, format: other[1] };
  const { text, encoding } = decodeBytes(bytes);
  if (isBinary(text)) {
    return { ok: false, format: hasMark(bytes, 'ustar', TAR_MARK_OFFSET) ? 'a tar archive' : 'a binary file' };
  }
  // DOS programs end a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return {
    ok: true,
    text: body.replace(/\r{1,2}\n|[\r\f\v\x85\u2028\u2029]/g, '\n').replaceAll('\ufeff', ''),
    encoding,
  };
}
