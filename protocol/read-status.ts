import type { Problem } from '@/game/problem';
import type { Reading } from '@/game/reading';

/** A `remembered` board comes from the player's list of games, and a `sample` is never kept. */
export const READER_NAMES = [
  'web-client',
  'game-object',
  'canvas',
  'elements',
  'capture',
  'picture',
  'typed',
  'remembered',
  'sample',
] as const;
export type ReaderName = (typeof READER_NAMES)[number];

/** Whether the board was just read from the page or a picture. */
export const wasRead = (reader: ReaderName | null): boolean =>
  reader !== null && !['typed', 'remembered', 'sample'].includes(reader);

/** What one reader tried and found, for diagnostics. It holds no text from the page. */
export interface Attempt {
  readonly reader: ReaderName;
  readonly outcome: string;
}

/** What the readers of one frame have to say. */
export type ReadStatus = { readonly attempts: readonly Attempt[] } & (
  | { readonly state: 'none' }
  /** A board is there, but it is changing or not yet read: any earlier reading is out of date. */
  | { readonly state: 'changing' }
  | { readonly state: 'failed'; readonly problem: Problem }
  | { readonly state: 'read'; readonly reader: ReaderName; readonly reading: Reading }
);
