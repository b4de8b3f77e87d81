import type { Square } from '@/game/board';
import { mean, range } from '@/utils/statistics';
import { type Colour, colourDistance } from '../colour';
import { chanceOf, classify, type Look, letterChance } from '../model/classify';
import { NO_SQUARE, PLAIN, PREMIUM_LABELS } from '../model/labels';
import { isReadable, type Scene } from '../scene';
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

/** The premium label that a square plainly has, if any. */
export function labelOf(look: Look | undefined): string | undefined {
  return look && PREMIUM_LABELS.find((label) => chanceOf(look, label) > 0.6);
}

export function hasContent(look: Look | undefined): boolean {
  return look !== undefined && (labelOf(look) !== undefined || letterChance(look) > 0.5);
}

const SAMPLE_SIZE = 32;
const SAME_PLAIN_COLOUR = 40;

const keyOf = ({ row, col }: Square): number => row * 1000 + col;

/** Classifies a lattice's squares as they are asked for, each once. */
export class Survey {
  private readonly looks = new Map<number, Look | undefined>();

  private readonly plainFaces: readonly Colour[];
  /** How many of the faces seen are squares of a board, from 0 to 1. */
  readonly promise: number;

  constructor(
    private readonly scene: Scene,
    readonly lattice: Lattice,
  ) {
    const { seen } = lattice;
    const sample = this.look(range(SAMPLE_SIZE).map((index) => seen[Math.floor((index * seen.length) / SAMPLE_SIZE)]));
    this.plainFaces = sample.flatMap((look) => (look && chanceOf(look, PLAIN) > 0.5 ? [look.face] : []));
    this.promise = mean(sample.map((look) => this.squareChance(look)));
  }

  /** How sure it is that a square of this board is there. A bare panel beside the board differs in colour. */
  squareChance(look: Look | undefined): number {
    if (!look) return 0;
    const { plainFaces } = this;
    const isStrange =
      plainFaces.length > 3 && plainFaces.every((face) => colourDistance(face, look.face) > SAME_PLAIN_COLOUR);
    return 1 - chanceOf(look, NO_SQUARE) - (isStrange ? 0.6 * chanceOf(look, PLAIN) : 0);
  }

  lookAcross(block: Block): (Look | undefined)[] {
    return this.look(squaresOf(block));
  }

  /** The share of a block that is squares of this board. */
  squareShare(block: Block): number {
    return mean(this.lookAcross(block).map((look) => this.squareChance(look)));
  }

  /** Undefined for a square that is outside the picture or must not be read. */
  private look(squares: readonly Square[]): (Look | undefined)[] {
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
