import type { Square } from '@/game/board';
import { mean, range } from '@/utils/statistics';
import { type Colour, colourDistance } from '../colour';
import { isReadable, type MaskedPicture } from '../masked-picture';
import { chanceOf, classify, isLetter, isPlain, type Prediction } from '../model/classify';
import { NO_SQUARE, PLAIN, PREMIUM_LABELS } from '../model/labels';
import { boxOf, type PixelLattice } from './lattice';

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
export function labelOf(prediction: Prediction | undefined): string | undefined {
  return prediction && PREMIUM_LABELS.find((label) => chanceOf(prediction, label) > 0.6);
}

export function hasContent(prediction: Prediction | undefined): boolean {
  return prediction !== undefined && (labelOf(prediction) !== undefined || isLetter(prediction));
}

const SAMPLE_SIZE = 32;
const SAME_PLAIN_COLOUR = 40;

const keyOf = ({ row, col }: Square): number => row * 1000 + col;

/** Classifies a lattice's squares as they are asked for, each once. */
export class SquareCache {
  private readonly predictions = new Map<number, Prediction | undefined>();
  private readonly plainFaces: readonly Colour[];
  /** This is the share of the lattice's regions that are squares of a board, from 0 to 1. */
  readonly regionShare: number;

  constructor(
    private readonly picture: MaskedPicture,
    readonly lattice: PixelLattice,
  ) {
    const { seen } = lattice;
    const sample = this.classifySquares(
      range(SAMPLE_SIZE).map((index) => seen[Math.floor((index * seen.length) / SAMPLE_SIZE)]),
    );
    this.plainFaces = sample.flatMap((prediction) => (prediction && isPlain(prediction) ? [prediction.face] : []));
    this.regionShare = mean(sample.map((prediction) => this.squareChance(prediction)));
  }

  /** Gives the chance that a square of this board is there. A bare panel beside the board differs in colour. */
  squareChance(prediction: Prediction | undefined): number {
    if (!prediction) return 0;
    const { plainFaces } = this;
    const isOtherColour =
      plainFaces.length > 3 && plainFaces.every((face) => colourDistance(face, prediction.face) > SAME_PLAIN_COLOUR);
    return 1 - chanceOf(prediction, NO_SQUARE) - (isOtherColour ? 0.6 * chanceOf(prediction, PLAIN) : 0);
  }

  classifyBlock(block: Block): (Prediction | undefined)[] {
    return this.classifySquares(squaresOf(block));
  }

  /** The share of a block that is squares of this board. */
  squareShare(block: Block): number {
    return mean(this.classifyBlock(block).map((prediction) => this.squareChance(prediction)));
  }

  /** Gives undefined for a square that is outside the picture or must not be read. */
  private classifySquares(squares: readonly Square[]): (Prediction | undefined)[] {
    const fresh = squares.filter((square) => !this.predictions.has(keyOf(square)));
    for (const square of fresh) this.predictions.set(keyOf(square), undefined);
    const readable = fresh.filter((square) => isReadable(this.picture, boxOf(this.lattice, square)));
    const boxes = readable.map((square) => boxOf(this.lattice, square));
    for (const [index, prediction] of classify(this.picture, boxes).entries()) {
      this.predictions.set(keyOf(readable[index]), prediction);
    }
    return squares.map((square) => this.predictions.get(keyOf(square)));
  }
}
