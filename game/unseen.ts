import { rememberLast } from '@/utils/memo';
import { sum } from '@/utils/statistics';
import { tilesOn } from './board';
import type { Setup } from './position';
import { rulesOf } from './rule-sets';
import { layoutsMatching, RACK_SIZE, type Rules, tileOf, tileSetFor } from './rules';

// One request asks about its position many times.
const unseenBy = rememberLast((rules: Rules, rows: string, rack: string): string => {
  const board = rows.split(',');
  const counts = { ...tileSetFor(rules, board.length) };
  for (const { letter } of tilesOn(board)) counts[tileOf(letter)]--;
  for (const tile of rack) counts[tile]--;
  return Object.entries(counts)
    .map(([tile, count]) => tile.repeat(Math.max(0, count)))
    .join('');
});

/** The bag and the opponent's rack together: the set, less the board and the player's rack. */
export const unseenTiles = (setup: Setup): string => unseenBy(rulesOf(setup), setup.board.join(), setup.rack);

/** Counted by number and not by letter, so that a letter too many is not taken for a tile too few. */
export function countUnseen(rules: Rules, size: number, onBoard: number, inRack: number): number {
  return sum(Object.values(tileSetFor(rules, size))) - onBoard - inRack;
}

export function bagSize(setup: Setup): number {
  return Math.max(0, unseenTiles(setup).length - RACK_SIZE);
}

/** With no more tiles than this in the bag, the search goes through every draw to the end of the game. */
export const MOST_BAG_FOR_EVERY_DRAW = 2;

/** Whether either player has gone out. */
export function hasEnded(setup: Setup): boolean {
  return bagSize(setup) === 0 && (setup.rack === '' || unseenTiles(setup) === '');
}

/** Why the unseen tiles cannot be deduced for certain, if they cannot. */
export function tileSetDoubt(setup: Setup): string | undefined {
  const { board, rack, premiums, unusualTiles } = setup;
  if (unusualTiles) return 'this game has an unusual set of tiles';
  const rules = rulesOf(setup);
  if (premiums && !rules.hasRandomLayouts && layoutsMatching(rules, board, premiums).length === 0)
    return 'this board has an unknown layout';
  if (rack.length < RACK_SIZE && bagSize(setup) > 0) return 'the rack is short although tiles seem to be left';
}

/** No value is exact unless this holds. `uncertain` says that the reading may be wrong. */
export const areUnseenTilesCertain = (setup: Setup, uncertain: boolean | undefined): boolean =>
  !uncertain && tileSetDoubt(setup) === undefined;
