import { rememberLast } from '@/utils/memo';
import { sum } from '@/utils/statistics';
import { type Board, letterAt, tilesOn } from './board';
import type { Setup } from './position';
import { rulesOf } from './rule-sets';
import {
  EMPTY,
  hasLastTurns,
  type Layout,
  layoutsMatching,
  RACK_SIZE,
  type Rules,
  tileOf,
  tileSetFor,
  UNKNOWN_PREMIUM,
} from './rules';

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

/** How many tiles a player may swap with this many in the bag. */
export const mostTilesToSwap = ({ leastBagToSwap }: Rules, bag: number): number => (bag < leastBagToSwap ? 0 : bag);

/** One for each player. */
export const LAST_TURNS: number = 2;

export const isInLastTurns = (setup: Setup): boolean => hasLastTurns(rulesOf(setup)) && bagSize(setup) === 0;

/**
 * How many last turns are left for a player who is to move, counting this one, where that is given or the racks tell.
 * Whoever has the first of them holds a full rack, against a player who has just drawn.
 */
export function knownTurnsLeft(setup: Setup): Setup['turnsLeft'] {
  if (!isInLastTurns(setup)) return undefined;
  return setup.turnsLeft ?? (setup.rack.length < RACK_SIZE || unseenTiles(setup) === '' ? 1 : undefined);
}

/** The last draw seldom fills a rack, so a player with a full one most likely did not make it. */
export const likelyTurnsLeft = (setup: Setup): number => knownTurnsLeft(setup) ?? LAST_TURNS;

/** Whether the tiles show that the game is over. Where each has a last turn, one empty rack does not end it. */
export function hasEnded(setup: Setup): boolean {
  if (bagSize(setup) > 0) return false;
  const areEmpty = [setup.rack === '', unseenTiles(setup) === ''];
  return hasLastTurns(rulesOf(setup)) ? areEmpty.every(Boolean) : areEmpty.some(Boolean);
}

function doubtOfLayout(rules: Rules, board: Board, premiums: Layout): string | undefined {
  const [layout] = layoutsMatching(rules, board, premiums);
  // A mystery square's reward may change the racks as well as the scores.
  if (layout) return layout.join().includes(UNKNOWN_PREMIUM) ? 'this board has mystery squares' : undefined;
  const isSeenWhole = tilesOn(premiums).every(
    (square) => square.letter !== UNKNOWN_PREMIUM || letterAt(board, square) !== EMPTY,
  );
  return rules.hasRandomLayouts && isSeenWhole ? undefined : 'this board has an unknown layout';
}

/** Why the unseen tiles cannot be deduced for certain, if they cannot. */
export function tileSetDoubt(setup: Setup): string | undefined {
  const { board, rack, premiums, unusualTiles } = setup;
  if (unusualTiles) return 'this game has an unusual set of tiles';
  const rules = rulesOf(setup);
  const layoutDoubt = premiums && doubtOfLayout(rules, board, premiums);
  if (layoutDoubt) return layoutDoubt;
  if (rack.length < RACK_SIZE && bagSize(setup) > 0) return 'the rack is short although tiles seem to be left';
}

/** No value is exact unless this holds. `uncertain` says that the reading may be wrong. */
export const areUnseenTilesCertain = (setup: Setup, uncertain: boolean | undefined): boolean =>
  !uncertain && tileSetDoubt(setup) === undefined && (!isInLastTurns(setup) || knownTurnsLeft(setup) !== undefined);
