import type { Board, PlacedTile, Square } from './board';
import type { Problem } from './problem';

/** The premium of a square that a reader saw and did not understand. */
export const UNKNOWN_PREMIUM = '?';

/** What a reader saw, unchecked. */
export interface Reading {
  /** Without the tiles in `pending`. */
  readonly board: Board;
  readonly premiums: readonly string[];
  /** The premiums could not be seen, and the usual layout stands in. */
  readonly assumedLayout?: boolean;
  /** Left to right as shown, without the tiles in `pending`. Null where no rack was seen. */
  readonly rack: string | null;
  /** Tiles that the player has laid and not submitted. */
  readonly pending: readonly PlacedTile[];
  /** From 0 to 1 for each square, row by row. */
  readonly confidence: readonly number[];
  /** Squares whose letter, blank or premium may be wrong. */
  readonly unsure: readonly Square[];
  /** Indexes into `rack`. */
  readonly unsureRack: readonly number[];
  /** The player's, then the opponent's. */
  readonly scores?: readonly [number, number];
}

export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type PictureResult =
  /** `boardRect` spans exactly the squares, in the picture's pixels. */
  | { readonly ok: true; readonly reading: Reading; readonly boardRect: Rect }
  | { readonly ok: false; readonly problem: Problem };

/** One rack image: a capital, `?` for a blank, or null where it shows no tile. */
export interface RackTileReading {
  readonly tile: string | null;
  readonly sure: boolean;
}

export const READER_NAMES = ['web-client', 'game-object', 'canvas', 'elements', 'capture', 'picture', 'typed'] as const;
export type ReaderName = (typeof READER_NAMES)[number];

/** What one reader tried and found, for diagnostics. It holds no text from the page. */
export interface Attempt {
  readonly reader: ReaderName;
  readonly outcome: string;
}

/** What the readers of one frame have to say. */
export type Sighting = { readonly attempts: readonly Attempt[] } & (
  | { readonly state: 'none' }
  /** A board is there, but it is changing or not yet read: any earlier reading is out of date. */
  | { readonly state: 'reading' }
  | { readonly state: 'failed'; readonly problem: Problem }
  | { readonly state: 'read'; readonly reader: ReaderName; readonly reading: Reading }
);
