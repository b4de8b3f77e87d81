// A correction says what was there all along, so a tile that is typed in need not belong to the last turn.

import {
  type Board,
  letterAt,
  type PlacedTile,
  sameSquare,
  squaresBeside,
  tilesOn,
  touchesTile,
  withoutTiles,
  withTiles,
} from '@/game/board';
import { EMPTY } from '@/game/rules';
import type { RememberedGame } from '@/protocol/remembered-game';
import { range } from '@/utils/statistics';
import { accountsAt, leastCostAt, MAX_COST } from './accounts';
import { boardAt, indexOfSquare, type Place, tileAt, withPosition } from './positions';

/** Turns whose costs are this near are equally likely to have laid a tile. */
const TIE_MARGIN = 1;

/** The game with these tiles in the position at `index`, and in no other. Null takes them off the board. */
function withTilesAt(game: RememberedGame, tiles: readonly PlacedTile[], index: number | null): RememberedGame {
  const squares = tiles.map((tile) => indexOfSquare(game.board, tile));
  const positions = game.positions.map((position, at) => {
    const others = position.added.filter((square) => !squares.includes(square));
    return { ...position, added: at === index ? [...others, ...squares] : others };
  });
  return {
    ...game,
    board: index === null ? withoutTiles(game.board, tiles) : withTiles(game.board, tiles),
    positions,
  };
}

/** Puts tiles that no reader saw into the turn that they fit best. Where several fit, none of them is told. */
function withOverlooked({ game: before, index }: Place, tiles: readonly PlacedTile[]): RememberedGame {
  const game = withTilesAt(before, tiles, null);
  const costAt = (one: RememberedGame, at: number): number => Math.min(leastCostAt(one, at), MAX_COST + TIE_MARGIN);
  const extraCosts = range(index + 1).map((at) => {
    const board = boardAt(game, at);
    const touches = tiles.some((tile) => touchesTile(board, tile));
    return touches ? costAt(withTilesAt(game, tiles, at), at) - costAt(game, at) : Number.POSITIVE_INFINITY;
  });
  const least = Math.min(0, ...extraCosts);
  const fitting = range(index + 1).filter((at) => extraCosts[at] < least + TIE_MARGIN);
  const likeliest = fitting.at(-1) ?? index;
  const filled = withTilesAt(game, tiles, likeliest);
  // A player mends a play as soon as it is misread, so the last one counts before any earlier that fits.
  const turnsAt = (one: RememberedGame): number => Math.min(...accountsAt(one, index).map(({ turns }) => turns.length));
  const mendsLastPlay = likeliest === index && turnsAt(filled) <= turnsAt(game);
  const doubtful = fitting.length > 1 && !mendsLastPlay ? fitting : [];
  return doubtful.reduce((marked, at) => withPosition({ game: marked, index: at }, { isAmbiguous: true }), filled);
}

/** Notes which turns lose a tile by a correction to `board`, and gives each tile that it adds to its turn. */
export function withLateTiles({ game: before, index }: Place, board: Board, asRead: Board): RememberedGame {
  const positions = before.positions.map((position, at) => {
    const cleared = at > index ? [] : position.added.filter((square) => tileAt(board, square).letter === EMPTY);
    return cleared.length === 0
      ? position
      : { ...position, cleared: [...new Set([...(position.cleared ?? []), ...cleared])] };
  });
  let game: RememberedGame = { ...before, positions };
  const overlooked: PlacedTile[] = [];
  for (const tile of tilesOn(board).filter((square) => letterAt(before.board, square) === EMPTY)) {
    const origin = positions.findLastIndex(({ cleared }) => cleared?.includes(indexOfSquare(board, tile)));
    if (origin >= 0 && origin <= index) game = withTilesAt(game, [tile], origin);
    else overlooked.push(tile);
  }
  if (overlooked.length === 0 || positions[index].isFlawed) return game;
  // A word is typed letter by letter, and its first letter alone may have fitted another turn.
  const typedBefore = tilesOn(boardAt(game, index)).filter(
    (tile) =>
      letterAt(asRead, tile) === EMPTY && overlooked.flatMap(squaresBeside).some((square) => sameSquare(square, tile)),
  );
  return withOverlooked({ game, index }, [...typedBefore, ...overlooked]);
}
