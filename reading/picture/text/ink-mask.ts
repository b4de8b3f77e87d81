// Tells strokes of ink from panels, avatars and gradients by their thinness. Taking the darkest value in a small window
// and then the lightest (a morphological opening) wipes out light strokes and keeps every wider shape, so what it
// removes is light ink. Dark ink is found in the same way with the two steps exchanged.

import type { GreyImage } from './grey-image';

/** The window is nine pixels wide, reached by shifts that double. Strokes must be thinner than that. */
const SHIFTS = [1, 2, 4, 1];
const REACH = 4;
const LEAST_CONTRAST = 18;
/** A pixel is ink if it has this share of the contrast of the strongest ink near it, which keeps blurred glyphs apart. */
const LEAST_SHARE = 0.42;

/** Gives each pixel the lightest value in the window around it. Near the image's edges the result means nothing. */
function lightestAround(source: Uint8Array, width: number): Uint8Array {
  const values = source.slice();
  for (const stride of [1, width]) {
    for (const shift of SHIFTS) {
      const distance = shift * stride;
      for (let at = 0; at < values.length - distance; at++) {
        // This is the larger of the two, without a branch that the processor would often mispredict.
        const difference = values[at] - values[at + distance];
        values[at] -= difference & (difference >> 31);
      }
    }
  }
  return values.copyWithin(REACH * width + REACH, 0);
}

function inverted(source: Uint8Array): Uint8Array {
  const values = new Uint8Array(source.length);
  for (let at = 0; at < values.length; at++) values[at] = 255 - source[at];
  return values;
}

/** `darkness` is the inverse of the darkest value around each pixel. */
function maskOfLightInk(values: Uint8Array, lightest: Uint8Array, darkness: Uint8Array, width: number): Uint8Array {
  const backgrounds = lightestAround(inverted(darkness), width);
  const mask = new Uint8Array(values.length).fill(1);
  for (let at = 2 * REACH * width; at < values.length - 2 * REACH * width; at++) {
    const contrast = values[at] - backgrounds[at];
    if (contrast <= LEAST_CONTRAST || contrast <= LEAST_SHARE * (lightest[at] - backgrounds[at])) continue;
    mask[at] = 0;
    // A thin slanting stroke touches itself only at corners, and would fall apart if it were not widened.
    mask[at + 1] = 0;
  }
  return mask;
}

/** Each mask is 0 on ink and 1 elsewhere. */
export function inkMasksOf({ values, width }: GreyImage): { light: Uint8Array; dark: Uint8Array } {
  const negative = inverted(values);
  const [lightest, darkness] = [lightestAround(values, width), lightestAround(negative, width)];
  return {
    light: maskOfLightInk(values, lightest, darkness, width),
    dark: maskOfLightInk(negative, darkness, lightest, width),
  };
}
