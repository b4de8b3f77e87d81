import { type Canvas, createCanvas, loadImage } from '@napi-rs/canvas';
import { canvasOf } from '@/cli/picture-files';

/** `filter` is a CSS filter. */
export function redrawn(source: Canvas, scale: number, filter = 'none'): Canvas {
  const canvas = createCanvas(Math.round(source.width * scale), Math.round(source.height * scale));
  const context = canvas.getContext('2d');
  context.imageSmoothingQuality = scale < 1 ? 'medium' : 'high';
  context.filter = filter;
  context.drawImage(source, 0, 0, canvas.width, canvas.height);
  return canvas;
}

/** `quality` is JPEG's, from 0 to 100. */
export async function recompressed(canvas: Canvas, quality: number): Promise<Canvas> {
  return canvasOf(await loadImage(canvas.toBuffer('image/jpeg', Math.round(quality))));
}
