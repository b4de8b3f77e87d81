import type { Problem } from '@/game/problem';

const MEGABYTE = 1024 * 1024;

export const MAX_PICTURE_BYTES = 200 * MEGABYTE;
/** An 8K screen has 33 million, and a phone's camera up to 50. Reading takes about 13 bytes for each. */
const MAX_PICTURE_PIXELS = 52_000_000;
/** The longest side that a browser's canvas is sure to take. */
const MAX_PICTURE_SIDE = 32_000;

/** Needs only the file's size, so that a huge file is refused before it is loaded. */
export function checkByteCount(count: number): Problem | undefined {
  if (count <= MAX_PICTURE_BYTES) return undefined;
  const [size, limit] = [Math.ceil(count / MEGABYTE), MAX_PICTURE_BYTES / MEGABYTE];
  return { code: 'picture-too-large', message: `The file has ${size} MB, but the limit is ${limit} MB.` };
}

export function checkDimensions(width: number, height: number): Problem | undefined {
  if (width * height <= MAX_PICTURE_PIXELS && Math.max(width, height) <= MAX_PICTURE_SIDE) return undefined;
  const limit = `${MAX_PICTURE_PIXELS / 1e6} million pixels and ${MAX_PICTURE_SIDE} on a side`;
  const message = `The picture is ${width} by ${height} pixels, but the limit is ${limit}. Crop it to the game.`;
  return { code: 'picture-too-large', message };
}
