import { depthFor } from '../pyramid';
import { boundsOf, type Scene } from '../scene';
import { type Extent, findExtent } from './extent';
import { findFaces } from './faces';
import { findLattices } from './lattice';
import { Survey } from './survey';

/** The sizes of face to look for on each level of the pyramid, in that level's pixels. Levels overlap. */
const SMALLEST_FACE = 8;
const LARGEST_FACE = 44;
/** On the first level searched, the picture's shorter side has at least this many pixels. */
const COARSEST_SIDE = 180;
/** Larger levels are not searched: a board that shows only there is under a fiftieth of the picture's width. */
const FINEST_PIXELS = 9_000_000;
const LATTICES_PER_LEVEL = 4;

/** Searches from large squares to small, so that the game is found before any thumbnail of a board. */
export function findBoard(scene: Scene): Extent {
  const area = boundsOf(scene);
  let found: Extent = { kind: 'other' };
  let leastPitch = 0;
  for (let depth = depthFor(Math.min(area.width, area.height), COARSEST_SIDE); depth >= 0; depth--) {
    const scale = 2 ** depth;
    if (area.width * area.height > FINEST_PIXELS * scale ** 2 || LARGEST_FACE * scale < leastPitch) break;
    const faces = findFaces(scene, { depth, area, smallest: SMALLEST_FACE * scale, largest: LARGEST_FACE * scale });
    for (const lattice of findLattices(faces, LATTICES_PER_LEVEL)) {
      if (lattice.across.pitch < leastPitch) continue;
      const extent = findExtent(new Survey(scene, lattice));
      if (extent.kind === 'whole') return extent;
      if (extent.kind === 'other') continue;
      // A smaller board must not stand in for one that is cut off.
      [found, leastPitch] = [extent, 0.8 * lattice.across.pitch];
    }
  }
  return found;
}
