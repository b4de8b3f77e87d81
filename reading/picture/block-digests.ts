import type { Rect } from '@/utils/rect';
import { type Pixels, wordsOf } from './pixels';

const PRIME = 0x01000193;

/** A hash of each square block of a picture, row by row. No picture can be rebuilt from them. */
export class BlockDigests {
  readonly columns: number;
  readonly values: Int32Array;

  constructor(
    pixels: Pixels,
    private readonly side: number,
  ) {
    const { width, height } = pixels;
    const words = wordsOf(pixels);
    const columns = Math.ceil(width / side);
    const values = new Int32Array(columns * Math.ceil(height / side));
    for (let y = 0; y < height; y++) {
      const lineEnd = (y + 1) * width;
      for (let at = y * width, block = Math.floor(y / side) * columns; at < lineEnd; block++) {
        let digest = values[block];
        for (const end = Math.min(at + side, lineEnd); at < end; at++)
          digest = (Math.imul(digest, PRIME) + words[at]) | 0;
        values[block] = digest;
      }
    }
    [this.columns, this.values] = [columns, values];
  }

  /** Changes with any pixel in the area. */
  of({ x, y, width, height }: Rect): number {
    const { side, columns, values } = this;
    const [left, right] = [Math.max(0, Math.floor(x / side)), Math.min(columns, Math.ceil((x + width) / side))];
    const top = Math.max(0, Math.floor(y / side));
    const bottom = Math.min(values.length / columns, Math.ceil((y + height) / side));
    let digest = 0;
    for (let row = top; row < bottom; row++) {
      for (let col = left; col < right; col++)
        digest = Math.imul(digest ^ (digest >>> 15), PRIME) + values[row * columns + col];
    }
    return digest;
  }
}
