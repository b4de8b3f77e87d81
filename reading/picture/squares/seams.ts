import { centreOf } from '@/utils/rect';
import { range } from '@/utils/statistics';
import { type Colour, colourDistance } from '../colour';
import type { Prediction } from '../model/classify';
import { depthFor, type Pyramid } from '../pyramid';

/** A seam is crossed at these places along it, and for this distance to each side. Both are in squares. */
const CROSSINGS = [-0.32, -0.16, 0, 0.16, 0.32];
const REACH = 0.1;
const STEPS = 9;

/** How strong a line parts two neighbouring tiles, as a distance in colour. It is near 0 where they merge. */
export function seamBetween(pyramid: Pyramid, a: Prediction, b: Prediction, usualFace: Colour): number {
  // A premium that shows through tints a tile's face, but leaves its rim in the usual colour.
  const faces = [a.face, b.face, usualFace];
  const [from, to] = [centreOf(a.box), centreOf(b.box)];
  const [across, down] = [to.x - from.x, to.y - from.y];
  const depth = depthFor(a.box.width, 32);
  const strengths = CROSSINGS.map((along) => {
    const colours = range(STEPS).map((step) => {
      const share = 0.5 + REACH * ((2 * step) / (STEPS - 1) - 1);
      return pyramid.colourAt(depth, from.x + share * across + along * down, from.y + share * down + along * across);
    });
    return Math.max(...colours.map((colour) => Math.min(...faces.map((face) => colourDistance(colour, face)))));
  });
  // A badge or a tall letter can lie over much of a seam, but only an outline runs all along it.
  return Math.min(...strengths);
}
