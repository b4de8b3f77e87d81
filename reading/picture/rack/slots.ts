// Turns a group of tiles into the slots of a rack. Every place at the tiles' spacing is read, which finds the tiles
// that gave no shape of their own.

import { RACK_SIZE } from '@/game/rules';
import { boxAround, centreOf, holds, type Rect, shareInside } from '@/utils/rect';
import { bestOf, median, range, sum } from '@/utils/statistics';
import { colourDistance, medianColour } from '../colour';
import { isReadable, type MaskedPicture } from '../masked-picture';
import { classify, classifyClosely, isLetter, letterChance, type Prediction } from '../model/classify';
import { type Candidate, hasFace, isAmong, isBare, showsValue, squareIn } from './candidates';
import { type Axis, boundsOfTiles, lengthOf, otherAxis, placeOf, stepsAlong, type TileGroup } from './groups';

/** From one slot to the next, and the size of a slot's frame. */
interface Spacing {
  readonly step: number;
  readonly width: number;
  readonly height: number;
}

/** Tiles further apart than this many of their lengths have an empty slot between them, if the rack has room for it. */
const WIDEST_STEP = 1.7;
/** A tile's frame takes in half of the gap to its neighbour, up to this many of its lengths. */
const WIDEST_FRAME = 1.2;

function stepOf({ axis, lines }: TileGroup, length: number): number {
  const gaps = lines.flatMap((line) => stepsAlong(line, axis));
  if (gaps.length === 0) return length * 1.03;
  const parts = gaps.map((gap) => Math.max(1, Math.floor(gap / length + 2 - WIDEST_STEP)));
  const close = median(gaps.map((gap, index) => gap / parts[index]));
  const shortest = Math.min(...gaps);
  const isSpaced = sum(parts) + lines.length > RACK_SIZE && shortest > 1.2 * close;
  return isSpaced ? shortest : close;
}

/** The places of a line's tiles, of the slots between them, and of `room` more at each end. */
function placesIn(line: readonly Candidate[], axis: Axis, step: number, room: number): number[] {
  const places = line.map((tile) => placeOf(tile, axis));
  const inner = stepsAlong(line, axis).flatMap((gap, index) => {
    const count = Math.max(1, Math.round(gap / step));
    return range(count).map((slot) => places[index] + (gap * slot) / count);
  });
  const beyond = Math.max(0, Math.min(room, RACK_SIZE - inner.length - 1));
  return [
    ...range(beyond, -beyond).map((slot) => places[0] + slot * step),
    ...inner,
    ...range(beyond + 1).map((slot) => places[places.length - 1] + slot * step),
  ];
}

/** A bare place with no shape of its own is a blank only if it stands out from what lies to both sides of the line. */
function standsOut(picture: MaskedPicture, { face }: Prediction, shape: Rect, axis: Axis): boolean {
  const across = otherAxis(axis);
  const sides = [-1, 1].map((way) => ({ ...shape, [across]: shape[across] + way * lengthOf(shape, across) }));
  return classify(picture, sides.map(squareIn)).every((side) => colourDistance(side.face, face) > 12);
}

function spacingOf(group: TileGroup): Spacing {
  const shapes = group.lines.flat().map(({ shape }) => shape);
  const [width, height] = [median(shapes.map((shape) => shape.width)), median(shapes.map((shape) => shape.height))];
  const length = group.axis === 'x' ? width : height;
  const step = stepOf(group, length);
  const zoom = Math.min(step, (length + Math.min(step, WIDEST_FRAME * length)) / 2) / length;
  return { step, width: width * zoom, height: height * zoom };
}

function readShapes(picture: MaskedPicture, board: Rect, shapes: readonly Rect[]): Candidate[] {
  const readable = shapes.filter((shape) => isReadable(picture, squareIn(shape)) && shareInside(shape, board) < 0.3);
  const predictions = classifyClosely(picture, readable.map(squareIn));
  return predictions.map((prediction, index) => ({ shape: readable[index], prediction }));
}

/** Returns the slots that hold a tile, in reading order. */
export function fillSlots(picture: MaskedPicture, board: Rect, group: TileGroup): Candidate[] {
  const { axis, lines } = group;
  const tiles = lines.flat();
  const { step, width, height } = spacingOf(group);
  const shapes = lines.flatMap((line) => {
    const level = median(line.map((tile) => placeOf(tile, otherAxis(axis))));
    return placesIn(line, axis, step, RACK_SIZE - tiles.length).map((place) =>
      axis === 'x' ? boxAround(place, level, width, height) : boxAround(level, place, width, height),
    );
  });
  const face = medianColour(tiles.map(({ prediction }) => prediction.face));
  const slots = readShapes(picture, board, shapes).filter(({ shape, prediction }) => {
    if (isAmong(shape, tiles)) return true;
    // A bold letter can cover so much of a tile that the face is mismeasured.
    const isInside = lines.some((line) => holds(boundsOfTiles(line), centreOf(shape)));
    if (isLetter(prediction)) return isInside || showsValue(prediction) || hasFace(prediction, face);
    return isBare(prediction) && hasFace(prediction, face) && standsOut(picture, prediction, shape, axis);
  });
  // Beside a full rack, a sign in the tiles' colour is a button, and a bare square is a spare slot.
  const letters = slots.filter(({ prediction }) => isLetter(prediction));
  const plain = slots.filter(({ prediction }) => isLetter(prediction) || isBare(prediction));
  return [letters, plain].find((some) => some.length >= RACK_SIZE) ?? slots;
}

/** Looks over and under a short row for the rest of a wrapped rack, whose rows may start alike or be centred. */
export function withSecondRow(picture: MaskedPicture, board: Rect, row: readonly Candidate[]): TileGroup | undefined {
  const { step, width, height } = spacingOf({ axis: 'x', lines: [row] });
  const face = medianColour(row.map(({ prediction }) => prediction.face));
  const probes = [-1, 1].flatMap((way) =>
    [0, 0.5].map((shift) => {
      const y = placeOf(row[0], 'y') + way * (step - width + height);
      const shapes = row.map((tile) => boxAround(placeOf(tile, 'x') + shift * step, y, width, height));
      return readShapes(picture, board, shapes).filter(
        ({ prediction }) => letterChance(prediction) > 0.95 && hasFace(prediction, face),
      );
    }),
  );
  const second = bestOf(probes, (probe) => probe.length) ?? [];
  if (second.length === 0 || row.length + second.length > RACK_SIZE) return undefined;
  return { axis: 'x', lines: [row, second].sort((a, b) => placeOf(a[0], 'y') - placeOf(b[0], 'y')) };
}
