// Compares a canvas's thumbnails block by block. Each is compared with the previous one, to tell whether the canvas has
// settled, and with the baseline, which is the thumbnail that was last read. A block that keeps moving belongs to an
// endless animation, and is left out of both comparisons.

import { rectOfSquare } from '@/game/square-rect';
import { overlaps, type Rect } from '@/utils/rect';

export const UNIT_SQUARE: Rect = { x: 0, y: 0, width: 1, height: 1 };
/** A thumbnail has about ten pixels to a square, which is enough to tell one letter from another. */
export const THUMBNAIL_SIDE = 144;
const BLOCK_SIDE = 6;
const BLOCKS_ACROSS = THUMBNAIL_SIDE / BLOCK_SIDE;
const BLOCK_COUNT = BLOCKS_ACROSS ** 2;

/** Differences are summed over a block's pixels and channels. */
const NOISE = 40;
const STRONG = BLOCK_SIDE ** 2 * 110;
/** This is about three squares, which is more than a hover effect, a cursor or one laid tile changes. */
const MANY_BLOCKS = 9;
/** A block that has moved for this long, with no pause as long, is in an endless animation. */
const ENDLESS_AFTER_MS = 800;

/** Each element is one RGBA pixel. */
export type Thumbnail = Uint32Array;

function areaOfBlock(block: number): Rect {
  const square = { row: Math.floor(block / BLOCKS_ACROSS), col: block % BLOCKS_ACROSS };
  return rectOfSquare(UNIT_SQUARE, BLOCKS_ACROSS, square);
}

function blockDifferences(a: Thumbnail, b: Thumbnail): Uint32Array {
  const sums = new Uint32Array(BLOCK_COUNT);
  for (let index = 0; index < a.length; index++) {
    if (a[index] === b[index]) continue;
    const blockRow = Math.floor(index / THUMBNAIL_SIDE / BLOCK_SIDE);
    const block = blockRow * BLOCKS_ACROSS + Math.floor((index % THUMBNAIL_SIDE) / BLOCK_SIDE);
    for (let shift = 0; shift < 32; shift += 8) {
      sums[block] += Math.abs(((a[index] >>> shift) & 255) - ((b[index] >>> shift) & 255));
    }
  }
  return sums;
}

export interface Change {
  /** Something other than an endless animation moved since the last thumbnail. */
  readonly isMoving: boolean;
  readonly hasEndlessAnimation: boolean;
  /** How much differs from the baseline, endless animations aside. A tint is faint, and a tile or two are slight. */
  readonly amount: 'none' | 'faint' | 'slight' | 'large';
  /** Whether no tile can have come or gone since the baseline in an area, given in shares of the thumbnail's side. */
  isOnlyTinted(area: Rect): boolean;
  /** Not one pixel differs from the baseline. */
  readonly isIdentical: boolean;
}

/** Tells real changes of a canvas from hover effects and endless animations, by its thumbnails over time. */
export class Motion {
  private previous: Thumbnail | null = null;
  private baseline: Thumbnail | null = null;
  private headerBlocks = 0;
  private readonly movingSince = new Float64Array(BLOCK_COUNT);
  private readonly movedAt = new Float64Array(BLOCK_COUNT).fill(Number.NEGATIVE_INFINITY);

  /** Later changes are measured against the last thumbnail. */
  setBaseline(): void {
    this.baseline = this.previous;
  }

  /** Changes above this share of the height are never large, since a new score leaves the board as it was read. */
  setHeaderHeight(share: number): void {
    this.headerBlocks = BLOCKS_ACROSS * Math.floor(share * BLOCKS_ACROSS);
  }

  observe(thumbnail: Thumbnail, now: number): Change {
    const steps = blockDifferences(this.previous ?? thumbnail, thumbnail);
    const drifts = this.baseline === this.previous ? steps : blockDifferences(this.baseline ?? thumbnail, thumbnail);
    let isMoving = this.previous === null;
    let hasEndlessAnimation = false;
    let changedBlocks = 0;
    let strongBlocks = 0;
    let hasHeaderChanged = false;
    for (let block = 0; block < BLOCK_COUNT; block++) {
      const hasMoved = steps[block] > NOISE;
      if (now - this.movedAt[block] > ENDLESS_AFTER_MS) this.movingSince[block] = now;
      if (hasMoved) this.movedAt[block] = now;
      if (this.movedAt[block] - this.movingSince[block] > ENDLESS_AFTER_MS) {
        hasEndlessAnimation = true;
        continue;
      }
      isMoving ||= hasMoved;
      if (drifts[block] > NOISE) changedBlocks++;
      if (drifts[block] <= STRONG) continue;
      if (block < this.headerBlocks) hasHeaderChanged = true;
      else strongBlocks++;
    }
    const isLarge = this.baseline === null || strongBlocks >= MANY_BLOCKS;
    const isSlight = strongBlocks > 0 || hasHeaderChanged;
    const amount = isLarge ? 'large' : isSlight ? 'slight' : changedBlocks > 0 ? 'faint' : 'none';
    const isOnlyTinted = (area: Rect): boolean =>
      !isLarge && drifts.every((drift, block) => drift <= STRONG || !overlaps(areaOfBlock(block), area));
    this.previous = thumbnail;
    const isIdentical = this.baseline !== null && drifts.every((drift) => drift === 0);
    // While the baseline is the previous thumbnail, the next call needs one comparison and not two.
    if (isIdentical) this.baseline = thumbnail;
    return { isMoving, hasEndlessAnimation, amount, isOnlyTinted, isIdentical };
  }
}
