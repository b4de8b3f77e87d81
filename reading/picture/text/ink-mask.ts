// Tells strokes of ink from panels, avatars and gradients by their thinness. Taking the darkest value in a small window
// and then the lightest (a morphological opening) wipes out light strokes and keeps every wider shape, so what it
// removes is light ink. Dark ink is found in the same way with the two steps exchanged.
// Brightness is cut to seven bits, so that four pixels are compared at once in a word, with a spare bit above each.

import type { GreyImage } from './grey-image';

/** An image's width must be a multiple of this. */
export const PIXELS_PER_WORD = 4;
const LOW_BITS = 0x7f7f7f7f;
const SPARE_BITS = ~LOW_BITS;
const ONES = 0x01010101;

/** The window is nine pixels wide, reached by shifts that double. Strokes must be thinner than that. */
const SHIFTS = [1, 2, 4, 1];
const REACH = 4;
const LEAST_CONTRAST = 10;
/** A pixel is ink if it has this share of the contrast of the strongest ink near it, which keeps blurred glyphs apart. */
const LEAST_SHARE = 0.42;

function lighterOf(own: number, other: number): number {
  const isOwnLighter = (((own | SPARE_BITS) - other) >> 7) & ONES;
  return other ^ ((own ^ other) & Math.imul(isOwnLighter, 0x7f));
}

/** Raises each pixel to the one `shift` pixels after it, where that is lighter. `shift` is less than a word. */
function lightenByPixels(words: Int32Array, shift: number): void {
  const bits = 8 * shift;
  for (let at = 1, own = words[0]; at < words.length; at++) {
    const next = words[at];
    words[at - 1] = lighterOf(own, (own >> bits) | (next << (32 - bits)));
    own = next;
  }
}

function lightenByWords(words: Int32Array, shift: number): void {
  for (let at = shift; at < words.length; at++) words[at - shift] = lighterOf(words[at - shift], words[at]);
}

/** Gives each pixel the lightest value in the window around it. Near the image's edges the result means nothing. */
function lightestAround(source: Int32Array, width: number): Int32Array {
  const words = source.slice();
  for (const distance of [...SHIFTS, ...SHIFTS.map((shift) => shift * width)]) {
    if (distance < PIXELS_PER_WORD) lightenByPixels(words, distance);
    else lightenByWords(words, distance >> 2);
  }
  return words.copyWithin((REACH * width + REACH) / PIXELS_PER_WORD, 0);
}

function inverted(source: Int32Array): Int32Array {
  const words = new Int32Array(source.length);
  for (let at = 0; at < words.length; at++) words[at] = source[at] ^ LOW_BITS;
  return words;
}

/** `darkness` is the inverse of the darkest value around each pixel. */
function maskOfLightInk(words: Int32Array, lightest: Int32Array, darkness: Int32Array, width: number): Uint8Array {
  const backgrounds = lightestAround(inverted(darkness), width);
  const mask = new Uint8Array(words.length * PIXELS_PER_WORD).fill(1);
  const margin = (2 * REACH * width) / PIXELS_PER_WORD;
  for (let at = margin; at < words.length - margin; at++) {
    // No pixel is darker than its background, so these subtractions never borrow.
    const contrasts = words[at] - backgrounds[at];
    if ((((contrasts | SPARE_BITS) - LEAST_CONTRAST * ONES) & SPARE_BITS) === 0) continue;
    const strongest = lightest[at] - backgrounds[at];
    for (let pixel = at * PIXELS_PER_WORD, bits = 0; bits < 32; pixel++, bits += 8) {
      const contrast = (contrasts >> bits) & 0x7f;
      if (contrast < LEAST_CONTRAST || contrast <= LEAST_SHARE * ((strongest >> bits) & 0x7f)) continue;
      mask[pixel] = 0;
      // A thin slanting stroke touches itself only at corners, and would fall apart if it were not widened.
      mask[pixel + 1] = 0;
    }
  }
  return mask;
}

/** Each mask is 0 on ink and 1 elsewhere. */
export function inkMasksOf({ values, width }: GreyImage): { light: Uint8Array; dark: Uint8Array } {
  const words = new Int32Array(values.slice().buffer);
  for (let at = 0; at < words.length; at++) words[at] = (words[at] >> 1) & LOW_BITS;
  const negative = inverted(words);
  const [lightest, darkness] = [lightestAround(words, width), lightestAround(negative, width)];
  return {
    light: maskOfLightInk(words, lightest, darkness, width),
    dark: maskOfLightInk(negative, darkness, lightest, width),
  };
}
