import type { Board, PlacedTile, Square } from './board';
import { type RulesId, rackTiles } from './rules';

export const OTHER_GAME_SIGNS = ['values', 'tiles', 'layout'] as const;
/** What shows that a board is of none of the games that are played. */
export type OtherGameSign = (typeof OTHER_GAME_SIGNS)[number];

export interface SeenRack {
  readonly rack: string;
  readonly unsureRack: readonly number[];
}

/** What a reader saw, unchecked. */
export interface Reading {
  /** Without the tiles in `pending`. */
  readonly board: Board;
  readonly premiums: readonly string[];
  /** The premiums could not be seen, and the usual layout stands in. */
  readonly assumedLayout?: boolean;
  /** The centre is known to have no premium. No reader can tell that once it is covered, and some clients give it one. */
  readonly isCentrePlain?: boolean;
  /** The board looks empty, but a layer of it could not be read. Its centre is marked unsure. */
  readonly mayHideTiles?: boolean;
  /** The game that the board is of. With none of this and the next two, it is the default. */
  readonly rules?: RulesId;
  /** The games that the board may be of, where it does not tell. Nothing is scored until the player says. */
  readonly rulesChoices?: readonly RulesId[];
  /** Set where the board seems to be of none of the games. Nothing is scored unless the player names one. */
  readonly otherGame?: OtherGameSign;
  /** The board's tiles print no values, so a played blank may have been read as a real letter. */
  readonly blanksUnknown?: boolean;
  /** With `blanksUnknown`: the tiles that may be blanks, where a game's record has cleared the others. */
  readonly blankSuspects?: readonly Square[];
  /** Left to right as shown, without the tiles in `pending`. Null where no rack was seen. */
  readonly rack: string | null;
  /** Two racks in the order shown, where nothing tells which is the player's. `rack` is null until they choose. */
  readonly rackChoices?: readonly SeenRack[];
  /** Tiles that the player has laid and not submitted. */
  readonly pending: readonly PlacedTile[];
  /** Squares whose letter, blank or premium may be wrong. */
  readonly unsure: readonly Square[];
  /** A second reader saw some of those otherwise, so an earlier reading by either one cannot settle them. */
  readonly isDisputed?: boolean;
  /** Indexes into `rack`. */
  readonly unsureRack: readonly number[];
  /** The player's, then the opponent's. */
  readonly scores?: readonly [number, number];
  /** The number of tiles in the bag, as the game shows it. It is never worked out from the board. */
  readonly tilesLeft?: number;
  /** Whose turn it is, where the game says so beyond doubt. */
  readonly turn?: 'me' | 'opponent';
  /** Whether the game has ended, where the game says so beyond doubt. */
  readonly isOver?: boolean;
}

/** With the tiles that were laid and not submitted. */
export function wholeRack({ rack, pending }: Reading): string | null {
  return rack === null ? null : rack + rackTiles(pending);
}
