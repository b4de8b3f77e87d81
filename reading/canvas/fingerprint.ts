import { SmallCopier } from './small-copier';

/** At this size even one tile on an otherwise clear layer leaves a trace. */
const SIDE = 48;

/** A tiny copy of a picture. Each element is one RGBA pixel. */
export type Fingerprint = Uint32Array;

const copier = new SmallCopier(SIDE);

/** Throws for a tainted canvas. */
export function takeFingerprint(source: HTMLCanvasElement | VideoFrame): Fingerprint {
  return copier.copy((context) => context.drawImage(source, 0, 0, SIDE, SIDE));
}

export const isBlank = (pixels: Uint32Array): boolean => pixels.every((pixel) => pixel === pixels[0]);

export const isSameFingerprint = (a: Fingerprint, b: Fingerprint): boolean =>
  a.every((pixel, index) => pixel === b[index]);
