import { type Board, type PlacedTile, type Square, tilesOn, withoutTiles } from '@/game/board';
import type { Setup } from '@/game/position';
import type { RememberedGame, SeenPosition } from '@/protocol/remembered-game';

/** One position of one game. */
export interface Place {
  readonly game: RememberedGame;
  readonly index: number;
}

export const indexOfSquare = (board: Board, { row, col }: Square): number => row * board.length + col;

export function tileAt(board: Board, square: number): PlacedTile {
  const [row, col] = [Math.floor(square / board.length), square % board.length];
  return { row, col, letter: board[row][col] };
}

export const filledSquares = (board: Board): number[] => tilesOn(board).map((tile) => indexOfSquare(board, tile));

export const lastIndex = ({ positions }: RememberedGame): number => positions.length - 1;

export function boardAt({ board, positions }: RememberedGame, index: number): Board {
  const later = positions.slice(index + 1).flatMap(({ added }) => added);
  return withoutTiles(
    board,
    later.map((square) => tileAt(board, square)),
  );
}

export function setupAt(game: RememberedGame, index: number): Setup {
  const { rules, premiums, unusualTiles, positions } = game;
  return { rules, board: boardAt(game, index), rack: positions[index].rack, premiums, unusualTiles };
}

/** The game as it was before its later positions were seen. */
export function upTo(game: RememberedGame, index: number): RememberedGame {
  return { ...game, board: boardAt(game, index), positions: game.positions.slice(0, index + 1) };
}

export function withPosition({ game, index }: Place, change: Partial<SeenPosition>): RememberedGame {
  return { ...game, positions: game.positions.with(index, { ...game.positions[index], ...change }) };
}
