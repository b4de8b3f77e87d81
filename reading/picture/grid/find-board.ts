import { boundsOf, type MaskedPicture } from '../masked-picture';
import { depthFor } from '../pyramid';
import { type Extent, findExtent } from './extent';
import { findLattices } from './lattice';
import { SquareCache } from './square-cache';
import { findSquareRegions, LARGEST_REGION } from './square-regions';

/** On the first level searched, the picture's shorter side has at least this many pixels. */
const COARSEST_SIDE = 180;
/** Larger levels are not searched: a board that shows only there is under a fiftieth of the picture's width. */
const FINEST_PIXELS = 9_000_000;
const LATTICES_PER_LEVEL = 4;

/** Searches from large squares to small, so that the game is found before any thumbnail of a board. */
export function findBoard(picture: MaskedPicture): Extent {
  const area = boundsOf(picture);
  let found: Extent = { kind: 'other' };
  let leastPitch = 0;
  for (let depth = depthFor(Math.min(area.width, area.height), COARSEST_SIDE); depth >= 0; depth--) {
    const scale = 2 ** depth;
    if (area.width * area.height > FINEST_PIXELS * scale ** 2 || LARGEST_REGION * scale < leastPitch) break;
    for (const lattice of findLattices(findSquareRegions(picture, depth), LATTICES_PER_LEVEL)) {
      if (lattice.across.pitch < leastPitch) continue;
      const extent = findExtent(new SquareCache(picture, lattice));
      if (extent.kind === 'whole') return extent;
      if (extent.kind === 'other') continue;
      // A smaller board must not stand in for one that is cut off.
      [found, leastPitch] = [extent, 0.8 * lattice.across.pitch];
    }
  }
  return found;
}
