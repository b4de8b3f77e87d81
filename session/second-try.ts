import { inReadingOrder, type PlacedTile, type Square, sameSquare } from '@/game/board';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import type { Player, Rating } from '@/game/record';
import { BLANK, EMPTY, rackTiles, tileOf, tilesMissing } from '@/game/rules';

/** A turn of a review that the player is trying again. */
export interface SecondTry {
  readonly position: Position;
  readonly scorelessTurns: number;
  readonly by: Player;
  readonly played: Action;
  readonly rating: Rating;
  /** In reading order. */
  readonly laid: readonly PlacedTile[];
  readonly hintsRevealed: number;
}

/** Lays a tile from the rack, or takes it back. A blank stands in for a letter that the rack lacks. */
export function layInSecondTry(secondTry: SecondTry, { row, col }: Square, letter: string | undefined): SecondTry {
  const { board, rack } = secondTry.position;
  if (letter === undefined || board[row][col] !== EMPTY) return secondTry;
  const others = secondTry.laid.filter((tile) => !sameSquare(tile, { row, col }));
  if (letter === EMPTY) return { ...secondTry, laid: others };
  const left = tilesMissing(rack, rackTiles(others));
  if (!left.includes(tileOf(letter)) && !left.includes(BLANK)) return secondTry;
  const tile = { row, col, letter: left.includes(tileOf(letter)) ? letter : letter.toLowerCase() };
  return { ...secondTry, laid: inReadingOrder([...others, tile]) };
}
