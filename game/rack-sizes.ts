import { sum } from '@/utils/statistics';
import { otherPlayer, type Player, type Turns, tilesLaidBy } from './record';
import { rulesOf } from './rule-sets';
import { RACK_SIZE, tileSetFor } from './rules';

/**
 * How many tiles the mover held at each entry of a record, by counting the tiles played. It is null for a gap, and where
 * a gap has hidden how the last tiles were shared.
 */
export function rackSizesOf(turns: Turns): (number | null)[] {
  const { premiums, entries } = turns;
  let offBoard = sum(Object.values(tileSetFor(rulesOf(turns), premiums.length)));
  let held: Record<Player, number> | null = { me: RACK_SIZE, opponent: RACK_SIZE };
  return entries.map((entry) => {
    const before = offBoard;
    offBoard -= tilesLaidBy(entry).length;
    if (entry.kind === 'gap') {
      if (offBoard < 2 * RACK_SIZE && offBoard < before) held = null;
      return null;
    }
    const other = otherPlayer(entry.by);
    // Only records of our own have gaps, and their racks are whole, so the next known rack settles the count.
    if (!held && entry.rack !== null && before - entry.rack.length <= RACK_SIZE) {
      held = { me: 0, opponent: 0, [entry.by]: entry.rack.length, [other]: before - entry.rack.length };
    }
    if (!held) return null;
    const size = held[entry.by];
    held[entry.by] = Math.min(RACK_SIZE, offBoard - held[other]);
    return size;
  });
}

/** Whether a rack is all that the mover held, where `size` comes from `rackSizesOf`. */
export const isWholeRack = (rack: string, size: number | null): boolean =>
  rack.length === RACK_SIZE || (rack !== '' && rack.length === size);
