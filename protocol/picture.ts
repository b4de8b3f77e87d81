import type { Problem } from '@/game/problem';
import type { Reading } from '@/game/reading';
import type { Rect } from '@/utils/rect';

export type PictureResult =
  /** In the picture's pixels, `boardRect` spans exactly the squares, and `rackArea` wherever the rack may change. */
  | { readonly ok: true; readonly reading: Reading; readonly boardRect: Rect; readonly rackArea: Rect }
  | { readonly ok: false; readonly problem: Problem };

/** One rack image: a capital, `?` for a blank, or null where it shows no tile. */
export interface RackTileReading {
  readonly tile: string | null;
  readonly sure: boolean;
}
