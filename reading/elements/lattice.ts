// Finds boards among a page's boxes by geometry alone, so that no class name or nesting is relied on. A lattice is the
// centre lines of a board's rows and columns. Small boxes are first grouped into sets that could be one board's
// squares. The centres of each set are clustered along both axes, and the longest evenly spaced run of lines is kept.
// Outer lines that turn out to be headings or a rack are dropped, and what is left must be square. Hidden games and
// previews give lattices too: `visible-board.ts` chooses among them.

import { BOARD_SIZES } from '@/game/rules';
import { centreOf, holds, isSquarish, type Point, type Rect } from '@/utils/rect';
import { median } from '@/utils/statistics';
import type { Steps } from '../page/slices';
import { type Box, boxLineage } from '../page/snapshot';

export interface ElementLattice {
  /** The centres of the columns and the rows. */
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  readonly pitch: number;
  readonly rect: Rect;
  /** This is the innermost box that holds all the squares. */
  readonly container: Box;
  /** A box that moves and grows with the squares. */
  readonly anchor: Box;
}

type Axis = keyof Point;

/** Smaller grids than the game's are found too, so that a wrong size can be named. */
const FEWEST_LINES = 9;
const FEWEST_SQUARES = FEWEST_LINES ** 2;
/** How many levels below its board a square may lie. */
const DEEPEST_SQUARE = 4;
const SIDES = { least: 10, most: 200 };

function groupBy<Key>(boxes: readonly Box[], keysOf: (box: Box) => readonly Key[]): Map<Key, Box[]> {
  const groups = new Map<Key, Box[]>();
  for (const box of boxes) {
    for (const key of keysOf(box)) groups.get(key)?.push(box) ?? groups.set(key, [box]);
  }
  return groups;
}

/** Finds the longest run of evenly spaced lines on which many of the squares lie. */
function linesAlong(squares: readonly Box[], axis: Axis, side: number): number[] {
  const clusters: number[][] = [];
  for (const place of squares.map(({ rect }) => centreOf(rect)[axis]).sort((a, b) => a - b)) {
    const last = clusters.at(-1);
    if (last && place - last[0] < side * 0.3) last.push(place);
    else clusters.push([place]);
  }
  const lines = clusters.filter(({ length }) => length >= FEWEST_LINES / 2).map(median);
  const pitch = median(lines.slice(1).map((line, index) => line - lines[index]));
  const runs: number[][] = [];
  for (const [index, line] of lines.entries()) {
    if (Math.abs(line - lines[index - 1] - pitch) < pitch * 0.3) runs[runs.length - 1].push(line);
    else runs.push([line]);
  }
  return pitch < side * 1.6 ? (runs.sort((a, b) => b.length - a.length)[0] ?? []) : [];
}

/** Drops outer lines that are headings (A, B, C or 1, 2, 3), or too thinly filled, as a rack under the board is. */
function trimLines(
  lines: number[],
  axis: Axis,
  squares: readonly Box[],
  written: readonly Box[],
  side: number,
): number[] {
  const across = axis === 'x' ? 'y' : 'x';
  const on = (line: number, boxes: readonly Box[]): Box[] =>
    boxes.filter(({ rect }) => Math.abs(centreOf(rect)[axis] - line) < side / 2);
  const isExtra = (line: number): boolean => {
    const texts = on(line, written).sort((a, b) => a.rect[across] - b.rect[across]);
    const isHeading = /12345678|87654321|ABCDEFGH/i.test(texts.flatMap((box) => box.texts).join(''));
    const places = new Set(on(line, squares).map(({ rect }) => Math.round(centreOf(rect)[across] / side)));
    return isHeading || (!BOARD_SIZES.includes(lines.length) && places.size < FEWEST_LINES);
  };
  return lines.filter((line, index) => (index > 0 && index < lines.length - 1) || !isExtra(line));
}

function latticeOf(container: Box, squares: readonly Box[], written: readonly Box[]): ElementLattice | undefined {
  const sides = { x: median(squares.map(({ rect }) => rect.width)), y: median(squares.map(({ rect }) => rect.height)) };
  const lines = { x: linesAlong(squares, 'x', sides.x), y: linesAlong(squares, 'y', sides.y) };
  if (Math.min(lines.x.length, lines.y.length) < FEWEST_LINES) return undefined;
  const [xs, ys] = (['x', 'y'] as const).map((axis) => trimLines(lines[axis], axis, squares, written, sides[axis]));
  if (xs.length !== ys.length || xs.length < FEWEST_LINES) return undefined;
  const [pitchX, pitchY] = [xs, ys].map((lines) => (lines[lines.length - 1] - lines[0]) / (lines.length - 1));
  const rect = { x: xs[0] - pitchX / 2, y: ys[0] - pitchY / 2, width: pitchX * xs.length, height: pitchY * ys.length };
  const fitsContainer =
    Math.abs(container.rect.width - rect.width) + Math.abs(container.rect.height - rect.height) < 4 * pitchX;
  const middle = squares.find((square) => holds(square.rect, centreOf(rect))) ?? squares[0];
  return { xs, ys, pitch: Math.max(pitchX, pitchY), rect, container, anchor: fitsContainer ? container : middle };
}

/**
 * Lists sets of boxes that may be the squares of one board, each with the box that holds it. A set is either all the
 * children or all the grandchildren of one box, or boxes of one size that share a near ancestor.
 */
function* candidateSquares(boxes: readonly Box[]): Steps<[Box, Box[]][]> {
  const small = boxes.filter(
    ({ rect }) => Math.min(rect.width, rect.height) >= SIDES.least && rect.width <= SIDES.most,
  );
  const isEnough = ([, group]: [unknown, Box[]]): boolean => group.length >= FEWEST_SQUARES;
  const candidates: [Box, Box[]][] = [];
  for (const distance of [1, 2]) {
    yield;
    candidates.push(...[...groupBy(small, (box) => boxLineage(box, distance + 1).slice(distance))].filter(isEnough));
  }
  yield;
  const squarish = small.filter(({ rect }) => isSquarish(rect));
  // Each box joins two groups, so that sizes which differ by rounding share one.
  const bySize = groupBy(squarish, ({ rect }) => [Math.floor(rect.width / 2), Math.floor(rect.width / 2) + 1]);
  for (const [, group] of [...bySize].filter(isEnough)) {
    yield;
    const holders = [...groupBy(group, (box) => boxLineage(box, DEEPEST_SQUARE + 1).slice(1))].filter(isEnough);
    const isInnermost = ([holder, { length }]: [Box, Box[]]): boolean =>
      !holders.some(([lower, held]) => lower.parent === holder && held.length === length);
    candidates.push(...holders.filter(isInnermost));
  }
  return candidates;
}

/** Finds every board whose squares are elements. */
export function* findLattices(boxes: readonly Box[]): Steps<ElementLattice[]> {
  const written = boxes.filter(({ texts }) => texts.length > 0);
  const lattices: ElementLattice[] = [];
  const candidates = (yield* candidateSquares(boxes)).sort(([a], [b]) => boxLineage(b).length - boxLineage(a).length);
  const explained = new Set<Box>();
  for (const [container, squares] of candidates) {
    if (explained.has(container)) continue;
    yield;
    const lattice = latticeOf(container, squares, written);
    if (!lattice) continue;
    lattices.push(lattice);
    for (const ancestor of boxLineage(container)) explained.add(ancestor);
  }
  return lattices;
}
