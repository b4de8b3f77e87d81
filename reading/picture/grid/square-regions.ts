// Finds the smooth, square parts of a picture, with no knowledge of any theme's colours. A pixel is smooth where its
// colour differs little from its neighbours'. Connected smooth pixels are joined in one pass over the rows, by union-
// find, and each area that is about square and of a wanted size is kept.

import type { Rect } from '@/utils/rect';
import { boxAround, intersection } from '@/utils/rect';
import { type Area, traceAreas } from '../areas';
import { boundsOf, isIgnored, type MaskedPicture } from '../masked-picture';
import type { Pixels } from '../pixels';

/** This is a smooth, square part of the picture, which may be a board square or a tile. */
export interface SquareRegion {
  /** `x` and `y` give the centre, in the picture's pixels. */
  readonly x: number;
  readonly y: number;
  readonly side: number;
}

export interface RegionSearch {
  /** This is the level of the pyramid to search. */
  readonly depth: number;
  /** The area and the sizes are in the picture's pixels. */
  readonly area: Rect;
  readonly smallest: number;
  readonly largest: number;
}

/** Each of these steps of colour is tried as an edge. The first parts faint squares, and the last ignores shading. */
const EDGE_STEPS = [4, 9, 20, 40];
const MOST_OBLONG = 1.25;
/** A region must fill this share of its bounds. The rest may be its letter. */
const LEAST_FILL = 0.3;

/** Gives each pixel the largest step of any colour channel in the two by two block that it starts. */
function roughness({ data, width: line }: Pixels, area: Rect): Uint8Array {
  const steps = new Uint8Array(area.width * area.height);
  for (let y = 0, to = 0; y < area.height; y++) {
    for (let x = 0, from = 4 * ((area.y + y) * line + area.x); x < area.width; x++, from += 4) {
      let largest = 0;
      for (let at = from; at < from + 3; at++) {
        const falling = Math.abs(data[at] - data[at + 4 * line + 4]);
        const rising = Math.abs(data[at + 4] - data[at + 4 * line]);
        largest = Math.max(largest, falling, rising);
      }
      steps[to++] = largest;
    }
  }
  return steps;
}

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

/** Returns the regions from top to bottom. */
export function findSquareRegions(
  picture: MaskedPicture,
  { depth, area, smallest, largest }: RegionSearch,
): SquareRegion[] {
  const scale = 2 ** depth;
  const shown = intersection(area, boundsOf(picture));
  const [x, y] = [Math.floor(shown.x / scale), Math.floor(shown.y / scale)];
  const [width, height] = [Math.floor(shown.width / scale) - 1, Math.floor(shown.height / scale) - 1];
  if (width < 1 || height < 1) return [];
  const steps = roughness(picture.pyramid.level(depth), { x, y, width, height });
  const regions: SquareRegion[] = [];
  const report = ({ left, right, top, bottom, pixelCount: filled }: Area): void => {
    const across = right - left + 1;
    const down = bottom - top + 1;
    const side = ((across + down) / 2) * scale;
    if (side < smallest || side > largest || across > MOST_OBLONG * down || down > MOST_OBLONG * across) return;
    if (filled < LEAST_FILL * (across - 1) * (down - 1)) return;
    regions.push({ x: (x + left + across / 2) * scale, y: (y + top + down / 2) * scale, side });
  };
  for (const edgeStep of EDGE_STEPS) traceAreas(steps, width, edgeStep, report);
  return withoutRepeats(regions).filter((region) => !isIgnored(picture, boxAround(region.x, region.y, region.side)));
}
