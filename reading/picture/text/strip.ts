import type { Rect } from '@/utils/rect';
import type { Pyramid } from '../pyramid';
import { type GreyImage, greyImageOf } from './grey-image';
import { STRIP_HEIGHT } from './text-network';

/** This is where a line of text seems to be. `box` fits its ink tightly. */
export interface InkLine {
  readonly box: Rect;
  readonly isLight: boolean;
}

/** This is what the text network sees of a line. */
export interface Strip {
  /** The ink's strength comes column by column. */
  readonly values: Float32Array;
  /** This is the part of the picture that the strip shows. */
  readonly area: Rect;
  readonly length: number;
  /** The ink differs from its background by this much brightness. */
  readonly contrast: number;
  /** The background itself varies by this much. */
  readonly unevenness: number;
}

const INK_HEIGHT = 13;
/** Text is widened, so that narrow symbols such as 11 lie several of the network's steps apart. */
const WIDENING = 1.2;
/** This many columns are added at each end, so that a digit that the line's box missed is seen all the same. */
export const MARGIN = 11;
/** A blank pixel is not zero, which gives a network without biases a constant to work with. */
export const BLANK_VALUE = -0.4;

function rowsInsideMargins({ values, width }: GreyImage, rows: readonly number[]): Uint8Array {
  const length = width - 2 * MARGIN;
  const picked = new Uint8Array(rows.length * length);
  for (const [index, row] of rows.entries()) {
    picked.set(values.subarray(row * width + MARGIN, (row + 1) * width - MARGIN), index * length);
  }
  return picked.sort();
}

export function stripOf(pyramid: Pyramid, { box, isLight }: InkLine): Strip {
  const rowHeight = box.height / INK_HEIGHT;
  const columnWidth = rowHeight / WIDENING;
  const length = Math.ceil(box.width / columnWidth) + 2 * MARGIN;
  const area = {
    x: box.x - MARGIN * columnWidth,
    y: box.y - ((STRIP_HEIGHT - INK_HEIGHT) / 2) * rowHeight,
    width: length * columnWidth,
    height: STRIP_HEIGHT * rowHeight,
  };
  const image = greyImageOf(pyramid, area, length, STRIP_HEIGHT);
  const outside = rowsInsideMargins(image, [0, 1, STRIP_HEIGHT - 2, STRIP_HEIGHT - 1]);
  const inside = rowsInsideMargins(image, [5, 7, 9, 11, 13, 15]);
  const background = outside[outside.length >> 1];
  const ink = inside[Math.floor(inside.length * (isLight ? 0.96 : 0.04))];
  const sign = isLight ? 1 : -1;
  const contrast = sign * (ink - background);

  const gain = sign / Math.max(contrast, 10);
  const values = new Float32Array(length * STRIP_HEIGHT);
  for (let col = 0; col < length; col++) {
    for (let row = 0; row < STRIP_HEIGHT; row++) {
      const strength = (image.values[row * length + col] - background) * gain;
      values[col * STRIP_HEIGHT + row] = BLANK_VALUE + 2 * Math.max(-0.3, Math.min(1.3, strength));
    }
  }
  const unevenness = outside[(3 * outside.length) >> 2] - outside[outside.length >> 2];
  return { values, area, length, contrast, unevenness };
}
