/** What a file's structure says, without decoding it. */
interface FileStructure {
  readonly width: number;
  readonly height: number;
  readonly isWhole: boolean;
}

export interface FileFormat {
  readonly name: string;
  /** Matches the file's first bytes, read as Latin-1. */
  readonly signature: RegExp;
  /** Throws a `RangeError` where the file ends too soon. */
  readonly inspect: (file: DataView) => FileStructure;
  /** Only some browsers decode it. */
  readonly mayLackDecoder?: boolean;
}

/** The letters "ispe" as one number. */
const ISPE = 0x69737065;

export function textAt(file: DataView, start: number, length: number): string {
  return String.fromCharCode(...Array.from({ length }, (_, index) => file.getUint8(start + index)));
}

function inspectPng(file: DataView): FileStructure {
  const [signatureLength, chunkOverhead] = [8, 12];
  let chunk = signatureLength;
  while (textAt(file, chunk + 4, 4) !== 'IEND') chunk += file.getUint32(chunk) + chunkOverhead;
  return { width: file.getUint32(16), height: file.getUint32(20), isWhole: true };
}

function inspectJpeg(file: DataView): FileStructure {
  const [padding, startOfScan, endOfImage] = [0xff, 0xda, 0xffd9];
  const startsFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
  let [width, height, at] = [0, 0, 2];
  // Walking the segments skips the thumbnail, which has an end marker of its own.
  for (let marker = file.getUint8(at + 1); marker !== startOfScan; marker = file.getUint8(at + 1)) {
    if (startsFrame(marker)) [height, width] = [file.getUint16(at + 5), file.getUint16(at + 7)];
    at += marker === padding ? 1 : 2 + file.getUint16(at + 2);
  }
  let end = file.byteLength - 2;
  while (end > at && file.getUint16(end) !== endOfImage) end--;
  return { width, height, isWhole: end > at };
}

function inspectWebp(file: DataView): FileStructure {
  const isWhole = file.getUint32(4, true) + 8 <= file.byteLength;
  const bits = (start: number, skip: number, count: number): number =>
    (file.getUint32(start, true) >>> skip) & ((1 << count) - 1);
  const coding = textAt(file, 12, 4);
  if (coding === 'VP8X') return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1, isWhole };
  if (coding === 'VP8L') return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1, isWhole };
  return { width: bits(26, 0, 14), height: bits(26, 16, 14), isWhole };
}

function inspectGif(file: DataView): FileStructure {
  const [extension, image] = [0x21, 0x2c];
  const paletteLength = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteLength(file.getUint8(10));
  let [width, height] = [file.getUint16(6, true), file.getUint16(8, true)];
  // Only the first frame is read, so only it must be whole.
  for (let block = extension; block !== image; at++) {
    block = file.getUint8(at);
    if (block === image) {
      // A decoder makes room for a frame that reaches past the size in the header.
      width = Math.max(width, file.getUint16(at + 1, true) + file.getUint16(at + 5, true));
      height = Math.max(height, file.getUint16(at + 3, true) + file.getUint16(at + 7, true));
    }
    at += block === image ? 11 + paletteLength(file.getUint8(at + 9)) : 2;
    while (file.getUint8(at) > 0) at += file.getUint8(at) + 1;
  }
  return { width, height, isWhole: true };
}

function inspectBmp(file: DataView): FileStructure {
  const [width, height] = [file.getInt32(18, true), Math.abs(file.getInt32(22, true))];
  const isCompressed = ![0, 3].includes(file.getUint32(30, true));
  const rowLength = 4 * Math.ceil((width * file.getUint16(28, true)) / 32);
  const length = isCompressed ? file.getUint32(34, true) : rowLength * height;
  return { width, height, isWhole: file.getUint32(10, true) + length <= file.byteLength };
}

/** AVIF and HEIC are made of boxes, each of which starts with its length. An `ispe` box gives the size of one image. */
function inspectBoxes(file: DataView): FileStructure {
  let [width, height, at] = [0, 0, 0];
  for (const wanted = new Set(['meta', 'mdat']); wanted.size > 0; ) {
    const name = textAt(file, at + 4, 4);
    wanted.delete(name);
    const stated = file.getUint32(at);
    const length = stated === 1 ? Number(file.getBigUint64(at + 8)) : stated || file.byteLength - at;
    const searchedTo = name === 'meta' ? at + length - 16 : at;
    for (let inner = at; inner <= searchedTo; inner++) {
      if (file.getUint32(inner) !== ISPE) continue;
      [width, height] = [Math.max(width, file.getUint32(inner + 8)), Math.max(height, file.getUint32(inner + 12))];
    }
    at += Math.max(8, length);
  }
  return { width, height, isWhole: at <= file.byteLength };
}

export const FILE_FORMATS: readonly FileFormat[] = [
  { name: 'PNG', signature: /^\x89PNG/, inspect: inspectPng },
  { name: 'JPEG', signature: /^\xff\xd8\xff/, inspect: inspectJpeg },
  { name: 'WebP', signature: /^RIFF.{4}WEBP/s, inspect: inspectWebp },
  { name: 'GIF', signature: /^GIF8[79]a/, inspect: inspectGif },
  { name: 'BMP', signature: /^BM.{12}[(48l|]\0\0\0/s, inspect: inspectBmp },
  { name: 'AVIF', signature: /^.{4}ftypavi[fs]/s, inspect: inspectBoxes, mayLackDecoder: true },
  { name: 'HEIC', signature: /^.{4}ftyp(hei|hev|mif1|msf1)/s, inspect: inspectBoxes, mayLackDecoder: true },
];
