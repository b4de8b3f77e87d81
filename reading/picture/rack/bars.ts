// An I with slab serifs is much like a T. Both are worth 1, and no word settles a letter in the rack. So the bars at
// the letter's head and foot are measured, as a second opinion.

import { centreOf } from '@/utils/rect';
import { median, range } from '@/utils/statistics';
import { colourDistance } from '../colour';
import type { Prediction } from '../model/classify';
import type { Pyramid } from '../pyramid';

/** The tile is sampled on a grid of this side. */
const SIDE = 48;
/** A T's head reaches further from its stem than its foot does, by over this share of the letter's height. */
const LEAST_LEAD = 0.085;
/** The head and the foot are each this share of the letter's height. */
const END_SHARE = 0.25;

/** Says for each row and column of the grid whether ink is there. */
function inkOf(pyramid: Pyramid, { box, face, ink }: Prediction): boolean[][] {
  const { x, y } = centreOf(box);
  return range(SIDE).map((row) =>
    range(SIDE).map((col) => {
      const [across, down] = [(col + 0.5) / SIDE - 0.5, (row + 0.5) / SIDE - 0.5];
      const colour = pyramid.colourAt(0, x + across * box.width, y + down * box.height);
      return colourDistance(colour, ink) < colourDistance(colour, face);
    }),
  );
}

/** How many samples of ink follow `start`, going by `way`. */
function runFrom(samples: readonly boolean[], start: number, way: number): number {
  let length = 0;
  while (samples[start + way * (length + 1)]) length++;
  return length;
}

/** Tells an I from a T by its shape. It gives nothing where no upright stem is found. */
export function letterByBars(pyramid: Pyramid, tile: Prediction): 'I' | 'T' | undefined {
  const ink = inkOf(pyramid, tile);
  const middle = SIDE >> 1;
  const inked = range(middle, middle >> 1).filter((col) => ink[middle][col]);
  if (inked.length === 0) return undefined;
  const stem = median(inked);
  const column = ink.map((row) => row[stem]);
  const top = middle - runFrom(column, middle, -1);
  const rows = ink.slice(top, middle + runFrom(column, middle, 1) + 1);
  if (rows.length < SIDE / 5) return undefined;
  // A value may touch a bar on one side, so the shorter side counts.
  const reachOf = (end: readonly boolean[][]): number =>
    Math.min(...[-1, 1].map((way) => Math.max(...end.map((row) => runFrom(row, stem, way)))));
  const depth = Math.ceil(END_SHARE * rows.length);
  return reachOf(rows.slice(0, depth)) - reachOf(rows.slice(-depth)) > LEAST_LEAD * rows.length ? 'T' : 'I';
}
