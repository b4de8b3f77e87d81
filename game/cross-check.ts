import { hasTiles, letterAt, type Square, sameSquare, withSquares, withTiles } from './board';
import { checkPosition } from './position';
import { type Reading, wholeRack } from './reading';
import { EMPTY, tilesMissing, UNKNOWN_PREMIUM } from './rules';

function differingSquares(reading: Reading, other: Reading): Square[] {
  const [ours, theirs] = [reading, other].map(({ board, pending }) => withTiles(board, pending));
  const arePremiumsSeen = !reading.assumedLayout && !other.assumedLayout;
  const differs = (square: Square): boolean => {
    // One of the two may see no tile values, so blanks are not compared.
    const letter = letterAt(theirs, square).toUpperCase();
    if (letter !== letterAt(ours, square).toUpperCase()) return true;
    const premium = letterAt(other.premiums, square);
    const isPremiumSeen = arePremiumsSeen && letter === EMPTY && premium !== UNKNOWN_PREMIUM;
    return isPremiumSeen && premium !== letterAt(reading.premiums, square);
  };
  return ours
    .flatMap((line, row) => [...line].map((_, col) => ({ row, col })))
    .filter((square) => differs(square) && !other.unsure.some((unsure) => sameSquare(unsure, square)));
}

function differingSlots(reading: Reading, other: Reading): number[] {
  const [ours, theirs] = [wholeRack(reading), wholeRack(other)];
  if (ours === null || theirs === null || other.unsureRack.length > 0) return [];
  const unconfirmed = tilesMissing(ours, theirs);
  // Where a tile may have been missed, no one slot is at fault.
  const isShort = theirs.length > ours.length;
  return [...(reading.rack ?? '')].flatMap((tile, slot) => (isShort || unconfirmed.includes(tile) ? [slot] : []));
}

/** Marks as unsure whatever a second reader of the same board is sure to be otherwise. */
export function crossCheck(reading: Reading, other: Reading): Reading {
  // An empty or broken board is only one layer of the game, and says nothing of the rest.
  const isWhole = hasTiles(other.board) && checkPosition({ board: other.board, rack: '' }).ok;
  if (!isWhole || other.board.length !== reading.board.length) return reading;
  const [squares, slots] = [differingSquares(reading, other), differingSlots(reading, other)];
  if (squares.length + slots.length === 0) return reading;
  const unsureRack = [...new Set([...reading.unsureRack, ...slots])].sort((a, b) => a - b);
  return {
    ...reading,
    unsure: withSquares(reading.unsure, squares),
    unsureRack,
    ...(squares.length > 0 && { isDisputed: true }),
  };
}
