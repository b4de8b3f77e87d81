import { type PlacedTile, withTiles } from '@/game/board';
import { EMPTY, UNKNOWN_PREMIUM } from '@/game/rules';
import type { RememberedGame } from '@/protocol/remembered-game';
import type { Comparison } from './compare';
import { indexOfSquare, tileAt } from './positions';

/** Brings the squares of the positions that a reading keeps up to date. A sure square always beats an unsure one. */
export function mendSquares({ game, reading, kept }: Comparison): RememberedGame {
  const { board, positions, corrections } = game;
  const unsureNow = new Set(reading.unsure.map((square) => indexOfSquare(board, square)));
  const corrected = new Set(corrections.squares.map((square) => indexOfSquare(board, square)));
  const known = new Set(positions.slice(0, kept + 1).flatMap(({ added }) => added));

  const changed = [...known].flatMap((square): PlacedTile[] => {
    const [then, now] = [tileAt(board, square), tileAt(reading.board, square)];
    // A reader that cannot see blanks must not undo the work of one that can.
    const losesBlank = now.letter === then.letter.toUpperCase() && !game.unsure.includes(square);
    return unsureNow.has(square) || (losesBlank && !corrected.has(square)) ? [] : [now];
  });
  const mended = withTiles(board, changed);
  const isFilled = (square: number): boolean => tileAt(mended, square).letter !== EMPTY;
  const isLater = (square: number): boolean => isFilled(square) && !known.has(square);
  const premiumAt = (row: number, col: number): string => {
    const premium = reading.premiums[row][col];
    const isSeen = reading.board[row][col] === EMPTY && !unsureNow.has(indexOfSquare(board, { row, col }));
    return isSeen && premium !== UNKNOWN_PREMIUM ? premium : game.premiums[row][col];
  };
  return {
    ...game,
    board: mended,
    premiums: board.map((line, row) => [...line].map((_, col) => premiumAt(row, col)).join('')),
    unsure: [
      ...game.unsure.filter((square) => isLater(square) || (isFilled(square) && unsureNow.has(square))),
      // A square whose correction was just undone is as unsure as it was before.
      ...[...unsureNow].filter(
        (square) => !isFilled(square) || (corrected.has(square) && !game.unsure.includes(square)),
      ),
    ],
    positions: positions.map((position) => ({ ...position, added: position.added.filter(isFilled) })),
  };
}
