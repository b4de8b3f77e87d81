import { centreOf } from '@/utils/rect';
import { type Colour, colourDistance } from '../colour';
import type { Prediction } from '../model/classify';
import { depthFor, type Pyramid } from '../pyramid';

/** A seam is crossed at these places along it, and for this distance to each side. Both are in squares. */
const CROSSINGS = [-0.32, -0.16, 0, 0.16, 0.32];
const REACH = 0.1;
const STEPS = 9;

/** How strong a line parts two neighbouring tiles, as a distance in colour. It is near 0 where they merge. */
export function seamBetween(pyramid: Pyramid, a: Prediction, b: Prediction, usualFace: Colour): number {
  const [from, to] = [centreOf(a.box), centreOf(b.box)];
  const [across, down] = [to.x - from.x, to.y - from.y];
  const depth = depthFor(a.box.width, 32);
  // A badge or a tall letter can lie over much of a seam, but only an outline runs all along it.
  let weakest = Number.POSITIVE_INFINITY;
  for (const along of CROSSINGS) {
    let strength = 0;
    for (let step = 0; step < STEPS && strength < weakest; step++) {
      const share = 0.5 + REACH * ((2 * step) / (STEPS - 1) - 1);
      const colour = pyramid.colourAt(
        depth,
        from.x + share * across + along * down,
        from.y + share * down + along * across,
      );
      // A premium that shows through tints a tile's face, but leaves its rim in the usual colour.
      const distance = Math.min(
        colourDistance(colour, a.face),
        colourDistance(colour, b.face),
        colourDistance(colour, usualFace),
      );
      strength = Math.max(strength, distance);
    }
    weakest = Math.min(weakest, strength);
  }
  return weakest;
}
