import type { Rect } from '@/utils/rect';
import { depthFor, type Pyramid } from '../pyramid';

/** It holds brightness from 0 to 255, row by row. */
export interface GreyImage {
  readonly width: number;
  readonly height: number;
  readonly values: Uint8Array;
}

/** Scales an area of the picture to the given size. Past the picture's edge, the edge is repeated. */
export function greyImageOf(pyramid: Pyramid, area: Rect, width: number, height: number): GreyImage {
  const depth = depthFor(area.height, height);
  const level = pyramid.level(depth);
  const { data } = level;
  const scale = 2 ** -depth;
  const brightnessAt = (at: number): number => 77 * data[at] + 151 * data[at + 1] + 28 * data[at + 2];
  const clamped = (place: number, length: number): number => Math.max(0, Math.min(length - 1.001, place * scale - 0.5));
  const xs = new Float64Array(width).map((_, col) => clamped(area.x + ((col + 0.5) * area.width) / width, level.width));

  const values = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    const y = clamped(area.y + ((row + 0.5) * area.height) / height, level.height);
    const top = Math.floor(y);
    for (let col = 0; col < width; col++) {
      const left = Math.floor(xs[col]);
      const across = xs[col] - left;
      const above = 4 * (top * level.width + left);
      const below = above + 4 * level.width;
      const upper = brightnessAt(above) * (1 - across) + brightnessAt(above + 4) * across;
      const lower = brightnessAt(below) * (1 - across) + brightnessAt(below + 4) * across;
      values[row * width + col] = (upper + (lower - upper) * (y - top) + 128) >> 8;
    }
  }
  return { width, height, values };
}
