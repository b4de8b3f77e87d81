import { type Rect, shareInside } from '@/utils/rect';
import type { Picture } from './model/classify';

/** A picture, and the areas of it that must not be read. */
export interface MaskedPicture extends Picture {
  readonly ignore: readonly Rect[];
}

/** A square can still be read with a third of it cut off. */
const LEAST_SHOWN = 0.62;
const MOST_IGNORED = 0.1;

export function boundsOf({ pyramid }: MaskedPicture): Rect {
  return { x: 0, y: 0, width: pyramid.width, height: pyramid.height };
}

export function isIgnored({ ignore }: MaskedPicture, box: Rect): boolean {
  return ignore.some((area) => shareInside(box, area) > MOST_IGNORED);
}

export function isReadable(picture: MaskedPicture, box: Rect): boolean {
  return shareInside(box, boundsOf(picture)) >= LEAST_SHOWN && !isIgnored(picture, box);
}
