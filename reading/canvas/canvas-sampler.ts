import { areaOf, type Rect } from '@/utils/rect';
import { backdropOf, newContext } from '../page/pixels';
import type { SourceOf } from './canvas-source';
import { type CanvasStack, layOut, paintStack, type StackLayout } from './canvas-stack';
import { isBlank, SmallCopier } from './fingerprint';
import { STREAM_LAG_MS } from './frame-stream';
import { THUMBNAIL_SIDE, type Thumbnail } from './motion';

/** More pixels than these read no better, and would hold up the game while they are encoded. */
const MOST_PIXELS = { boardAlone: 600_000, wholeGame: 1_100_000 };

export interface StackCopy {
  readonly layout: StackLayout;
  /** This rectangle spans the copy's own pixels, from (0, 0). */
  readonly bounds: Rect;
  readonly context: CanvasRenderingContext2D;
}

export type Sample = Thumbnail | 'blank' | 'tainted';

/** Takes small samples of one stack to notice changes, and full copies of it to be read. */
export class CanvasSampler {
  private layout: StackLayout;
  private readonly copier = new SmallCopier(THUMBNAIL_SIDE);

  constructor(
    private readonly stack: CanvasStack,
    private readonly sourceOf: SourceOf,
  ) {
    this.layout = layOut(stack);
  }

  /** How much older than the screen a sample may be. */
  lagMs(): number {
    return this.stack.layers.some((canvas) => this.sourceOf(canvas).isStreamed) ? STREAM_LAG_MS : 0;
  }

  /** Calls back when any layer is next drawn on. Returns false where that may go unnoticed. */
  watchNextDraw(listener: () => void): boolean {
    return this.stack.layers.map((canvas) => this.sourceOf(canvas).watchNextDraw(listener)).every(Boolean);
  }

  sample(): Sample {
    try {
      for (const canvas of this.stack.layers) this.sourceOf(canvas).update();
      const pixels = this.copier.copy((context) => paintStack(this.layout, context, this.sourceOf));
      return isBlank(pixels) ? 'blank' : pixels;
    } catch {
      return 'tainted';
    }
  }

  /** Call this in the same task as a sample that had pixels, since the canvas may lose them afterwards. */
  copy(): StackCopy {
    const layout = layOut(this.stack);
    if (layout.layers.length > 1) this.layout = layout;
    const { area } = layout;
    const sharpest = Math.max(...layout.layers.map(({ canvas, rect }) => canvas.width / rect.width));
    const most = MOST_PIXELS[Math.abs(area.width - area.height) < 2 ? 'boardAlone' : 'wholeGame'];
    const scale = Math.min(sharpest, Math.sqrt(most / areaOf(area)));
    const context = newContext(area.width * scale, area.height * scale);
    const { width, height } = context.canvas;
    context.fillStyle = backdropOf(this.stack.main);
    context.fillRect(0, 0, width, height);
    if (scale < sharpest / 2) context.imageSmoothingQuality = 'medium';
    paintStack(layout, context, this.sourceOf);
    return { layout, bounds: { x: 0, y: 0, width, height }, context };
  }
}
