import type { CanvasFacts } from '@/protocol/frame-facts';
import { isBlank, takeFingerprint } from './fingerprint';
import { FrameStream } from './frame-stream';
import { canStreamFrames, streamFrames } from './media-frames';

/** A canvas that has pixels at this many looks in a row keeps them. */
const LOOKS_TO_TRUST = 5;

/** Ask only a canvas that has pixels. `getContext` would claim one that the game has not yet begun to use. */
function kindOf(canvas: HTMLCanvasElement): CanvasFacts['kind'] {
  try {
    return canvas.getContext('2d') ? '2d' : 'other';
  } catch {
    return 'worker';
  }
}

/** Where one canvas's pixels can be had: from the canvas itself if it keeps them, and else from a stream of its frames. */
export class CanvasSource {
  kind: CanvasFacts['kind'] = 'unknown';
  private stream: FrameStream | null = null;
  private looksWithPixels = 0;
  private isKnownToClear = false;
  /** Tells of the canvas's next drawing, which raises no event. It costs nothing while the canvas rests. */
  private drawTrack: CanvasCaptureMediaStreamTrack | undefined;
  private onDraw: (() => void) | undefined;

  constructor(private readonly canvas: HTMLCanvasElement) {}

  get image(): HTMLCanvasElement | VideoFrame {
    return this.stream?.newest ?? this.canvas;
  }

  get isStreamed(): boolean {
    return this.image !== this.canvas;
  }

  /** Nothing has been seen of it. It may be empty, or hold what WebGL drew before we looked. */
  get isUnseen(): boolean {
    return this.kind !== '2d' && this.looksWithPixels === 0 && !this.isStreamed;
  }

  /** Call this before each use of `image`. It throws for a tainted canvas. */
  update(): void {
    const { canvas } = this;
    if (this.kind === '2d' || this.isKnownToClear || canvas.width * canvas.height === 0) return;
    const hasPixels = !isBlank(takeFingerprint(canvas));
    this.looksWithPixels = hasPixels ? this.looksWithPixels + 1 : 0;
    const frame = this.stream?.newest;
    this.isKnownToClear = !hasPixels && Boolean(frame && !isBlank(takeFingerprint(frame)));
    if (this.kind === 'unknown' && (hasPixels || this.isKnownToClear)) this.kind = kindOf(canvas);
    if (this.kind === '2d' || this.looksWithPixels >= LOOKS_TO_TRUST) this.closeStream();
    else this.stream ??= new FrameStream(canvas, () => this.onDraw?.());
  }

  /** Calls back when the canvas is next drawn on. Returns false where that may go unnoticed. */
  watchNextDraw(listener: () => void): boolean {
    this.onDraw = listener;
    if (this.stream) return canStreamFrames();
    // A worker draws out of this thread's sight.
    if (this.kind === 'worker') return false;
    // At a rate of 0, a frame is copied only when one has been asked for.
    this.drawTrack ??= streamFrames(this.canvas, 0, (frame) => {
      frame.close();
      this.onDraw?.();
    });
    this.drawTrack?.requestFrame();
    return this.drawTrack !== undefined;
  }

  close(): void {
    this.drawTrack?.stop();
    this.drawTrack = undefined;
    this.closeStream();
  }

  private closeStream(): void {
    this.stream?.close();
    this.stream = null;
  }
}

export type SourceOf = (canvas: HTMLCanvasElement) => CanvasSource;

/** A source outlives the readers, since a game that draws only on a change will not give its frame again. */
export function createCanvasSources(signal: AbortSignal): SourceOf {
  const sources = new Map<HTMLCanvasElement, CanvasSource>();
  const drop = (isUnwanted: (canvas: HTMLCanvasElement) => boolean): void => {
    for (const [canvas, source] of sources) {
      if (!isUnwanted(canvas)) continue;
      source.close();
      sources.delete(canvas);
    }
  };
  const dropAll = (): void => drop(() => true);
  signal.addEventListener('abort', dropAll);
  // A live stream would keep the page out of the back-forward cache.
  addEventListener('pagehide', dropAll, { signal });
  return (canvas) => {
    drop((known) => !known.isConnected || signal.aborted);
    const source = sources.get(canvas) ?? new CanvasSource(canvas);
    sources.set(canvas, source);
    return source;
  };
}
