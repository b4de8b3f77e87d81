import type { Rect } from '@/utils/rect';
import { wordsOf } from '../pixels';
import { depthFor, type Pyramid } from '../pyramid';

/** It holds brightness from 0 to 255, row by row. */
export interface GreyImage {
  readonly width: number;
  readonly height: number;
  readonly values: Uint8Array;
}

/** Gives the centres of `count` samples along one side of an area, in 256ths of a level's pixel. */
function placesAlong(start: number, length: number, count: number, depth: number, levelLength: number): Int32Array {
  const places = new Int32Array(count);
  for (let index = 0; index < count; index++) {
    const place = (start + ((index + 0.5) * length) / count) / 2 ** depth - 0.5;
    places[index] = 256 * Math.max(0, Math.min(levelLength - 1.001, place));
  }
  return places;
}

const brightnessOf = (pixel: number): number =>
  (77 * (pixel & 255) + 151 * ((pixel >> 8) & 255) + 28 * ((pixel >> 16) & 255) + 128) >> 8;

/** Samples one row of pixels, in 256ths of a step of brightness. */
function sampleRow(words: Int32Array, start: number, xs: Int32Array, samples: Int32Array): void {
  for (let col = 0; col < xs.length; col++) {
    const at = start + (xs[col] >> 8);
    const left = brightnessOf(words[at]);
    samples[col] = (left << 8) + (brightnessOf(words[at + 1]) - left) * (xs[col] & 255);
  }
}

function blendRows(upper: Int32Array, lower: Int32Array, down: number, values: Uint8Array): void {
  for (let col = 0; col < upper.length; col++) {
    values[col] = ((upper[col] << 8) + (lower[col] - upper[col]) * down + 0x8000) >> 16;
  }
}

/** Scales an area of the picture to the given size. Past the picture's edge, the edge is repeated. */
export function greyImageOf(pyramid: Pyramid, area: Rect, width: number, height: number): GreyImage {
  const depth = depthFor(area.height, height);
  const level = pyramid.level(depth);
  const words = wordsOf(level);
  const xs = placesAlong(area.x, area.width, width, depth, level.width);
  const ys = placesAlong(area.y, area.height, height, depth, level.height);

  const values = new Uint8Array(width * height);
  let [upper, lower] = [new Int32Array(width), new Int32Array(width)];
  for (let row = 0, sampled = -2; row < height; row++) {
    const [top, down] = [ys[row] >> 8, ys[row] & 255];
    // Neighbouring rows of the image mostly share a row of pixels.
    if (top === sampled + 1) [upper, lower] = [lower, upper];
    else if (top !== sampled) sampleRow(words, top * level.width, xs, upper);
    if (top !== sampled) sampleRow(words, (top + 1) * level.width, xs, lower);
    sampled = top;
    blendRows(upper, lower, down, values.subarray(row * width));
  }
  return { width, height, values };
}
