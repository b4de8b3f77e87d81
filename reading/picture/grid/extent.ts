import { BOARD_SIZES, LAYOUTS, PREMIUMS } from '@/game/rules';
import { bestOf, mean } from '@/utils/statistics';
import type { Look } from '../model/classify';
import { type Block, hasContent, labelOf, type Survey, squaresOf } from './survey';

/** What a lattice turns out to be: a whole board, with its squares row by row, a part of one, or something else. */
export type Extent =
  | { readonly kind: 'whole'; readonly size: number; readonly looks: readonly Look[] }
  | { readonly kind: 'part' | 'oversize' | 'other' };

const SMALLEST = Math.min(...BOARD_SIZES);
const LARGEST = Math.max(...BOARD_SIZES);
const GROWTH_LIMIT = LARGEST + 3;
/** Fewer premium labels than this, and a grid is taken for a table or a keyboard. */
const LEAST_LABELS = 3;
/** A badge or a finger hides a few squares, and they are marked. More is a dialog or a menu. */
const MOST_HIDDEN = 5;

const SIDES = [
  { top: 1, left: 0, rows: 1, cols: 0 },
  { top: 0, left: 0, rows: 1, cols: 0 },
  { top: 0, left: 1, rows: 0, cols: 1 },
  { top: 0, left: 0, rows: 0, cols: 1 },
];

function grown(block: Block, side: Block, lines: number): Block {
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

function blocksIn({ top, left, rows, cols }: Block, size: number): Block[] {
  const corners = squaresOf({ top, left, rows: Math.max(0, rows - size + 1), cols: Math.max(0, cols - size + 1) });
  return corners.map(({ row, col }) => ({ top: row, left: col, rows: size, cols: size }));
}

const labelCount = (survey: Survey, block: Block): number => survey.lookAcross(block).filter(labelOf).length;
const isBoardLike = (survey: Survey, line: Block): boolean => survey.squareShare(line) > 0.5;

/** Starts where most faces were seen, and moves each side to where the squares end. */
function spread(survey: Survey): Block {
  const { seen } = survey.lattice;
  const faceCount = ({ top, left }: Block): number =>
    seen.filter(({ row, col }) => row >= top && row < top + SMALLEST && col >= left && col < left + SMALLEST).length;
  const around = { top: -SMALLEST, left: -SMALLEST, rows: 2 * SMALLEST + 1, cols: 2 * SMALLEST + 1 };
  let block = bestOf(blocksIn(around, SMALLEST), faceCount) as Block;
  survey.lookAcross(block);
  while (block.rows > 1 && block.cols > 1) {
    const edges = SIDES.map((side) => ({ side, share: survey.squareShare(edgeOf(block, side)) }));
    const [weakest] = edges.sort((a, b) => a.share - b.share);
    if (weakest.share > 0.5) break;
    block = grown(block, weakest.side, -1);
  }
  for (const side of SIDES) {
    const hasRoom = (): boolean => (side.rows ? block.rows : block.cols) < GROWTH_LIMIT;
    while (hasRoom() && isBoardLike(survey, edgeOf(grown(block, side, 1), side))) block = grown(block, side, 1);
  }
  return block;
}

/** Settles which lines are the board where something beside it also looks like squares. */
function fitness(survey: Survey, block: Block): number {
  const looks = survey.lookAcross(block);
  const labels = looks.map(labelOf);
  const mirrored = labels.filter((label, index) => label && label === labels[labels.length - 1 - index]);
  return looks.length * survey.squareShare(block) + 3 * labels.filter(Boolean).length + mirrored.length;
}

/** Eleven rows cut out of the large board would pass for a small board, but for their premiums. */
function isCutFromClassic(looks: readonly Look[]): boolean {
  const labels = looks.map(labelOf);
  return blocksIn({ top: 0, left: 0, rows: LARGEST, cols: LARGEST }, SMALLEST).some((block) => {
    const expected = squaresOf(block).map(({ row, col }) => PREMIUMS[LAYOUTS.classic[row][col]].label);
    const agreements = labels.flatMap((label, index) => (label ? [Number(label === expected[index])] : []));
    return mean(agreements) > 0.85;
  });
}

function isWhole(survey: Survey, block: Block): boolean {
  const looks = survey.lookAcross(block);
  if (looks.includes(undefined) || looks.filter((look) => survey.squareChance(look) < 0.3).length > MOST_HIDDEN)
    return false;
  const linesBeyond = SIDES.map((side) => edgeOf(grown(block, side, 1), side));
  if (linesBeyond.some((line) => labelCount(survey, line) > 1)) return false;
  // A rack can pass for one more line of squares, but not for two.
  if (block.rows === SMALLEST && linesBeyond.filter((line) => isBoardLike(survey, line)).length > 1) return false;
  // A bare line opposite one with premiums is not the board's own edge: the real one is cut off or covered.
  const edges = SIDES.map((side) => survey.lookAcross(edgeOf(block, side)) as Look[]);

  const hasFalseEdge = edges.some((edge, side) => !edge.some(hasContent) && edges[side ^ 1].filter(labelOf).length > 2);
  return !hasFalseEdge && !(block.rows === SMALLEST && isCutFromClassic(looks as Look[]));
}

export function findExtent(survey: Survey): Extent {
  if (survey.promise < 0.5) return { kind: 'other' };

  const region = spread(survey);
  if (labelCount(survey, region) < LEAST_LABELS) return { kind: 'other' };
  const fits = BOARD_SIZES.flatMap((size) => bestOf(blocksIn(region, size), (block) => fitness(survey, block)) ?? []);
  // Bare lines around a small board do not make it a large one.
  const board = bestOf(fits, (block) => survey.lookAcross(block).filter(hasContent).length - block.rows / 2);
  if (board && isWhole(survey, board))
    return { kind: 'whole', size: board.rows, looks: survey.lookAcross(board) as Look[] };
  return { kind: Math.min(region.rows, region.cols) > LARGEST ? 'oversize' : 'part' };
}
