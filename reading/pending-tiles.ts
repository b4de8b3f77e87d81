import { type PlacedTile, sameSquare, tilesAdded, withoutTiles, withTiles } from '@/game/board';
import { strayTiles } from '@/game/connection';
import { type Reading, wholeRack } from '@/game/reading';
import { BOARD_SIZES, holdsAll, RACK_SIZE, rackTiles } from '@/game/rules';
import { bagSize } from '@/game/unseen';

/** Takes tiles off the board and calls them pending. */
export function markPending(reading: Reading, tiles: readonly PlacedTile[]): Reading {
  return { ...reading, board: withoutTiles(reading.board, tiles), pending: [...reading.pending, ...tiles] };
}

/** A board of the wrong size is refused as it stands. */
const straysOf = ({ board }: Reading): PlacedTile[] => (BOARD_SIZES.includes(board.length) ? strayTiles(board) : []);

/** Returns the tiles added since `base`, if they can all have come from its rack with none drawn in their place. */
function laidSince(base: Reading, reading: Reading): PlacedTile[] | undefined {
  const { board, pending } = reading;
  const added = tilesAdded(base.board, board);
  if (!added) return undefined;
  const before = wholeRack(base);
  const now = (reading.rack ?? '') + rackTiles([...pending, ...added]);
  // A rack with nothing in it cannot be found, and is known to be empty only once all its tiles are on the board.
  const isRackKnown = reading.rack !== null || now.length === before?.length;
  return before !== null && isRackKnown && holdsAll(before, now) ? added : undefined;
}

/** Tells pending tiles from one reading alone, by how many tiles the rack lacks. */
function findPendingWithoutHistory(reading: Reading): Reading {
  if (reading.rack === null && reading.pending.length === RACK_SIZE) return { ...reading, rack: '' };
  const held = wholeRack(reading)?.length ?? RACK_SIZE;
  if (held > RACK_SIZE && reading.pending.length > 0) {
    // These tiles only looked unsubmitted, since the rack has no room for them.
    const { board, pending, unsure } = reading;
    const doubted = pending.map(({ row, col }) => ({ row, col }));
    return { ...reading, board: withTiles(board, pending), pending: [], unsure: [...unsure, ...doubted] };
  }
  const strays = held < RACK_SIZE ? straysOf(reading) : [];
  return held + strays.length === RACK_SIZE && strays.length > 0 ? markPending(reading, strays) : reading;
}

/**
 * Returns a function to pass each new reading of one game through. It tells tiles that were laid and not submitted
 * by the rack: while the bag has tiles, a rack is refilled as soon as a play is submitted.
 */
export function createPendingTracker(): (reading: Reading) => Reading {
  let base: Reading | undefined;
  return (seen) => {
    const laid = base && laidSince(base, seen);
    if (!base || !laid) {
      const reading = findPendingWithoutHistory(seen);
      if (reading.rack !== null) base = reading;
      return reading;
    }
    const reading = { ...seen, rack: seen.rack ?? '' };
    const isBagEmpty = bagSize({ rules: base.rules, board: base.board, rack: wholeRack(base) ?? '' }) === 0;
    if (isBagEmpty && laid.length > 0 && straysOf(reading).length === 0) {
      // With nothing to draw, a submitted play looks the same, and must not leave the old position standing.
      base = reading;
      return reading;
    }
    const marked = markPending(reading, laid);
    const { premiums } = base;
    const covered = marked.pending.map(({ row, col }) => ({ row, col, letter: premiums[row][col] }));
    // Where every tile of the earlier, sure rack is accounted for, one picture's doubts about them are settled.
    const isSettled = base.unsureRack.length === 0 && wholeRack(marked)?.length === wholeRack(base)?.length;
    const unsure = marked.unsure.filter((square) => !marked.pending.some((tile) => sameSquare(tile, square)));
    return { ...marked, premiums: withTiles(marked.premiums, covered), ...(isSettled && { unsure, unsureRack: [] }) };
  };
}
