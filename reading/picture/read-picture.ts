import type { PictureResult, Rect } from '../../game/reading';
import type { Pixels } from './pixels';

export interface PictureOptions {
  readonly isWord?: (capitals: string) => boolean;
  /** Areas that must never be read, such as our own panel. */
  readonly ignore?: readonly Rect[];
}

export function readPicture(_pixels: Pixels, _options: PictureOptions = {}): PictureResult {
  return { ok: false, problem: { code: 'no-board', message: 'No game board was found in the picture.' } };
}
