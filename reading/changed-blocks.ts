// A turn changes a few squares. Sending only those saves encoding and decoding the whole canvas.

import { toBase64 } from '@exodus/bytes/base64.js';
import type { ChangedBlocks } from '@/protocol/canvas-update';
import { type Pixels, wordsOf } from './picture/pixels';

const SIDE = 16;
/** With more changed than this share, a PNG of the whole is quicker. */
const MOST_CHANGED = 0.25;

/** Calls back with the first pixel and the length of each line of a block, until it returns true. */
function someLine(
  { width, height }: Pixels,
  block: number,
  visit: (start: number, length: number) => boolean,
): boolean {
  const columns = Math.ceil(width / SIDE);
  const [left, top] = [(block % columns) * SIDE, Math.floor(block / columns) * SIDE];
  const length = Math.min(SIDE, width - left);
  for (let y = top; y < Math.min(top + SIDE, height); y++) if (visit(y * width + left, length)) return true;
  return false;
}

/** Null where the size differs, or too much has changed. */
export function findChangedBlocks(before: Pixels, now: Pixels): ChangedBlocks | null {
  if (before.width !== now.width || before.height !== now.height) return null;
  const [oldWords, newWords] = [wordsOf(before), wordsOf(now)];
  const differs = (start: number, length: number): boolean => {
    for (let at = start; at < start + length; at++) if (oldWords[at] !== newWords[at]) return true;
    return false;
  };
  const blockCount = Math.ceil(now.width / SIDE) * Math.ceil(now.height / SIDE);
  const indexes: number[] = [];
  for (let block = 0; block < blockCount; block++) if (someLine(now, block, differs)) indexes.push(block);
  if (indexes.length > MOST_CHANGED * blockCount) return null;

  const packed = new Int32Array(indexes.length * SIDE * SIDE);
  let end = 0;
  const pack = (start: number, length: number): boolean => {
    for (let at = start; at < start + length; at++) packed[end++] = newWords[at];
    return false;
  };
  for (const block of indexes) someLine(now, block, pack);
  return { indexes, pixels: toBase64(new Uint8Array(packed.buffer, 0, 4 * end)) };
}

/** Changes the earlier picture in place. */
export function applyChangedBlocks(picture: Pixels, { indexes, pixels }: ChangedBlocks<Uint8Array>): void {
  const [words, packed] = [wordsOf(picture), new Int32Array(pixels.buffer)];
  let next = 0;
  const unpack = (start: number, length: number): boolean => {
    for (let at = start; at < start + length; at++) words[at] = packed[next++];
    return false;
  };
  for (const block of indexes) someLine(picture, block, unpack);
}
