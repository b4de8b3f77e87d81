// Pages often set a small letter in the middle of a plain tile, with its value as an index. The network then sees few
// pixels of either, and may take an I with its 1 for an F. So such tiles are read again, magnified.

import { boxAround, centreOf } from '@/utils/rect';
import { range } from '@/utils/statistics';
import { colourDistance } from '../colour';
import { classifyClosely, isLetter, type Picture, type Prediction } from '../model/classify';
import { depthFor, type Pyramid } from '../pyramid';

/** Lengths here are in tiles. Samples are taken at these distances from the middle, which keeps them off the rim. */
const OFFSETS = range(27, -13).map((step) => step * 0.03);
/** The ink of a small letter and its index lies this near the middle, and is no taller than this. */
const [FURTHEST_INK, TALLEST_INK] = [0.31, 0.44];
/** Even a faint value differs from the face by more than this. It must not be cropped away. */
const FAINTEST_INK = 22;
const MAGNIFIED_SIDE = 0.68;
const LEAST_SHARE_SMALL = 0.7;

function hasSmallInk(pyramid: Pyramid, { box, face }: Prediction): boolean {
  const { x, y } = centreOf(box);
  const depth = depthFor(box.width, 32);
  let [top, foot] = [1, -1];
  for (const down of OFFSETS) {
    for (const across of OFFSETS) {
      const colour = pyramid.colourAt(depth, x + across * box.width, y + down * box.height);
      if (colourDistance(colour, face) < FAINTEST_INK) continue;
      if (Math.max(Math.abs(across), Math.abs(down)) > FURTHEST_INK) return false;
      [top, foot] = [Math.min(top, down), down];
    }
  }
  return foot - top < TALLEST_INK;
}

export function withSmallLettersMagnified(picture: Picture, tiles: readonly Prediction[]): readonly Prediction[] {
  const letters = tiles.filter(isLetter);
  const small = letters.filter((tile) => hasSmallInk(picture.pyramid, tile));
  if (small.length < LEAST_SHARE_SMALL * letters.length) return tiles;
  const middles = letters.map(({ box }) => boxAround(centreOf(box).x, centreOf(box).y, MAGNIFIED_SIDE * box.width));
  const closer = classifyClosely(picture, middles);
  return tiles.map((tile) => {
    const magnified = closer[letters.indexOf(tile)];
    return magnified && isLetter(magnified) ? magnified : tile;
  });
}
