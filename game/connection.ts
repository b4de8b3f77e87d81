import { type Board, type PlacedTile, type Square, squaresBeside, tilesOn } from './board';
import { EMPTY } from './rules';

/** The board without the group of touching tiles that covers a square. */
function withoutGroupAt(board: Board, start: Square): Board {
  const rest = board.map((row) => [...row]);
  const clear = (square: Square): void => {
    if ((rest[square.row]?.[square.col] ?? EMPTY) === EMPTY) return;
    rest[square.row][square.col] = EMPTY;
    for (const other of squaresBeside(square)) clear(other);
  };
  clear(start);
  return rest.map((row) => row.join(''));
}

/** How many separate groups the tiles form. */
export function countGroups(board: Board): number {
  const [first] = tilesOn(board);
  return first ? 1 + countGroups(withoutGroupAt(board, first)) : 0;
}

/** The tiles that are not joined to the centre. Where that is empty, they are all the tiles. */
export function strayTiles(board: Board): PlacedTile[] {
  return tilesOn(withoutGroupAt(board, { row: board.length >> 1, col: board.length >> 1 }));
}

export const isConnected = (board: Board): boolean => strayTiles(board).length === 0;
