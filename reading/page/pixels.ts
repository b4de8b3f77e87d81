import { sleep } from '@/utils/time';
import { inRgb } from './colours';
import { lineageOf } from './visibility';

export function newContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(width));
  canvas.height = Math.max(1, Math.round(height));
  // This keeps the copy on the graphics card, so that a large source is scaled there before it is read back.
  const context = canvas.getContext('2d', { willReadFrequently: false });
  if (!context) throw new Error('the browser gave no canvas to draw on');
  return context;
}

/** The colour that shows through the element's transparent pixels. */
export function backdropOf(element: Element): string {
  const colours = lineageOf(element).map((ancestor) => inRgb(getComputedStyle(ancestor).backgroundColor));
  return colours.find((colour) => !colour.startsWith('rgba')) ?? 'white';
}

/** Encodes in a task of its own. `toBlob` would wait for idle time, which takes a whole second on a page at rest. */
export async function toDataUrl(canvas: HTMLCanvasElement): Promise<string> {
  await sleep(0);
  return canvas.toDataURL();
}
