import type { Matrix, MatrixMemory } from '@/reading/picture/model/matrix-memory';

const MOMENTUM = 0.9;
const WEIGHT_DECAY = 0.015;
/** The Newton-Schulz polynomial of Keller Jordan's Muon, which drives every singular value towards 1. */
const [LINEAR, CUBIC, QUINTIC] = [3.4445, -4.775, 2.0315];
const ROUNDS = 5;

export function transposed({ values, rows, cols }: Matrix): Matrix {
  return { values, rows: cols, cols: rows };
}

/** Momentum with orthogonalised steps (Muon), for one layer. */
export class Optimiser {
  readonly gradient: Matrix;
  private readonly velocity: Float32Array;
  private readonly direction: Matrix;
  private readonly gram: Matrix;
  private readonly factor: Matrix;

  constructor(
    private readonly memory: MatrixMemory,
    private readonly weights: Matrix,
  ) {
    const [rowCount, colCount] = [weights.rows.length, weights.cols.length];
    this.gradient = memory.matrix(rowCount, colCount);
    this.velocity = new Float32Array(rowCount * colCount);
    this.direction = memory.matrix(rowCount, colCount);
    this.gram = memory.matrix(colCount, colCount);
    this.factor = memory.matrix(colCount, colCount);
  }

  /** Moves the weights against the gradient gathered since the last step, and clears it. */
  step(rate: number): void {
    const { velocity } = this;
    const [weights, gradient, direction] = [this.weights.values, this.gradient.values, this.direction.values];
    let squares = Number.MIN_VALUE;
    for (let at = 0; at < weights.length; at++) {
      velocity[at] = MOMENTUM * velocity[at] + gradient[at];
      // The velocity of a unit that never fires would decay into denormal numbers, which are very slow.
      if (Math.abs(velocity[at]) < 1e-12) velocity[at] = 0;
      direction[at] = gradient[at] + MOMENTUM * velocity[at];
      squares += direction[at] ** 2;
    }
    scale(direction, 1 / Math.sqrt(squares));
    for (let round = 0; round < ROUNDS; round++) this.orthogonalise();
    for (let at = 0; at < weights.length; at++) weights[at] -= rate * (direction[at] + WEIGHT_DECAY * weights[at]);
    gradient.fill(0);
  }

  private orthogonalise(): void {
    const { memory, direction, gram, factor, gradient: spare } = this;
    gram.values.fill(0);
    memory.multiplyAdd(gram, transposed(direction), direction);
    factor.values.set(gram.values);
    scale(factor.values, CUBIC / QUINTIC);
    memory.multiplyAdd(factor, gram, gram);
    scale(factor.values, QUINTIC);
    for (let at = 0; at < factor.values.length; at += factor.cols.length + 1) factor.values[at] += LINEAR;
    spare.values.fill(0);
    memory.multiplyAdd(spare, direction, factor);
    direction.values.set(spare.values);
  }
}

function scale(values: Float32Array, factor: number): void {
  for (let at = 0; at < values.length; at++) values[at] *= factor;
}
