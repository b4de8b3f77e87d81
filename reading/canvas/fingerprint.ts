import { pixelBytesOf } from '@/utils/own-bytes';

/** At this size even one tile on an otherwise clear layer leaves a trace. */
const SIDE = 48;

/** A tiny copy of a picture. Each element is one RGBA pixel. */
export type Fingerprint = Uint32Array;

let context: OffscreenCanvasRenderingContext2D | null = null;

/** Throws for a tainted canvas. */
export function takeFingerprint(source: HTMLCanvasElement | VideoFrame): Fingerprint {
  context ??= new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: false });
  if (!context) throw new Error('the browser gave no canvas to draw on');
  try {
    context.clearRect(0, 0, SIDE, SIDE);
    context.drawImage(source, 0, 0, SIDE, SIDE);
    return new Uint32Array(pixelBytesOf(context).buffer);
  } catch (error) {
    // Drawing a tainted canvas taints ours for good.
    context = null;
    throw error;
  }
}

export const isBlank = (pixels: Uint32Array): boolean => pixels.every((pixel) => pixel === pixels[0]);

export const isSameFingerprint = (a: Fingerprint, b: Fingerprint): boolean =>
  a.every((pixel, index) => pixel === b[index]);
