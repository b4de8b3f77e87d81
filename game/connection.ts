import { type Board, letterAt, type Square, squaresBeside, tilesOn, withTiles } from './board';
import { EMPTY } from './rules';

export function neighboursOf(board: Board, square: Square): Square[] {
  return squaresBeside(square).filter((other) => letterAt(board, other) !== EMPTY);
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

/** Whether the tiles, if there are any, form one group that covers the centre. */
export function isConnected(board: Board): boolean {
  const count = countGroups(board);
  return count === 0 || (count === 1 && letterAt(board, { row: board.length >> 1, col: board.length >> 1 }) !== EMPTY);
}
