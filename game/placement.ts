import { countOf } from '@/utils/wording';
import {
  type Board,
  describeSquare,
  letterAt,
  type PlacedTile,
  runThrough,
  type Square,
  sameSquare,
  touchesTile,
  withTiles,
} from './board';
import type { Action } from './move';
import type { Setup } from './position';
import type { Problem } from './problem';
import { rulesOf } from './rule-sets';
import { BLANK, EMPTY, holdsAll, RACK_SIZE, tileOf } from './rules';
import { bagSize, hasEnded, mostTilesToSwap, tileSetDoubt } from './unseen';

const isCentre = (board: Board, { row, col }: Square): boolean => row === col && row === board.length >> 1;

/** Whether a play can join the board at this square, which is so for the centre and beside any tile. */
export const isAnchor = (board: Board, square: Square): boolean =>
  isCentre(board, square) || touchesTile(board, square);

function squareProblem(board: Board, tiles: readonly PlacedTile[]): Problem | undefined {
  for (const [index, tile] of tiles.entries()) {
    if (board[tile.row]?.[tile.col] === undefined) {
      const message = `The board has ${board.length} rows and columns, so no ${describeSquare(tile)}.`;
      return { code: 'off-the-board', message };
    }
    if (letterAt(board, tile) !== EMPTY || tiles.slice(0, index).some((other) => sameSquare(other, tile))) {
      return { code: 'occupied-square', message: `There is already a tile at ${describeSquare(tile)}.` };
    }
  }
}

function lineProblem(board: Board, tiles: readonly PlacedTile[]): Problem | undefined {
  const [first] = tiles;
  const isAcross = tiles.every(({ row }) => row === first.row);
  if (!isAcross && !tiles.every(({ col }) => col === first.col)) {
    return { code: 'not-in-line', message: 'The tiles are not in one row or one column.' };
  }
  const run = runThrough(withTiles(board, tiles), first, isAcross ? 'across' : 'down');
  if (!tiles.every((tile) => run.some((square) => sameSquare(square, tile)))) {
    return { code: 'gap-in-line', message: 'The tiles leave an empty square between them.' };
  }
  if (!tiles.some((tile) => isAnchor(board, tile))) {
    const isEmpty = board.every((line) => line === EMPTY.repeat(board.length));
    const message = isEmpty ? 'The first word must cover the centre.' : 'The tiles do not join a tile on the board.';
    return { code: 'not-joined', message };
  }
  if (tiles.length === 1 && !touchesTile(board, first)) {
    return { code: 'too-short', message: 'The first word needs at least two letters.' };
  }
}

/** `rack` is null where it is not known. */
function rackProblem(rack: string | null, tiles: readonly string[]): Problem | undefined {
  if (tiles.length > RACK_SIZE) {
    return { code: 'not-in-rack', message: `That is ${tiles.length} tiles, but a rack holds ${RACK_SIZE}.` };
  }
  if (rack === null) return undefined;
  const missing = tiles.find((_, index) => !holdsAll(rack, tiles.slice(0, index + 1)));
  if (missing === undefined) return undefined;
  const name = missing === BLANK ? 'blank' : missing;
  const message = `The rack has no ${rack.includes(missing) ? 'further ' : ''}${name}.`;
  return { code: 'not-in-rack', message };
}

/**
 * Why the tiles are not one legal placement from the rack, if they are not. They may come in any order. The words are
 * not checked, nor is the rack where it is null.
 */
export function placementProblem(board: Board, rack: string | null, tiles: readonly PlacedTile[]): Problem | undefined {
  if (tiles.length === 0) return { code: 'no-tiles', message: 'A play needs at least one tile.' };
  const spent = tiles.map(({ letter }) => tileOf(letter));
  return squareProblem(board, tiles) ?? rackProblem(rack, spent) ?? lineProblem(board, tiles);
}

/** Why a play is not well placed or a swap does not come from the rack, if so. */
export function actionProblem(board: Board, rack: string | null, action: Action): Problem | undefined {
  if (action.kind === 'play') return placementProblem(board, rack, action.tiles);
  return action.kind === 'swap' ? rackProblem(rack, [...action.tiles]) : undefined;
}

/** Does what `actionProblem` does, and where the unseen tiles are certain, also checks the turn against them. */
export function turnProblem(setup: Setup, action: Action): Problem | undefined {
  const problem = actionProblem(setup.board, setup.rack, action);
  if (problem || tileSetDoubt(setup) !== undefined) return problem;
  if (hasEnded(setup)) return { code: 'game-over', message: 'The game is over, because a player has gone out.' };
  if (action.kind !== 'swap') return undefined;
  const bag = bagSize(setup);
  if (mostTilesToSwap(rulesOf(setup), bag) >= Math.max(1, action.tiles.length)) return undefined;
  return { code: 'bag-too-small', message: `The bag holds ${countOf(bag, 'tile')}, which is too few for this swap.` };
}
