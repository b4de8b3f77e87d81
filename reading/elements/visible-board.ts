import { BOARD_SIZES } from '@/game/rules';
import { areaOf, centreOf, gapBetween, holds, type Rect } from '@/utils/rect';
import type { Steps } from '../page/slices';
import { type Box, boxLineage, isWithin } from '../page/snapshot';
import { followRect, isShown, lineageOf } from '../page/visibility';
import { type CellContent, readCell, settleLabels } from './cell-content';
import { type ElementLattice, findLattices } from './lattice';
import { inferLattice } from './painted-lattice';

/** This is the one board that the player sees. */
export interface VisibleBoard {
  readonly lattice: ElementLattice;
  /** These are the page's boxes, less those of other games and of dialogs over the board. */
  readonly boxes: readonly Box[];
  /** The cells come row by row. */
  readonly cells: readonly CellContent[];
  boardRect(): Rect | null;
}

interface Candidate {
  readonly lattice: ElementLattice;
  readonly scope: Box;
}

const liveRectOf = ({ rect, anchor }: ElementLattice): (() => Rect | null) =>
  followRect(rect, anchor.element, anchor.rect);

/** The largest box that holds this board and no other. */
function scopeOf(lattice: ElementLattice, lattices: readonly ElementLattice[]): Box {
  const holdsAnother = (box: Box): boolean =>
    lattices.some((other) => other !== lattice && isWithin(other.container, box));
  return boxLineage(lattice.container).findLast((box) => !holdsAnother(box)) ?? lattice.container;
}

/** Counts the elements over the board's centre. The count is infinite where the pointer cannot reach the board. */
function depthOf({ lattice, scope }: Candidate): number {
  const rect = liveRectOf(lattice)();
  const { x, y } = centreOf(rect ?? lattice.rect);
  const depth = document.elementsFromPoint(x, y).findIndex((element) => lineageOf(element).includes(scope.element));
  return depth < 0 ? Number.POSITIVE_INFINITY : depth;
}

/** Two grids in one place are layers of one game if the upper one, which may take no pointer, lets the lower show. */
function areLayers(a: Candidate, b: Candidate, boxes: readonly Box[]): boolean {
  const isSeeThrough = ({ lattice, scope }: Candidate): boolean => {
    const painted = boxes.filter((box) => (box.colour || box.image) && isWithin(box, scope));
    return painted.reduce((sum, { rect }) => sum + areaOf(rect), 0) < areaOf(lattice.rect) / 2;
  };
  return (
    holds(a.lattice.rect, centreOf(b.lattice.rect)) &&
    (isSeeThrough(a) || (isSeeThrough(b) && !Number.isFinite(depthOf(b))))
  );
}

/** Leaves out the boxes of dialogs over the board, which may show tiles, as when they offer letters for a blank. */
export function withoutDialogs(boxes: readonly Box[], board: Rect, anchor: Box): Box[] {
  const isDialog = (box: Box): boolean => {
    const { element, rect, colour } = box;
    const isLarge = Math.min(rect.width, rect.height) > board.width / 6;
    if (!isLarge || gapBetween(rect, board) > -board.width / 15 || isWithin(anchor, box)) return false;
    const isLayer = Math.abs(rect.width - board.width) + Math.abs(rect.height - board.height) < board.width / 10;
    return element.matches('dialog, [role$=dialog]') || (colour !== '' && !isLayer && holds(rect, centreOf(board)));
  };
  const excluded = new Set<Box | null>();
  for (const box of boxes) if (excluded.has(box.parent) || isDialog(box)) excluded.add(box);
  return boxes.filter((box) => !excluded.has(box));
}

function nearestLine(lines: readonly number[], place: number): number {
  const distances = lines.map((line) => Math.abs(line - place));
  return distances.indexOf(Math.min(...distances));
}

function cellsOf({ xs, ys, pitch, rect }: ElementLattice, boxes: readonly Box[]): CellContent[] {
  const squares = Array.from({ length: xs.length * ys.length }, (): Box[] => []);
  for (const box of boxes) {
    const centre = centreOf(box.rect);
    if (Math.max(box.rect.width, box.rect.height) > pitch * 1.4 || !holds(rect, centre)) continue;
    squares[nearestLine(ys, centre.y) * xs.length + nearestLine(xs, centre.x)].push(box);
  }
  return settleLabels(squares.map(readCell));
}

/** Finds the board that the player sees, among any that are hidden, covered or mere thumbnails. */
export function* findVisibleBoard(allBoxes: readonly Box[]): Steps<VisibleBoard | undefined> {
  const found = yield* findLattices(allBoxes);
  yield;
  const lattices = found.length > 0 ? found : inferLattice(allBoxes);
  const candidates = lattices.map((lattice) => ({ lattice, scope: scopeOf(lattice, lattices) }));
  const [chosen] = candidates
    .filter(({ lattice }) => isShown(lattice.anchor.element))
    .map((shown) => ({ ...shown, depth: depthOf(shown) }))
    .sort(
      (a, b) =>
        Number(BOARD_SIZES.includes(b.lattice.xs.length)) - Number(BOARD_SIZES.includes(a.lattice.xs.length)) ||
        Math.round(Math.log2(areaOf(b.lattice.rect) / areaOf(a.lattice.rect))) ||
        a.depth - b.depth,
    );
  if (!chosen) return undefined;

  yield;
  const { lattice } = chosen;
  const isLayerOfChosen = (other: Candidate): boolean =>
    other.lattice === lattice || (isShown(other.lattice.anchor.element) && areLayers(chosen, other, allBoxes));
  const others = candidates.filter((other) => !isLayerOfChosen(other));
  const ownBoxes = allBoxes.filter((box) => !others.some(({ scope }) => isWithin(box, scope)));
  const boxes = withoutDialogs(ownBoxes, lattice.rect, lattice.container);
  yield;
  return { lattice, boxes, cells: cellsOf(lattice, boxes), boardRect: liveRectOf(lattice) };
}
