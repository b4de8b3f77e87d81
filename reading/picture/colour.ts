import { median } from '@/utils/statistics';

/** Red, green and blue, from 0 to 255. */
export type Colour = readonly [number, number, number];

/** Faces that are further apart than this were painted in different colours, whatever shading and noise they have. */
export const ODD_COLOUR = 40;

export function colourDistance(a: Colour, b: Colour): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

export function brightness([red, green, blue]: Colour): number {
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

/** It is 0 for a grey. */
export function chroma(colour: Colour): number {
  return Math.max(...colour) - Math.min(...colour);
}

export function medianColour(colours: readonly Colour[]): Colour {
  const [red, green, blue] = [0, 1, 2].map((channel) => median(colours.map((colour) => colour[channel])));
  return [red, green, blue];
}
