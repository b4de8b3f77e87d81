import type { Reading } from '@/game/reading';
import { EMPTY, UNKNOWN_PREMIUM } from '@/game/rules';
import { MAX_POSITIONS, type RememberedGame } from '@/protocol/remembered-game';
import { type Comparison, compare } from './compare';
import { boardAt, filledSquares, tileAt } from './positions';
import { restartedAt } from './seen-position';

/** How the game's first position lies on a reading from before it. Its `game` starts with that reading. */
export function withEarlierPosition(game: RememberedGame, reading: Reading): Comparison | null {
  const [first, ...later] = game.positions;
  const squares = game.board.length === reading.board.length ? filledSquares(reading.board) : [];
  if (squares.length === 0 || !squares.every((square) => first.added.includes(square))) return null;
  const earlier = restartedAt(game, reading);
  const [start] = earlier.positions;
  const unsure = game.unsure.map((square) => tileAt(game.board, square));
  const comparison = compare(earlier, { ...reading, board: boardAt(game, 0), premiums: game.premiums, unsure });
  // With the same rack, a tile that is missing was more likely missed than played since.
  const leastAdded = start.rack === first.rack ? 2 : 1;
  if (!comparison || comparison.added.length < leastAdded || start.isFlawed) return null;
  const premiums = game.premiums.map((line, row) =>
    [...line]
      .map((premium, col) =>
        reading.board[row][col] === EMPTY && premium === UNKNOWN_PREMIUM ? reading.premiums[row][col] : premium,
      )
      .join(''),
  );
  const positions = [start, { ...first, added: comparison.added }, ...later];
  return positions.length > MAX_POSITIONS ? null : { ...comparison, game: { ...game, premiums, positions } };
}
