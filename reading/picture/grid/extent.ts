import { BOARD_SIZES, LAYOUTS, PREMIUMS } from '../../../game/rules';
import { type Look, letterChance } from '../model/classify';
import { bestOf, mean, range, sum } from '../statistics';
import { type Block, labelOf, type Survey, squareChance, squaresOf } from './survey';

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

const looksIn = (survey: Survey, block: Block): (Look | undefined)[] => survey.look(squaresOf(block));
const labelCount = (survey: Survey, block: Block): number => looksIn(survey, block).filter(labelOf).length;
const isBoardLike = (survey: Survey, line: Block): boolean => mean(looksIn(survey, line).map(squareChance)) > 0.5;

/** Starts where most faces were seen, and moves each side to where the squares end. */
function spread(survey: Survey): Block {
  const { seen } = survey.lattice;
  const faceCount = ({ top, left }: Block): number =>
    seen.filter(({ row, col }) => row >= top && row < top + SMALLEST && col >= left && col < left + SMALLEST).length;
  const around = { top: -SMALLEST, left: -SMALLEST, rows: 2 * SMALLEST + 1, cols: 2 * SMALLEST + 1 };
  let block = bestOf(blocksIn(around, SMALLEST), faceCount) as Block;
  looksIn(survey, block);
  while (block.rows > 1 && block.cols > 1) {
    const edges = SIDES.map((side) => ({ side, share: mean(looksIn(survey, edgeOf(block, side)).map(squareChance)) }));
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
  const looks = looksIn(survey, block);
  const labels = looks.map(labelOf);
  const mirrored = labels.filter((label, index) => label && label === labels[labels.length - 1 - index]);
  return sum(looks.map(squareChance)) + 3 * labels.filter(Boolean).length + mirrored.length;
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
  const looks = looksIn(survey, block);
  if (looks.includes(undefined) || looks.filter((look) => squareChance(look) < 0.3).length > MOST_HIDDEN) return false;
  if (SIDES.some((side) => labelCount(survey, edgeOf(grown(block, side, 1), side)) > 1)) return false;
  // A bare line opposite one with premiums is not the board's own edge: the real one is cut off or covered.
  const edges = SIDES.map((side) => looksIn(survey, edgeOf(block, side)) as Look[]);
  const isBare = (edge: Look[]): boolean => !edge.some((look) => labelOf(look) || letterChance(look) > 0.5);
  const hasFalseEdge = edges.some((edge, side) => isBare(edge) && edges[side ^ 1].filter(labelOf).length > 2);
  return !hasFalseEdge && !(block.rows === SMALLEST && isCutFromClassic(looks as Look[]));
}

export function findExtent(survey: Survey): Extent {
  const { seen } = survey.lattice;
  const sample = range(16).map((index) => seen[Math.floor((index * seen.length) / 16)]);
  if (mean(survey.look(sample).map(squareChance)) < 0.5) return { kind: 'other' };

  const region = spread(survey);
  if (labelCount(survey, region) < LEAST_LABELS) return { kind: 'other' };
  const fits = BOARD_SIZES.flatMap((size) => bestOf(blocksIn(region, size), (block) => fitness(survey, block)) ?? []);
  // The smaller size comes first: bare lines around a small board do not make it a large one.
  const board = fits.sort((a, b) => a.rows - b.rows).find((block) => isWhole(survey, block));
  if (board) return { kind: 'whole', size: board.rows, looks: looksIn(survey, board) as Look[] };
  return { kind: Math.min(region.rows, region.cols) > LARGEST ? 'oversize' : 'part' };
}
