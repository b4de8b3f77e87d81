import type { Colour } from './colour';
import { EVEN_BYTES, type Pixels, wordsOf } from './pixels';

/** Transparent pixels are laid on this grey, against which both dark and white letters stand out. */
const BACKDROP = 140;

const within = (place: number, length: number): number => Math.max(0, Math.min(length - 1, place));

function isOpaque(pixels: Pixels): boolean {
  const words = wordsOf(pixels);
  let shared = -1;
  for (let index = 0; index < words.length; index++) shared &= words[index];
  return shared >>> 24 === 255;
}

function flattened(pixels: Pixels): Pixels {
  if (isOpaque(pixels)) return pixels;
  const data = new Uint8ClampedArray(pixels.data);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++) {
      data[channel] = BACKDROP + ((data[channel] - BACKDROP) * alpha) / 255;
    }
  }
  return { width: pixels.width, height: pixels.height, data };
}

function halved(pixels: Pixels): Pixels {
  const [width, height, line] = [pixels.width >> 1, pixels.height >> 1, pixels.width];
  const source = wordsOf(pixels);
  const target = new Int32Array(width * height);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, from = 2 * y * line; x < width; x++, from += 2) {
      const a = source[from];
      const b = source[from + 1];
      const c = source[from + line];
      const d = source[from + line + 1];
      // Red and blue are summed at once, in the two halves of a word.
      const redBlue = (a & EVEN_BYTES) + (b & EVEN_BYTES) + (c & EVEN_BYTES) + (d & EVEN_BYTES) + 0x20002;
      const green = (a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00) + 0x200;
      target[to++] = ((redBlue >> 2) & EVEN_BYTES) | ((green >> 2) & 0xff00);
    }
  }
  return { width, height, data: new Uint8ClampedArray(target.buffer) };
}

/** A picture at full size, half size and so on, made as they are asked for. Their alpha means nothing. */
export class Pyramid {
  readonly width: number;
  readonly height: number;
  private readonly levels: Pixels[];

  constructor(pixels: Pixels) {
    this.width = pixels.width;
    this.height = pixels.height;
    this.levels = [flattened(pixels)];
  }

  /** The picture, halved `depth` times. */
  level(depth: number): Pixels {
    this.levels[depth] ??= halved(this.level(depth - 1));
    return this.levels[depth];
  }

  /** The point is in the whole picture's pixels. One outside it takes the colour of the nearest edge. */
  colourAt(depth: number, x: number, y: number): Colour {
    const { data, width, height } = this.level(depth);
    const at = 4 * (within(y >> depth, height) * width + within(x >> depth, width));
    return [data[at], data[at + 1], data[at + 2]];
  }
}

/** Gives the smallest level on which something `length` pixels long still has `wanted` pixels. */
export function depthFor(length: number, wanted: number): number {
  return Math.max(0, Math.floor(Math.log2(length / wanted)));
}
