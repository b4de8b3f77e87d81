import { type Reading, UNKNOWN_PREMIUM } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { EMPTY, layoutsMatching, PREMIUMS } from '@/game/rules';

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

/** For code that needs a whole layout. It must not report a score that rests on one of these squares. */
export function withPlainUnknowns(premiums: readonly string[]): string[] {
  return premiums.map((row) => row.replaceAll(UNKNOWN_PREMIUM, '.'));
}
