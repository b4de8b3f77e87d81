import { scramble } from '@/utils/random';
import { LANE_LENGTH } from '../search/cells';
import type { Grid } from '../search/grid';
import type { LaneThreat } from './lane-threat';

const SLOT_BITS = 11;
const MIXER = 0x9e3779b1;

/**
 * Remembers the threat of each lane by what stands in and beside it. The boards of one turn's plays, and of their
 * playouts, have most of their lanes in common.
 */
export class KnownThreats {
  private readonly hashes = new Int32Array(2 ** SLOT_BITS);
  private readonly threats = new Float64Array(2 ** SLOT_BITS);

  constructor(private readonly lanes: LaneThreat) {}

  /** This must be called when the layout or the unseen tiles change. */
  forget(): void {
    this.hashes.fill(0);
  }

  of(grid: Grid, lane: number): number {
    // Training needs every lane's share of the gradient.
    if (this.lanes.gradient) return this.lanes.of(grid, lane);
    const { allowed, letters, points, crossPoints } = grid;
    let hash = scramble((lane << LANE_LENGTH) | grid.hooks(lane));
    for (let cell = lane * LANE_LENGTH, end = cell + grid.size; cell < end; cell++) {
      hash = Math.imul(hash ^ allowed[cell], MIXER);
      hash = Math.imul(hash ^ (hash >>> 15) ^ ((letters[cell] << 16) | (points[cell] << 8) | crossPoints[cell]), MIXER);
    }
    const slot = hash >>> (32 - SLOT_BITS);
    if (this.hashes[slot] !== hash) {
      this.hashes[slot] = hash;
      this.threats[slot] = this.lanes.of(grid, lane);
    }
    return this.threats[slot];
  }
}
