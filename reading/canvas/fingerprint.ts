import { pixelBytesOf } from '@/utils/own-bytes';

/** At this size even one tile on an otherwise clear layer leaves a trace. */
const SIDE = 48;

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

const copier = new SmallCopier(SIDE);

/** A tiny copy of a picture, with one element for each RGBA pixel. Throws for a tainted canvas. */
export function takeFingerprint(source: HTMLCanvasElement | VideoFrame): Uint32Array {
  return copier.copy((context) => context.drawImage(source, 0, 0, SIDE, SIDE));
}

export const isBlank = (pixels: Uint32Array): boolean => pixels.every((pixel) => pixel === pixels[0]);
