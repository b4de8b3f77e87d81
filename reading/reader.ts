import type { Problem } from '@/game/problem';
import type { Reading } from '@/game/reading';
import type { CanvasUpdate } from '@/protocol/canvas-update';
import type { PictureResult, RackTileReading } from '@/protocol/picture';
import type { ReaderName } from '@/protocol/read-status';
import type { Rect } from '@/utils/rect';
import type { SourceOf } from './canvas/canvas-source';
import type { PageScanner } from './page/page-scanner';

/** Pixels are read in another process, so that the game's thread carries no model. */
export interface PixelReaders {
  readPicture(dataUrl: string): Promise<PictureResult>;
  /** Resolves to null for changes to a picture that the reader no longer has. */
  readCanvas(update: CanvasUpdate): Promise<PictureResult | null>;
  readRackTiles(dataUrls: string[]): Promise<RackTileReading[]>;
}

export interface ReaderTools extends PixelReaders {
  readonly scanner: PageScanner;
  readonly sourceOf: SourceOf;
  /** Asks for the next poll to come no later than this. */
  pollAgainIn(milliseconds: number): void;
}

export interface FoundBoard {
  readonly state: 'read';
  readonly reading: Reading;
  /** Where the squares are now, in the viewport. Null while they are hidden. */
  boardRect(): Rect | null;
}

export type ReaderResult =
  | FoundBoard
  | { readonly state: 'absent'; readonly note: string }
  /** It is not yet known whether there is a board. */
  | { readonly state: 'searching' }
  /** A board is being read again. Unless it is `outdated`, the change may be no more than a hover effect. */
  | { readonly state: 'changing'; readonly outdated: boolean }
  | { readonly state: 'failed'; readonly problem: Problem };

export interface Reader {
  readonly name: ReaderName;
  /** It never waits. While nothing changes, it costs little and gives the same `Reading` object again. */
  poll(): ReaderResult;
}
