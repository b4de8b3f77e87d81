// Finds the rack in a picture whose board is known. Square regions near the board are classified, and those with
// letters are gathered into lines of one size and colour. The line that is most like a rack gives the spacing of the
// slots, and every slot at that spacing is then read.

import { RACK_SIZE } from '@/game/rules';
import type { Rect } from '@/utils/rect';
import { boxAround, centreOf, shareInside } from '@/utils/rect';
import { bestOf, mean, median, range, sum } from '@/utils/statistics';
import { type Colour, colourDistance, medianColour } from '../colour';
import { findSquareRegions } from '../grid/square-regions';
import { isReadable, type MaskedPicture } from '../masked-picture';
import { chanceOf, classify, classifyClosely, letterChance, type Prediction } from '../model/classify';
import { CORNERS, PLAIN } from '../model/labels';
import { depthFor } from '../pyramid';

/** What is known of the board that a rack belongs to. */
export interface KnownBoard {
  readonly rect: Rect;
  readonly pitch: number;
  /** It is undefined on an empty board. */
  readonly tileFace: Colour | undefined;
}

type Axis = 'x' | 'y';

interface Line {
  readonly axis: Axis;
  readonly tiles: readonly Prediction[];
}

/** These three lengths are in board squares. */
const SEARCH_REACH = 11;
const SMALLEST_TILE = 0.7;
const LARGEST_TILE = 3.4;
/** A tile with its rim and gap is this much larger than its smooth region. */
const TILE_OVER_REGION = 1.1;
const MOST_CANDIDATES = 64;
const SAME_TILE_COLOUR = 50;

const placeOf = ({ box }: Prediction, axis: Axis): number => centreOf(box)[axis];
const otherAxis = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');
const isLetter = (prediction: Prediction): boolean => letterChance(prediction) > 0.5;
const showsValue = ({ places }: Prediction): boolean => sum(places.slice(0, CORNERS.length)) > 0.8;
const isBlankOf = (prediction: Prediction, face: Colour): boolean =>
  chanceOf(prediction, PLAIN) > 0.3 && colourDistance(prediction.face, face) < SAME_TILE_COLOUR;

function findCandidates(picture: MaskedPicture, { rect, pitch }: KnownBoard): Prediction[] {
  // A bare board leaves no room for a rack.
  const { width, height } = picture.pyramid;
  if (Math.max(width - rect.width, height - rect.height) < SMALLEST_TILE * pitch) return [];
  const { x, y } = centreOf(rect);
  const area = boxAround(x, y, rect.width + 2 * SEARCH_REACH * pitch);
  const search = { depth: depthFor(pitch, 16), area, smallest: SMALLEST_TILE * pitch, largest: LARGEST_TILE * pitch };
  const boxes = findSquareRegions(picture, search)
    .map((region) => boxAround(region.x, region.y, region.side * TILE_OVER_REGION))
    .filter((box) => shareInside(box, rect) < 0.3);
  return classify(picture.pyramid, boxes.sort((a, b) => b.width - a.width).slice(0, MOST_CANDIDATES));
}

/** Gathers the tiles of one size and colour in line with `first`, in order and with none on top of another. */
function lineThrough(first: Prediction, letters: readonly Prediction[], axis: Axis): Line {
  const side = first.box.width;
  const apart = (a: Prediction, b: Prediction, along: Axis): number =>
    Math.abs(placeOf(a, along) - placeOf(b, along)) / side;
  const alike = letters.filter(
    (prediction) =>
      apart(prediction, first, otherAxis(axis)) < 0.2 &&
      apart(prediction, first, axis) < 1.5 * RACK_SIZE &&
      Math.abs(prediction.box.width - side) < side / 4 &&
      colourDistance(prediction.face, first.face) < SAME_TILE_COLOUR,
  );
  const distinct = alike.filter(
    (prediction, index) => !alike.slice(0, index).some((other) => apart(prediction, other, axis) < 0.6),
  );
  return { axis, tiles: distinct.sort((a, b) => placeOf(a, axis) - placeOf(b, axis)) };
}

/**
 * Avatars, logos and dictionary entries are drawn as tiles too. Under the board one tile is enough for a rack.
 * Elsewhere it takes several large ones, or several with values. Returns 0 for a line that is no rack.
 */
function meritOf({ axis, tiles }: Line, { rect, pitch, tileFace }: KnownBoard): number {
  const [x, y] = [
    mean(tiles.map((prediction) => placeOf(prediction, 'x'))),
    mean(tiles.map((prediction) => placeOf(prediction, 'y'))),
  ];
  const size = median(tiles.map(({ box }) => box.width)) / pitch;
  const distanceBelow = (y - rect.y - rect.height) / pitch;
  const isBelow = axis === 'x' && distanceBelow > 0 && x > rect.x - pitch && x < rect.x + rect.width + pitch;
  const hasValues = tiles.filter(showsValue).length > tiles.length / 2;
  const count = Math.min(tiles.length, RACK_SIZE);
  const isTileColoured = tileFace !== undefined && colourDistance(tiles[0].face, tileFace) < 1.5 * SAME_TILE_COLOUR;
  const isCredible = isBelow
    ? count > 2 || (size > 0.9 && (isTileColoured || (hasValues && count > 1)))
    : (hasValues && count > 2 && size > 0.9) || (count > 4 && size > 1.1);
  return isCredible
    ? count + 2 * Number(hasValues) + 3 * Number(isTileColoured) + (isBelow ? 4 - distanceBelow / 4 : 0)
    : 0;
}

/** Classifies every slot at the spacing of the tiles found, which finds blanks and tiles that gave no region. */
function fillSlots(picture: MaskedPicture, { axis, tiles }: Line): Prediction[] {
  const side = median(tiles.map(({ box }) => box.width));
  const places = tiles.map((prediction) => placeOf(prediction, axis));
  const level = median(tiles.map((prediction) => placeOf(prediction, otherAxis(axis))));
  const gaps = places.slice(1).map((place, index) => place - places[index]);
  const steps = gaps.map((gap) => gap / Math.max(1, Math.floor(gap / side + 0.3)));
  const step = steps.length > 0 ? median(steps) : side * 1.03;
  const slotsBetween = (gap: number): number => Math.max(1, Math.round(gap / step));
  const inner = gaps.flatMap((gap, index) =>
    range(slotsBetween(gap)).map((slot) => places[index] + (gap * slot) / slotsBetween(gap)),
  );
  const room = RACK_SIZE - inner.length - 1;
  const last = places[places.length - 1];
  const slots = [
    ...range(room, -room).map((slot) => places[0] + slot * step),
    ...inner,
    ...range(Math.max(0, room) + 1).map((slot) => last + slot * step),
  ];
  const boxes = slots.map((place) => (axis === 'x' ? [place, level] : [level, place]));
  const readable = boxes
    .map(([x, y]) => boxAround(x, y, Math.min(step, (side + Math.min(step, 1.2 * side)) / 2)))
    .filter((box) => isReadable(picture, box));
  const face = medianColour(tiles.map((prediction) => prediction.face));
  return classifyClosely(picture.pyramid, readable).filter(
    (prediction) =>
      isBlankOf(prediction, face) ||
      (isLetter(prediction) && (showsValue(prediction) || colourDistance(prediction.face, face) < SAME_TILE_COLOUR)),
  );
}

/** Returns the rack's tiles from left to right or from the top down, and none where no rack is seen. */
export function findRack(picture: MaskedPicture, board: KnownBoard): Prediction[] {
  const candidates = findCandidates(picture, board);
  const bestLine = (tiles: readonly Prediction[]): Line | undefined => {
    const lines = tiles.flatMap((first) => [lineThrough(first, tiles, 'x'), lineThrough(first, tiles, 'y')]);
    return bestOf(
      lines.filter((line) => meritOf(line, board) > 0),
      (line) => meritOf(line, board),
    );
  };
  const { tileFace } = board;
  const line =
    bestLine(candidates.filter(isLetter)) ??
    bestLine(candidates.filter((prediction) => tileFace && isBlankOf(prediction, tileFace)));
  return line ? fillSlots(picture, line) : [];
}
