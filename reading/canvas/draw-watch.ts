import { streamFrames } from './media-frames';

/** Tells of a canvas's next drawing, which raises no event. It costs nothing while the canvas rests. */
export class DrawWatch {
  private track: CanvasCaptureMediaStreamTrack | undefined;
  private onDraw: (() => void) | undefined;

  constructor(private readonly canvas: HTMLCanvasElement) {}

  /** Calls back once. Returns false where the browser cannot tell, so that the caller must keep looking. */
  next(listener: () => void): boolean {
    this.onDraw = listener;
    // At a rate of 0, a frame is copied only when one has been asked for.
    this.track ??= streamFrames(this.canvas, 0, (frame) => {
      frame.close();
      this.onDraw?.();
    });
    this.track?.requestFrame();
    return this.track !== undefined;
  }

  close(): void {
    this.track?.stop();
    this.track = undefined;
  }
}
