// Finds the things near a board that may be tiles, and classifies each.

import { unitOf } from '@/reading/numbers/text-line';
import { areaOf, boxAround, centreOf, grown, holds, type Rect, shareInside } from '@/utils/rect';
import { sum } from '@/utils/statistics';
import { type Colour, colourDistance } from '../colour';
import { EdgeMap } from '../edges';
import { isIgnored, type MaskedPicture } from '../masked-picture';
import { chanceOf, classify, isLetter, letterChance, type Prediction } from '../model/classify';
import { CORNERS, MARKED, PLAIN } from '../model/labels';
import { depthFor } from '../pyramid';

/** What is known of the board that a rack belongs to. */
export interface KnownBoard {
  readonly rect: Rect;
  readonly tiles: readonly Prediction[];
}

export interface Candidate {
  /** The tile with its rim and gap. */
  readonly shape: Rect;
  /** This is of the square in the middle of the shape. */
  readonly prediction: Prediction;
}

/** These three lengths are in squares of the large board. */
export const SEARCH_REACH = 13;
const SMALLEST_TILE = 0.62;
const LARGEST_TILE = 4;
/** A tile may be this many times as wide as it is high, or as high as it is wide. */
const [MOST_WIDE, MOST_TALL] = [1.4, 1.85];
/** A shape that is less oblong than this is read as a square. */
const NEARLY_SQUARE = 1.16;
/** A tile with its rim and gap is this much larger than its smooth region. */
const TILE_OVER_REGION = 1.1;
/** A rack tile may overlap the board by this share. */
const MOST_INSIDE = 0.3;
const MOST_CANDIDATES = 96;

export const SAME_TILE_COLOUR = 50;

export const showsValue = ({ places }: Prediction): boolean => sum(places.slice(0, CORNERS.length)) > 0.8;

export const hasFace = (prediction: Prediction, face: Colour): boolean =>
  colourDistance(prediction.face, face) < SAME_TILE_COLOUR;

export const isBare = (prediction: Prediction): boolean => !isLetter(prediction) && chanceOf(prediction, PLAIN) > 0.3;

/** A blank is bare, or has a sign such as a question mark. */
export const mayBeTile = (prediction: Prediction): boolean =>
  isLetter(prediction) || isBare(prediction) || chanceOf(prediction, MARKED) > 0.3;

export const isTall = ({ width, height }: Rect): boolean => height > NEARLY_SQUARE * width;

export function isAmong(slot: Rect, candidates: readonly Candidate[]): boolean {
  return candidates.some(({ shape }) => holds(shape, centreOf(slot)));
}

/** The square that the network is shown of a tile. */
export function squareIn(shape: Rect): Rect {
  const { x, y } = centreOf(shape);
  const [shorter, longer] = [Math.min(shape.width, shape.height), Math.max(shape.width, shape.height)];
  return boxAround(x, y, longer > NEARLY_SQUARE * shorter ? shorter : (shorter + longer) / 2);
}

/** One tile gives a shape at several steps of colour, and by its outline too. The largest is kept. */
function withoutRepeats(shapes: Rect[]): Rect[] {
  const kept: Rect[] = [];
  for (const shape of shapes.sort((a, b) => areaOf(b) - areaOf(a))) {
    if (kept.length === MOST_CANDIDATES) break;
    if (!kept.some((other) => shareInside(other, shape) > 0.6)) kept.push(shape);
  }
  return kept;
}

/** Returns the largest first. */
export function findCandidates(picture: MaskedPicture, { rect }: KnownBoard): Candidate[] {
  const pitch = unitOf(rect);
  // A bare board leaves no room for a rack.
  const { pyramid } = picture;
  if (Math.max(pyramid.width - rect.width, pyramid.height - rect.height) < SMALLEST_TILE * pitch) return [];
  // A tile that reaches this far into the board lies too much inside it to be in the rack.
  const hole = grown(rect, -MOST_INSIDE * LARGEST_TILE * pitch);
  const edges = new EdgeMap(picture, depthFor(pitch, 16), grown(rect, SEARCH_REACH * pitch), hole);
  const isTileSized = (width: number, height: number): boolean =>
    Math.min(width, height) >= SMALLEST_TILE * pitch &&
    width <= Math.min(LARGEST_TILE * pitch, MOST_WIDE * height) &&
    height <= MOST_TALL * width;
  const regions = edges
    .smoothRegions(isTileSized)
    .map((region) => grown(region, (region.width * (TILE_OVER_REGION - 1)) / 2));
  const shapes = withoutRepeats(
    [...regions, ...edges.outlines(isTileSized)].filter(
      (shape) => shareInside(shape, rect) < MOST_INSIDE && !isIgnored(picture, shape),
    ),
  );
  const found = classify(picture, shapes.map(squareIn)).map((prediction, index) => ({
    shape: shapes[index],
    prediction,
  }));
  // A tile's letter has an outline too.
  const letters = found.filter(({ prediction }) => letterChance(prediction) > 0.9);
  return found.filter(
    ({ shape }) => !letters.some((tile) => tile.shape !== shape && shareInside(shape, tile.shape) > 0.9),
  );
}
