import type { Attempt } from './read-status';

export const MAX_CHILD_FRAMES = 20;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface ChildFrame extends Size {
  /** Its place in its parent's `window.frames`. */
  readonly index: number;
  /** The origin that it seems to show, which a redirect may have changed. Null where there is no sign of one. */
  readonly origin: string | null;
}

/** Where a frame lies in its tab, and what frames it shows. It holds no path or parameter of any address. */
export interface FrameFacts extends Size {
  /** The indexes that lead from the top frame to this one. */
  readonly path: readonly number[];
  readonly origin: string;
  /** Largest first. */
  readonly children: readonly ChildFrame[];
  /** Goes up when a child loads, since its old reader may have gone with no goodbye. */
  readonly childLoads: number;
}

export interface CanvasFacts extends Size {
  /** `other` is WebGL or the like. A canvas that has given no pixels cannot be asked for its kind. */
  readonly kind: '2d' | 'other' | 'worker' | 'unknown';
  readonly pixels: 'direct' | 'stream' | 'none' | 'tainted';
}

/** What one frame adds to the diagnostics. */
export interface ReaderFacts {
  readonly attempts: readonly Attempt[];
  readonly canvases: readonly CanvasFacts[];
}

export interface DescribedFrame extends FrameFacts, ReaderFacts {}
