// Some programs write a letter for a premium, such as W for a word premium. No tile stands alone, so a lone letter is
// a mark if the layout agrees. The same letter beside a tile may be either.

import { type Board, letterAt, type PlacedTile, type Square, sameSquare, step, tilesOn, withTiles } from '../board';
import { EMPTY, LAYOUTS } from '../rules';
import { mirrorsOf } from './grid';

export interface LetterMarks {
  readonly marks: readonly PlacedTile[];
  /** Letters that could be tiles or marks. They are not in `marks`. */
  readonly doubtful: readonly PlacedTile[];
}

const isCapital = ({ letter }: PlacedTile): boolean => letter < 'a';

function neighboursOf(board: Board, square: Square): Square[] {
  return (['across', 'down'] as const)
    .flatMap((direction) => [step(square, direction, -1), step(square, direction, 1)])
    .filter((other) => letterAt(board, other) !== EMPTY);
}

/** How many separate groups the tiles form. */
export function countGroups(board: Board): number {
  const rest = board.map((row) => [...row]);
  const clear = (square: Square): void => {
    if (rest[square.row][square.col] === EMPTY) return;
    rest[square.row][square.col] = EMPTY;
    for (const other of neighboursOf(board, square)) clear(other);
  };
  let count = 0;
  for (const tile of tilesOn(board)) {
    if (rest[tile.row][tile.col] !== EMPTY) count++;
    clear(tile);
  }
  return count;
}

export const without = (board: Board, squares: readonly Square[]): Board =>
  withTiles(
    board,
    squares.map(({ row, col }) => ({ row, col, letter: EMPTY })),
  );

/** A test of whether a letter stands where the lone ones show that it marks a premium. */
function placesOfMarks(board: Board, lone: readonly PlacedTile[]): ((tile: PlacedTile) => boolean) | undefined {
  const keyOf = (layout: Board, tile: PlacedTile): string => tile.letter + letterAt(layout, tile);
  const [best] = Object.values(LAYOUTS)
    .filter((layout) => layout.length === board.length && lone.every((tile) => letterAt(layout, tile) !== EMPTY))
    .map((layout) => ({ layout, keys: new Set(lone.map((tile) => keyOf(layout, tile))) }))
    .sort((a, b) => a.keys.size - b.keys.size);
  // Stray tiles may lie on premiums by chance, but they would not repeat one letter.
  if (best && new Set(lone.map(({ letter }) => letter)).size <= lone.length / 2) {
    return (tile) => best.keys.has(keyOf(best.layout, tile));
  }
  const isMirrored = (tile: PlacedTile): boolean =>
    mirrorsOf(tile, board.length).some((square) =>
      lone.some((mark) => sameSquare(mark, square) && mark.letter === tile.letter),
    );
  const isSymmetric = lone.every((tile) =>
    mirrorsOf(tile, board.length).every((square) => letterAt(board, square) !== EMPTY),
  );
  if (!isSymmetric || lone.filter(isMirrored).length <= lone.length / 2) return undefined;
  return (tile) => lone.includes(tile) || isMirrored(tile);
}

export function findLetterMarks(board: Board): LetterMarks {
  const centre = { row: board.length >> 1, col: board.length >> 1 };
  const letters = tilesOn(board);
  const alone = letters.filter((tile) => neighboursOf(board, tile).length === 0);
  const lone = alone.filter((tile) => !sameSquare(tile, centre));
  const isAtMark = lone.length > 1 ? placesOfMarks(board, lone) : undefined;
  if (!isAtMark) return { marks: [], doubtful: [] };

  const touching = letters.filter((tile) => !alone.includes(tile));
  const tiles = touching.filter((tile) => !isAtMark(tile));
  const tilesAreCapitals = tiles.filter(isCapital).length > tiles.length / 2;
  const suspects = touching.filter(isAtMark);
  const joinsTiles = (tile: PlacedTile): boolean =>
    sameSquare(tile, centre) || countGroups(without(board, [tile])) > countGroups(board);
  const open = suspects.filter((tile) => !joinsTiles(tile));
  const inOtherCase = open.filter((tile) => isCapital(tile) !== tilesAreCapitals);
  return { marks: [...alone, ...inOtherCase], doubtful: open.filter((tile) => !inOtherCase.includes(tile)) };
}
