import { lineageOf } from './visibility';

export function newContext(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const canvas = new OffscreenCanvas(Math.max(1, Math.round(width)), Math.max(1, Math.round(height)));
  // Saying no keeps the copy on the graphics card, so that only its few pixels are read back, not the whole source.
  const context = canvas.getContext('2d', { willReadFrequently: false });
  if (!context) throw new Error('the browser gave no canvas to draw on');
  return context;
}

/** The colour that shows through the element's transparent pixels. */
export function backdropOf(element: Element): string {
  const colours = lineageOf(element).map((ancestor) => getComputedStyle(ancestor).backgroundColor);
  return colours.find((colour) => !colour.startsWith('rgba')) ?? 'white';
}

/** Encodes in the background, where `toDataURL` would hold up the game. */
export async function toDataUrl(canvas: OffscreenCanvas): Promise<string> {
  const blob = await canvas.convertToBlob();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
