import type { Rect } from '@/utils/rect';
import type { PictureResult } from './picture';

/** Asks whether the tab has changed, and for a reading if it has. Lengths are the page's CSS pixels. */
export interface CaptureRequest {
  /** The part of the page that the picture shows. Under pinch zoom it is less than the viewport. */
  readonly view: Rect;
  /** Our own panel, which is never read. */
  readonly ignore: readonly Rect[];
  /** Our own ghost tiles. While there are any, a change is reported and not read. */
  readonly ghosts: readonly Rect[];
  /** Changes elsewhere do not count. Null watches the whole tab. */
  readonly watch: Rect | null;
  /** From the capture that was last read: a hash of each block, from which no picture can be rebuilt. */
  readonly digests: readonly number[];
}

export type CaptureResult =
  /** `not-allowed` lasts until the toolbar icon is clicked. `skipped` passes by itself. */
  | { readonly outcome: 'not-allowed' | 'skipped' | 'unchanged' | 'changed' }
  | { readonly outcome: 'read'; readonly picture: PictureResult; readonly digests: readonly number[] };
