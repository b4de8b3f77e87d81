// Finds the smooth, square parts of a picture, which may be the squares of a board.

import { boxAround, centreOf } from '@/utils/rect';
import { EdgeMap } from '../edges';
import { boundsOf, isIgnored, type MaskedPicture } from '../masked-picture';

/** This is a smooth, square part of the picture, which may be a board square or a tile. */
export interface SquareRegion {
  /** `x` and `y` give the centre, in the picture's pixels. */
  readonly x: number;
  readonly y: number;
  readonly side: number;
}

/** These bound the regions to look for on each level of the pyramid, in that level's pixels. The levels overlap. */
const SMALLEST_REGION = 8;
export const LARGEST_REGION = 44;
const MOST_OBLONG = 1.25;

/** Keeps the largest of the regions that one square gives at different edge steps. */
function withoutRepeats(regions: SquareRegion[]): SquareRegion[] {
  const kept: SquareRegion[] = [];
  for (const region of regions.sort((a, b) => a.y - b.y)) {
    const reach = region.side / 4;
    let twin = kept.length - 1;
    const isTwin = ({ x, side }: SquareRegion): boolean =>
      Math.abs(x - region.x) < reach && Math.abs(side - region.side) < reach;
    while (twin >= 0 && region.y - kept[twin].y < reach && !isTwin(kept[twin])) twin--;
    if (twin < 0 || region.y - kept[twin].y >= reach) kept.push(region);
    else if (region.side > kept[twin].side) kept[twin] = region;
  }
  return kept.sort((a, b) => a.y - b.y);
}

/** Searches one level of the pyramid, and returns the regions from top to bottom. */
export function findSquareRegions(picture: MaskedPicture, depth: number): SquareRegion[] {
  const [smallest, largest] = [SMALLEST_REGION * 2 ** depth, LARGEST_REGION * 2 ** depth];
  const isWanted = (width: number, height: number): boolean => {
    const side = (width + height) / 2;
    return side >= smallest && side <= largest && width <= MOST_OBLONG * height && height <= MOST_OBLONG * width;
  };
  const regions = new EdgeMap(picture, depth, boundsOf(picture))
    .smoothRegions(isWanted)
    .map((region): SquareRegion => ({ ...centreOf(region), side: (region.width + region.height) / 2 }));
  return withoutRepeats(regions).filter((region) => !isIgnored(picture, boxAround(region.x, region.y, region.side)));
}
