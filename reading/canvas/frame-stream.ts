// WebGL clears its pixels once they are on screen, so a copy at any other moment is blank. A media stream of the canvas
// gets each frame as it is drawn, and the newest one stands in for the canvas. A stream costs a copy a frame, so it is
// slowed while the game draws without a pause.

import { takeFingerprint } from './fingerprint';
import { streamFrames } from './media-frames';

const SLOW_FRAMES_A_SECOND = 10;
/** The newest frame may be this much older than the screen. */
export const STREAM_LAG_MS = 1500 / SLOW_FRAMES_A_SECOND;
/** A game that draws nothing for this long is at rest. */
const REST_MS = 600;
/** A game that has rested before will do so again, and its last frame must not be missed. */
const SLOW_AFTER_MS = { neverRested: 2000, hasRested: 10_000 };

export class FrameStream {
  newest: VideoFrame | null = null;
  private beforeNewest: VideoFrame | null = null;
  private track: MediaStreamTrack | undefined;
  private isSlow = false;
  private hasRested = false;
  private drawingSince: number | null = null;
  private restTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onDraw: () => void,
  ) {
    this.open(false);
  }

  close(): void {
    clearTimeout(this.restTimer);
    this.track?.stop();
    this.track = undefined;
    this.keep(null);
    this.keep(null);
  }

  private open(isSlow: boolean): void {
    this.track?.stop();
    this.isSlow = isSlow;
    this.track = streamFrames(this.canvas, isSlow ? SLOW_FRAMES_A_SECOND : undefined, (frame) => this.onFrame(frame));
  }

  private keep(frame: VideoFrame | null): void {
    this.beforeNewest?.close();
    [this.beforeNewest, this.newest] = [this.newest, frame];
  }

  private onFrame(frame: VideoFrame): void {
    this.keep(frame);
    this.onDraw();
    const now = performance.now();
    this.drawingSince ??= now;
    const slowAfter = SLOW_AFTER_MS[this.hasRested ? 'hasRested' : 'neverRested'];
    if (!this.isSlow && now - this.drawingSince > slowAfter) this.open(true);
    clearTimeout(this.restTimer);
    this.restTimer = setTimeout(() => this.onRest(), REST_MS);
  }

  private onRest(): void {
    this.hasRested = true;
    this.drawingSince = null;
    if (!this.isSlow) return;
    // A slow stream may have skipped the last frame. That matters where the picture was still changing.
    const [before, last] = [this.beforeNewest, this.newest].map((frame) => frame && takeFingerprint(frame));
    if (!before || !last || before.some((pixel, index) => pixel !== last[index])) this.keep(null);
    this.onDraw();
    this.open(false);
  }
}
