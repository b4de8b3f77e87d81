/** RGBA, row by row, as a canvas gives it. It may have transparency. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

export function isWellFormed({ width, height, data }: Pixels): boolean {
  return [width, height].every((side) => Number.isInteger(side) && side >= 0) && data.length === 4 * width * height;
}

/** The red and the blue of a word. */
export const EVEN_BYTES = 0x00ff00ff;

/** Each element is one RGBA pixel. */
export function wordsOf({ data, width, height }: Pixels): Int32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : data.slice();
  return new Int32Array(aligned.buffer, aligned.byteOffset, width * height);
}
