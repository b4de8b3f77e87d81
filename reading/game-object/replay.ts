import { type Board, emptyBoard, type PlacedTile, step, withTiles } from '@/game/board';
import { BLANK, EMPTY } from '@/game/rules';
import { tilesById } from '@/game/tile-ids';
import type { RecordedMove } from './ask';

function tilesOf(move: RecordedMove, board: Board, unused: (string | null)[]): PlacedTile[] | null {
  const { from_x, from_y, to_x, to_y, text } = move;
  if (!text || text === '(null)') return [];
  if (from_x !== to_x && from_y !== to_y) return null;
  const tokens = text.split(',').filter(Boolean);
  const tiles: PlacedTile[] = [];
  let square = { row: from_y, col: from_x };
  for (let token = tokens.shift(); token; token = tokens.shift()) {
    const standing = board[square.row]?.[square.col];
    if (standing === undefined || (token === '*') === (standing === EMPTY)) return null;
    if (token !== '*') {
      const tile = /^\d+$/.test(token) ? unused[Number(token)] : null;
      const letter = tile === BLANK ? tokens.shift()?.toLowerCase() : tile;
      if (!letter || !/^[A-Za-z]$/.test(letter)) return null;
      unused[Number(token)] = null;
      tiles.push({ ...square, letter });
    }
    square = step(square, from_y === to_y ? 'across' : 'down', 1);
  }
  return tiles;
}

/** Returns the board after the moves, or null where they cannot have been made on a board of this size. */
export function replay(moves: readonly RecordedMove[], size: number): Board | null {
  const unused = tilesById(size);
  let board = emptyBoard(size);
  for (const move of moves) {
    const tiles = tilesOf(move, board, unused);
    if (!tiles) return null;
    board = withTiles(board, tiles);
  }
  return board;
}
