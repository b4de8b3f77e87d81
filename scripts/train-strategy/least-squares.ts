import { mean } from '@/utils/statistics';

/** One observation's features, as weights' indexes with their amounts. An index may repeat. */
export interface Features {
  readonly indexes: number[];
  readonly amounts: number[];
}

const SOLVER_STEPS = 200;

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, index) => sum + value * b[index], 0);

/** The values, less their mean. */
export function centred(values: readonly number[]): number[] {
  const middle = mean(values);
  return values.map((value) => value - middle);
}

/** Ridge regression that gathers its observations one by one. */
export class LeastSquares {
  private readonly products: Float64Array;
  private readonly moments: Float64Array;

  constructor(
    private readonly size: number,
    private readonly ridge: number,
  ) {
    this.products = new Float64Array(size * size);
    this.moments = new Float64Array(size);
  }

  add({ indexes, amounts }: Features, target: number): void {
    const { products, size } = this;
    for (let i = 0; i < indexes.length; i++) {
      const row = indexes[i] * size;
      const amount = amounts[i];
      this.moments[indexes[i]] += amount * target;
      for (let j = 0; j < indexes.length; j++) products[row + indexes[j]] += amount * amounts[j];
    }
  }

  /** Solves for the weights by conjugate gradients, scaled by the diagonal. */
  solve(): Float64Array {
    const { size } = this;
    const scaled = (vector: Float64Array): Float64Array =>
      vector.map((value, index) => value / (this.products[index * size + index] + this.ridge));
    const weights = new Float64Array(size);
    const residual = this.moments.slice();
    let direction = scaled(residual);
    let error = dot(residual, direction);
    for (let step = 0; step < SOLVER_STEPS && error > 1e-3; step++) {
      const image = this.multiply(direction);
      const length = error / dot(direction, image);
      for (let index = 0; index < size; index++) {
        weights[index] += length * direction[index];
        residual[index] -= length * image[index];
      }
      const steepest = scaled(residual);
      const nextError = dot(residual, steepest);
      const carried = nextError / error;
      direction = direction.map((value, index) => steepest[index] + carried * value);
      error = nextError;
    }
    return weights;
  }

  private multiply(vector: Float64Array): Float64Array {
    const { products, size } = this;
    const image = new Float64Array(size);
    for (let row = 0; row < size; row++) {
      let sum = this.ridge * vector[row];
      for (let column = 0; column < size; column++) sum += products[row * size + column] * vector[column];
      image[row] = sum;
    }
    return image;
  }
}
