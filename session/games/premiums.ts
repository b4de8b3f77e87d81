import { letterAt, withoutTiles } from '@/game/board';
import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { EMPTY, layoutsMatching, PREMIUMS, UNKNOWN_PREMIUM } from '@/game/rules';
import type { RememberedGame } from '@/protocol/remembered-game';
import { tileAt } from './positions';

/** A reader can only guess at a premium under a tile. It is known only where all that is bare fits a known layout. */
export function premiumsAtFirstSight({ board, premiums, isCentrePlain, rules }: Reading): string[] {
  const layouts = layoutsMatching(rulesOf({ rules }), board, premiums);
  const middle = board.length >> 1;
  const premiumAt = (row: number, col: number): string => {
    if (board[row][col] === EMPTY) return premiums[row][col];
    const [guess = UNKNOWN_PREMIUM, other] = new Set(layouts.map((layout) => layout[row][col]));
    // Some clients give a premium to a centre that the rules leave plain.
    if (row === middle && col === middle && !PREMIUMS[guess]?.label) return isCentrePlain ? '.' : UNKNOWN_PREMIUM;
    return other === undefined ? guess : UNKNOWN_PREMIUM;
  };
  return board.map((line, row) => [...line].map((_, col) => premiumAt(row, col)).join(''));
}

/** A premium that was never seen lies under a tile of a turn that was not seen either, and a record leaves it plain. */
export function premiumsForRecord({ board, premiums, positions }: RememberedGame): string[] {
  const neverSeen = (positions[0]?.added ?? []).map((square) => tileAt(board, square));
  const unknown = neverSeen.filter((square) => letterAt(premiums, square) === UNKNOWN_PREMIUM);
  return [...withoutTiles(premiums, unknown)];
}
