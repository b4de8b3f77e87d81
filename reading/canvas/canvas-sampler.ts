import type { Rect } from '@/utils/rect';
import { areaOf } from '@/utils/rect';
import { backdropOf, newContext, toDataUrl } from '../page/pixels';
import { THUMBNAIL_SIDE, type Thumbnail } from './motion';
import { layOut, paintScene, type Scene, type SceneLayout } from './scene';

/** More pixels than these read no better, and would hold up the game while they are encoded. */
const MOST_PIXELS = { boardAlone: 600_000, wholeGame: 1_100_000 };

export interface Photo {
  readonly layout: SceneLayout;
  /** The photo's own pixels, from the origin. */
  readonly bounds: Rect;
  readonly dataUrl: Promise<string>;
}

export type Glance = Thumbnail | 'blank' | 'tainted';

/** Takes thumbnails and photos of one scene. */
export class Camera {
  private layout: SceneLayout;
  private context = newContext(THUMBNAIL_SIDE, THUMBNAIL_SIDE);

  constructor(private readonly scene: Scene) {
    this.layout = layOut(scene);
  }

  glance(): Glance {
    this.context.clearRect(0, 0, THUMBNAIL_SIDE, THUMBNAIL_SIDE);
    try {
      paintScene(this.layout, this.context);
      const pixels = new Uint32Array(this.context.getImageData(0, 0, THUMBNAIL_SIDE, THUMBNAIL_SIDE).data.buffer);
      return pixels.every((pixel) => pixel === pixels[0]) ? 'blank' : pixels;
    } catch {
      // The taint has spread to our canvas, for good.
      this.context = newContext(THUMBNAIL_SIDE, THUMBNAIL_SIDE);
      return 'tainted';
    }
  }

  /** Call it in the same task as a glance that saw pixels. */
  photograph(): Photo {
    const layout = layOut(this.scene);
    if (layout.layers.length > 1) this.layout = layout;
    const { frame } = layout;
    const sharpest = Math.max(...layout.layers.map(({ canvas, rect }) => canvas.width / rect.width));
    const most = MOST_PIXELS[Math.abs(frame.width - frame.height) < 2 ? 'boardAlone' : 'wholeGame'];
    const scale = Math.min(sharpest, Math.sqrt(most / areaOf(frame)));
    const context = newContext(frame.width * scale, frame.height * scale);
    const { width, height } = context.canvas;
    context.fillStyle = backdropOf(this.scene.main);
    context.fillRect(0, 0, width, height);
    if (scale < sharpest / 2) context.imageSmoothingQuality = 'medium';
    paintScene(layout, context);
    return { layout, bounds: { x: 0, y: 0, width, height }, dataUrl: toDataUrl(context.canvas) };
  }
}
