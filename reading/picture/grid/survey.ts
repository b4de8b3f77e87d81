import type { Square } from '../../../game/board';
import { chanceOf, classify, type Look } from '../model/classify';
import { NO_SQUARE, PREMIUM_LABELS } from '../model/labels';
import { isReadable, type Scene } from '../scene';
import { range } from '../statistics';
import { boxOf, type Lattice } from './lattice';

/** A block of a lattice's squares. */
export interface Block {
  readonly top: number;
  readonly left: number;
  readonly rows: number;
  readonly cols: number;
}

export function squaresOf({ top, left, rows, cols }: Block): Square[] {
  return range(rows * cols).map((index) => ({ row: top + Math.floor(index / cols), col: left + (index % cols) }));
}

/** How sure it is that a square of some board is there. */
export function squareChance(look: Look | undefined): number {
  return look ? 1 - chanceOf(look, NO_SQUARE) : 0;
}

/** The premium label that a square plainly has, if any. */
export function labelOf(look: Look | undefined): string | undefined {
  return look && PREMIUM_LABELS.find((label) => chanceOf(look, label) > 0.6);
}

const keyOf = ({ row, col }: Square): number => row * 1000 + col;

/** Classifies a lattice's squares as they are asked for, each once. */
export class Survey {
  private readonly looks = new Map<number, Look | undefined>();

  constructor(
    private readonly scene: Scene,
    readonly lattice: Lattice,
  ) {}

  /** Undefined for a square that is outside the picture or must not be read. */
  look(squares: readonly Square[]): (Look | undefined)[] {
    const fresh = squares.filter((square) => !this.looks.has(keyOf(square)));
    for (const square of fresh) this.looks.set(keyOf(square), undefined);
    const readable = fresh.filter((square) => isReadable(this.scene, boxOf(this.lattice, square)));
    const boxes = readable.map((square) => boxOf(this.lattice, square));
    for (const [index, look] of classify(this.scene.pyramid, boxes).entries()) {
      this.looks.set(keyOf(readable[index]), look);
    }
    return squares.map((square) => this.looks.get(keyOf(square)));
  }
}
