// Decides where on an endless lattice the board lies. A block of squares grows and shrinks until its edges are where
// the network stops seeing squares. The best 15 by 15 or 11 by 11 part of that block is the board, unless there are
// signs that it goes on past the picture's edge or under a dialog. A part of a board is refused, since it would give
// wrong plays.

import { BOARD_SIZES, EMPTY } from '@/game/rules';
import { bestOf } from '@/utils/statistics';
import { colourDistance } from '../colour';
import { isPlain, type Prediction } from '../model/classify';
import { findColouredLayout, ONE_COLOUR } from '../squares/coloured-layout';
import { isCutFromLarge } from './cut-board';
import { type Block, hasContent, labelOf, type SquareCache, squaresOf } from './square-cache';

/** Says what a lattice turns out to be: a whole board with its squares row by row, a part of one, or something else. */
export type Extent =
  | { readonly kind: 'whole'; readonly size: number; readonly predictions: readonly Prediction[] }
  | { readonly kind: 'part' | 'oversize' | 'other' };

const SMALLEST = Math.min(...BOARD_SIZES);
const LARGEST = Math.max(...BOARD_SIZES);
const GROWTH_LIMIT = LARGEST + 3;
/** A grid with fewer premium labels than this is a table or a keyboard, unless it has a known layout's colours. */
const LEAST_LABELS = 3;
/** Fewer labels than this may be figures and captions around a board that has none. */
const MANY_LABELS = 12;
/** A badge or a finger hides a few squares, which are marked unsure. More hidden squares mean a dialog or a menu. */
const MOST_HIDDEN = 5;
const LEAST_OUTLINED = LARGEST - MOST_HIDDEN;

/** Top, bottom, left and right, each as the change to a block when that side moves outwards. */
const SIDES = [
  { top: 1, left: 0, rows: 1, cols: 0 },
  { top: 0, left: 0, rows: 1, cols: 0 },
  { top: 0, left: 1, rows: 0, cols: 1 },
  { top: 0, left: 0, rows: 0, cols: 1 },
];

/** Moves one side of a block outwards by so many lines, or inwards if they are negative. */
function withSideMoved(block: Block, side: Block, lines: number): Block {
  return {
    top: block.top - lines * side.top,
    left: block.left - lines * side.left,
    rows: block.rows + lines * side.rows,
    cols: block.cols + lines * side.cols,
  };
}

/** The outermost line of a block on one side. */
function edgeOf({ top, left, rows, cols }: Block, side: Block): Block {
  if (side.rows) return { top: side.top ? top : top + rows - 1, left, rows: 1, cols };
  return { top, left: side.left ? left : left + cols - 1, rows, cols: 1 };
}

const linesAround = (block: Block): Block[] => SIDES.map((side) => edgeOf(withSideMoved(block, side, 1), side));

function blocksIn({ top, left, rows, cols }: Block, size: number): Block[] {
  const corners = squaresOf({ top, left, rows: Math.max(0, rows - size + 1), cols: Math.max(0, cols - size + 1) });
  return corners.map(({ row, col }) => ({ top: row, left: col, rows: size, cols: size }));
}

const labelCount = (cache: SquareCache, block: Block): number => cache.classifyBlock(block).filter(labelOf).length;
const isBoardLike = (cache: SquareCache, line: Block): boolean => cache.squareShare(line) > 0.5;

/** How many of a block's squares were found as regions. */
function regionsIn({ lattice }: SquareCache, { top, left, rows, cols }: Block): number {
  return lattice.seen.filter(({ row, col }) => row >= top && row < top + rows && col >= left && col < left + cols)
    .length;
}

/** Starts with the block where most regions were seen, and moves each side to where the squares end. */
function findSquaresBlock(cache: SquareCache): Block {
  const around = { top: -SMALLEST, left: -SMALLEST, rows: 2 * SMALLEST + 1, cols: 2 * SMALLEST + 1 };
  let block = bestOf(blocksIn(around, SMALLEST), (one) => regionsIn(cache, one)) as Block;
  cache.classifyBlock(block);
  while (block.rows > 1 && block.cols > 1) {
    const edges = SIDES.map((side) => ({ side, share: cache.squareShare(edgeOf(block, side)) }));
    const [weakest] = edges.sort((a, b) => a.share - b.share);
    if (weakest.share > 0.5) break;
    block = withSideMoved(block, weakest.side, -1);
  }
  for (const side of SIDES) {
    const hasRoom = (): boolean => (side.rows ? block.rows : block.cols) < GROWTH_LIMIT;
    while (hasRoom() && isBoardLike(cache, edgeOf(withSideMoved(block, side, 1), side)))
      block = withSideMoved(block, side, 1);
  }
  return block;
}

/** Rates a block as the board, to choose its lines where something beside it also looks like squares. */
function fitness(cache: SquareCache, block: Block): number {
  const predictions = cache.classifyBlock(block);
  const labels = predictions.map(labelOf);
  const mirrored = labels.filter((label, index) => label && label === labels[labels.length - 1 - index]);
  return predictions.length * cache.squareShare(block) + 3 * labels.filter(Boolean).length + mirrored.length;
}

function countHidden(cache: SquareCache, predictions: readonly (Prediction | undefined)[]): number {
  return predictions.filter((prediction) => cache.squareChance(prediction) < 0.3).length;
}

function isWhole(cache: SquareCache, block: Block): boolean {
  const predictions = cache.classifyBlock(block);
  if (predictions.includes(undefined) || countHidden(cache, predictions) > MOST_HIDDEN) return false;
  const linesBeyond = linesAround(block);
  if (linesBeyond.some((line) => labelCount(cache, line) > 1)) return false;
  // A rack can pass for one more line of squares, but not for two.
  if (block.rows === SMALLEST && linesBeyond.filter((line) => isBoardLike(cache, line)).length > 1) return false;
  // A bare line opposite one with premiums is not the board's own edge: the real one is cut off or covered. A random
  // layout may have such a line, and then each of its squares shows an outline.
  const edges = SIDES.map((side) => edgeOf(block, side));
  const isBare = (edge: Block): boolean =>
    !cache.classifyBlock(edge).some(hasContent) && (block.rows === SMALLEST || regionsIn(cache, edge) < LEAST_OUTLINED);
  const hasFalseEdge = edges.some((edge, side) => isBare(edge) && labelCount(cache, edges[side ^ 1]) > 2);
  return !hasFalseEdge && !(block.rows === SMALLEST && isCutFromLarge(predictions as Prediction[]));
}

/** Finds a board with no labels by its colours. A known layout fixes its edges, unless premiums go on beyond them. */
function findByColours(cache: SquareCache, found: Block): Extent | undefined {
  for (const block of BOARD_SIZES.flatMap((size) => blocksIn(found, size))) {
    const predictions = cache.classifyBlock(block).filter((prediction) => prediction !== undefined);
    const layout = predictions.length === block.rows ** 2 && findColouredLayout(predictions);
    if (!layout) continue;
    const colours = [...layout.palette].flatMap(([symbol, colour]) => (symbol === EMPTY ? [] : [colour]));
    const isPremium = (one: Prediction | undefined): boolean =>
      one !== undefined && isPlain(one) && colours.some((colour) => colourDistance(colour, one.face) < ONE_COLOUR);
    const goingOn = linesAround(block).filter((line) => cache.classifyBlock(line).filter(isPremium).length > 1);
    if (goingOn.length > 1) return { kind: 'oversize' };
    return countHidden(cache, predictions) > MOST_HIDDEN
      ? { kind: 'part' }
      : { kind: 'whole', size: block.rows, predictions };
  }
}

export function findExtent(cache: SquareCache): Extent {
  if (cache.regionShare < 0.5) return { kind: 'other' };

  const found = findSquaresBlock(cache);
  const labels = labelCount(cache, found);
  const byColours = labels < MANY_LABELS && findByColours(cache, found);
  if (byColours) return byColours;
  if (labels < LEAST_LABELS) return { kind: 'other' };
  const fits = BOARD_SIZES.flatMap((size) => bestOf(blocksIn(found, size), (block) => fitness(cache, block)) ?? []);
  // Bare lines around a small board do not make it a large one.
  const board = bestOf(fits, (block) => cache.classifyBlock(block).filter(hasContent).length - block.rows / 2);
  if (board && isWhole(cache, board))
    return { kind: 'whole', size: board.rows, predictions: cache.classifyBlock(board) as Prediction[] };
  return { kind: Math.min(found.rows, found.cols) > LARGEST ? 'oversize' : 'part' };
}
