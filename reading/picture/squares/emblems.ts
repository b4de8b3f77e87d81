// Some boards show a played blank as a letter on a disc or a diamond, whose outline makes a C look like an O. So such a
// tile is read again with the emblem's colour spread over all that lies around it.

import { normalised, range } from '@/utils/statistics';
import { type Colour, colourDistance, medianColour, ODD_COLOUR } from '../colour';
import { classifyClosely, isLetter, letterChance, type Prediction } from '../model/classify';
import { VALUE_PLACES } from '../model/labels';
import { depthFor, Pyramid } from '../pyramid';

const SIDE = 48;
/** An emblem can pass for the sign on a centre square, so even an unlikely letter is tried. */
const LEAST_LETTER_CHANCE = 0.02;
/** Lengths here are in tiles. At the first distance from the middle lies the emblem, and at the second the bare face. */
const [ON_EMBLEM, ON_FACE] = [0.27, 0.52];
/** This share of the samples around the letter must have the emblem's colour. */
const LEAST_SHARE = 0.7;
/** The repainted tile gets this weight, and the tile as it is drawn gets the rest. */
const REPAINTED_WEIGHT = 0.75;
const SPREAD = [-1, 1, -SIDE, SIDE];

/** Gives the colour at a distance from the tile's middle. */
type Sampler = (across: number, down: number) => Colour;

function ringOf(colourAt: Sampler, radius: number, count: number): Colour[] {
  return range(count).map((step) => {
    const angle = (2 * Math.PI * (step + 0.5)) / count;
    return colourAt(radius * Math.cos(angle), radius * Math.sin(angle));
  });
}

/** Floods the tile from its edge up to the emblem, and one pixel further, which takes in the blurred outline. */
function repainted(colourAt: Sampler, emblem: Colour, tolerance: number): Pyramid {
  const offsetOf = (step: number): number => (step + 0.5) / SIDE - 0.5;
  const colours = range(SIDE * SIDE).map((at) => colourAt(offsetOf(at % SIDE), offsetOf(Math.floor(at / SIDE))));
  const outside = new Set(range(SIDE).flatMap((step) => [step, step * SIDE, SIDE * SIDE - 1 - step]));
  for (const at of outside) {
    if (colourDistance(colours[at], emblem) < tolerance) continue;
    for (const step of SPREAD) if (colours[at + step]) outside.add(at + step);
  }
  const data = new Uint8ClampedArray(4 * colours.length).fill(255);
  for (const [at, colour] of colours.entries()) data.set(outside.has(at) ? emblem : colour, 4 * at);
  return new Pyramid({ width: SIDE, height: SIDE, data });
}

/** Gives any other square back as it is. */
export function withEmblemRemoved(pyramid: Pyramid, tile: Prediction): Prediction {
  if (letterChance(tile) < LEAST_LETTER_CHANCE || tile.places[VALUE_PLACES.indexOf('absent')] < 0.5) return tile;
  const { x, y, width, height } = tile.box;
  const depth = depthFor(width, SIDE);
  const colourAt: Sampler = (across, down) =>
    pyramid.colourAt(depth, x + (0.5 + across) * width, y + (0.5 + down) * height);
  const ring = ringOf(colourAt, ON_EMBLEM, 24);
  const emblem = medianColour(ring);
  const contrast = colourDistance(emblem, medianColour(ringOf(colourAt, ON_FACE, 4)));
  const alike = ring.filter((colour) => colourDistance(colour, emblem) < contrast / 3);
  if (contrast < ODD_COLOUR || alike.length < LEAST_SHARE * ring.length) return tile;
  const whole = { x: 0, y: 0, width: SIDE, height: SIDE };
  const [again] = classifyClosely({ pyramid: repainted(colourAt, emblem, contrast / 4) }, [whole]);
  if (!isLetter(again)) return tile;
  const kinds = tile.kinds.map((chance, at) => chance ** (1 - REPAINTED_WEIGHT) * again.kinds[at] ** REPAINTED_WEIGHT);
  return { ...tile, kinds: normalised(kinds) };
}
