import { TILE_NAMES } from '../search/rack';
import { after, FactorTable } from './threat-terms';

/** The stage of the game, by the tiles in the bag before the turn. */
export const stageOf = (bag: number): number => (bag <= 3 ? 0 : bag <= 7 ? 1 : bag <= 30 ? 2 : 3);
const STAGES = 4;
/** How much more will be drawn, by the tiles in the bag after the turn. */
export const supplyOf = (bag: number): number => (bag <= 0 ? 0 : bag <= 7 ? 1 : 2);
const SUPPLIES = 3;

/** Letters that are about as hard to place, and worth about as much. */
const GROUPS = ['Q', 'JXZ', 'CV', 'BFGHKMPWY', 'S', 'DLNRT', 'AEIOU'];
export const GROUP_OF = Int32Array.from(TILE_NAMES, (name) => GROUPS.findIndex((group) => group.includes(name)));

// Each table's comment says what selects its row, and what its columns weigh.
/** The stage: one of the four parts of a play below. */
export const PARTS = new FactorTable(0, STAGES, 4);
export const KEPT_VALUE = 0;
export const BOARD_VALUE = 1;
export const TILES_LAID = 2;
export const EMPTIES_BAG = 3;
/** The same, times the lead. */
export const PARTS_BY_LEAD = after(PARTS, STAGES, 4);
/** The supply: the kept value, and the blanks kept, times how open the board is. */
export const KEPT_BY_OPENNESS = after(PARTS_BY_LEAD, SUPPLIES, 2);
/** The supply, for each group of kept letters: no hook, just one, the top score on one, and what is reserved. */
export const NO_HOOK = after(KEPT_BY_OPENNESS, SUPPLIES, GROUPS.length);
export const ONE_HOOK = after(NO_HOOK, SUPPLIES, GROUPS.length);
export const HOOK_SCORE = after(ONE_HOOK, SUPPLIES, GROUPS.length);
export const RESERVED = after(HOOK_SCORE, SUPPLIES, GROUPS.length);
/** The supply: the best that is reserved for any kept letter, and its square. */
export const BEST_RESERVED = after(RESERVED, SUPPLIES, 2);
/** The supply, for each group of letters that lose their last hook: how many the opponent is likely to hold. */
export const THEIRS_WITHOUT_HOOK = after(BEST_RESERVED, SUPPLIES, GROUPS.length);
/** The supply: the board value times the kept value, the blanks kept, and the blanks that the opponent may hold. */
export const BOARD_BY_RACKS = after(THEIRS_WITHOUT_HOOK, SUPPLIES, 3);
/** One row: how many tiles the play leaves in the bag. */
export const BAG_AFTER = after(BOARD_BY_RACKS, 1, 16);
export const OUTLOOK_TERM_COUNT = BAG_AFTER.end;
