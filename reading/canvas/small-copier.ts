import { pixelBytesOf } from '@/utils/own-bytes';

/** Reads small copies through one square canvas of its own. */
export class SmallCopier {
  private context: OffscreenCanvasRenderingContext2D | null = null;

  constructor(private readonly side: number) {}

  /** Returns what `draw` drew, with one element for each RGBA pixel. It throws where that was a tainted canvas. */
  copy(draw: (context: OffscreenCanvasRenderingContext2D) => void): Uint32Array {
    const { side } = this;
    // This keeps the copy on the graphics card, so that only its few pixels are read back and not the whole source.
    this.context ??= new OffscreenCanvas(side, side).getContext('2d', { willReadFrequently: false });
    if (!this.context) throw new Error('the browser gave no canvas to draw on');
    try {
      this.context.clearRect(0, 0, side, side);
      draw(this.context);
      return new Uint32Array(pixelBytesOf(this.context).buffer);
    } catch (error) {
      // Drawing a tainted canvas taints ours for good.
      this.context = null;
      throw error;
    }
  }
}
