// Gathers like tiles into lines, and lines that lie together into groups. A group may be a rack. Tiles that stand in a
// longer line or a larger block than any rack are a keyboard, an alphabet or a board's coordinates, and are left out.

import { RACK_SIZE } from '@/game/rules';
import { centreOf, gapBetween, type Rect, unionOf } from '@/utils/rect';
import { indexOfLargest, median } from '@/utils/statistics';
import { isLetter } from '../model/classify';
import { type Candidate, hasFace, mayBeTile } from './candidates';

const AXES = ['x', 'y'] as const;
export type Axis = (typeof AXES)[number];

/** A rack that wraps has several lines, from the top down. The tiles of a line are in order along `axis`. */
export interface TileGroup {
  readonly axis: Axis;
  readonly lines: readonly (readonly Candidate[])[];
}

/** Some other games deal eight tiles, and that is one way to know them. */
const LONGEST_RACK = RACK_SIZE + 1;
/** Lines lie together if the gap between them is under this many tiles. */
const WIDEST_LINE_GAP = 0.9;
const GAP_TOLERANCE = 0.18;
/** Two racks in one line are parted by a step that is this many times the usual one. */
const PARTING_STEP = 1.3;

export const otherAxis = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');
export const placeOf = ({ shape }: Candidate, axis: Axis): number => centreOf(shape)[axis];
export const lengthOf = ({ width, height }: Rect, axis: Axis): number => (axis === 'x' ? width : height);
export const boundsOfTiles = (tiles: readonly Candidate[]): Rect => unionOf(tiles.map(({ shape }) => shape));

export function stepsAlong(line: readonly Candidate[], axis: Axis): number[] {
  return line.slice(1).map((tile, index) => placeOf(tile, axis) - placeOf(line[index], axis));
}

function areAlike(a: Candidate, b: Candidate): boolean {
  const isNear = (length: number, other: number): boolean => Math.abs(length - other) < Math.max(length, other) / 5;
  return (
    isNear(a.shape.width, b.shape.width) &&
    isNear(a.shape.height, b.shape.height) &&
    hasFace(a.prediction, b.prediction.face)
  );
}

/** Parts the items into the sets that `areLinked` connects. */
function connected<Item>(items: readonly Item[], areLinked: (a: Item, b: Item) => boolean): Item[][] {
  const left = new Set(items);
  return items.flatMap((first) => {
    if (!left.delete(first)) return [];
    const found = [first];
    for (const item of found)
      for (const other of left) if (areLinked(item, other) && left.delete(other)) found.push(other);
    return [found];
  });
}

function parted(line: Candidate[], axis: Axis): Candidate[][] {
  if (line.length <= RACK_SIZE) return [line];
  const steps = stepsAlong(line, axis);
  const widest = indexOfLargest(steps);
  if (steps[widest] < PARTING_STEP * median(steps)) return [line];
  return [line.slice(0, widest + 1), line.slice(widest + 1)].flatMap((part) => parted(part, axis));
}

/** Tiles that are laid on the board leave gaps, so those of one line may be a whole rack apart. */
function linesOf(tiles: readonly Candidate[], axis: Axis): Candidate[][] {
  const apart = (a: Candidate, b: Candidate, along: Axis): number =>
    Math.abs(placeOf(a, along) - placeOf(b, along)) / lengthOf(a.shape, along);
  const areInLine = (a: Candidate, b: Candidate): boolean =>
    apart(a, b, otherAxis(axis)) < 0.2 && apart(a, b, axis) < RACK_SIZE && areAlike(a, b);
  return connected(tiles, areInLine).map((line) =>
    line
      .filter((tile, index) => !line.slice(0, index).some((other) => apart(tile, other, axis) < 0.6))
      .sort((a, b) => placeOf(a, axis) - placeOf(b, axis)),
  );
}

const countLetters = (tiles: readonly Candidate[]): number =>
  tiles.filter(({ prediction }) => isLetter(prediction)).length;

const isCrowded = (block: readonly Candidate[][]): boolean =>
  countLetters(block.flat()) > 2 * LONGEST_RACK || block.some((line) => countLetters(line) > LONGEST_RACK);

/** The gap between two rows of like tiles, in tiles. It is endless unless one lies under the other. */
function rowGap(a: readonly Candidate[], b: readonly Candidate[]): number {
  const { width, height } = a[0].shape;
  const isStacked = areAlike(a[0], b[0]) && Math.abs(placeOf(a[0], 'y') - placeOf(b[0], 'y')) > 0.8 * height;
  return isStacked ? gapBetween(boundsOfTiles(a), boundsOfTiles(b)) / width : Number.POSITIVE_INFINITY;
}

/** Joins the rows that lie one under another. A rack beside a crowded block lies further off than the block's own rows. */
function blocksOf(rows: readonly Candidate[][]): Candidate[][][] {
  const joinedWithin = (some: readonly Candidate[][], widest: number): Candidate[][][] =>
    connected(some, (a, b) => rowGap(a, b) < widest);
  return joinedWithin(rows, WIDEST_LINE_GAP)
    .flatMap((block) => {
      if (!isCrowded(block)) return [block];
      const narrowest = Math.min(...block.flatMap((a) => block.map((b) => rowGap(a, b))));
      return joinedWithin(block, narrowest + GAP_TOLERANCE);
    })
    .map((block) => block.sort((a, b) => placeOf(a[0], 'y') - placeOf(b[0], 'y')));
}

/** Shapes that take in more or less of their tiles' rims can split one row of a block in two. This joins the pieces. */
function withRowsJoined(block: readonly Candidate[][]): Candidate[][] {
  const areLevel = ([a]: Candidate[], [b]: Candidate[]): boolean =>
    Math.abs(placeOf(a, 'y') - placeOf(b, 'y')) < a.shape.height / 2;
  return connected(block, areLevel).map((pieces) => pieces.flat().sort((a, b) => placeOf(a, 'x') - placeOf(b, 'x')));
}

const isWrapped = (block: readonly Candidate[][]): boolean => block[0].length > 1 && block.flat().length <= RACK_SIZE;

export function findGroups(candidates: readonly Candidate[]): TileGroup[] {
  const tiles = candidates.filter(({ prediction }) => mayBeTile(prediction));
  const [rows, columns] = AXES.map((axis) => linesOf(tiles, axis).flatMap((line) => parted(line, axis)));
  const blocks = blocksOf(rows);
  const crowd = new Set([...blocks, ...columns.map((column) => [column])].filter(isCrowded).flat(2));
  const across = blocks.flatMap((block) => (isWrapped(block) ? [withRowsJoined(block)] : block.map((row) => [row])));
  return [
    ...across.map((lines): TileGroup => ({ axis: 'x', lines })),
    ...columns.filter((column) => column.length > 1).map((column): TileGroup => ({ axis: 'y', lines: [column] })),
  ].filter(({ lines }) => !lines.flat().some((tile) => crowd.has(tile)));
}
