import type { Matrix, MatrixMemory } from '@/reading/picture/model/matrix-memory';
import { Network, type NetworkShape } from '@/reading/picture/model/network';
import { SCALE_BYTES } from '@/reading/picture/model/trained-network';
import { Optimiser, transposed } from './optimiser';
import type { Random } from './render/random';

/** Trains a network by backpropagation. A subclass fills its patches, and says what it should have answered. */
export abstract class Learner {
  readonly network: Network;
  private readonly optimisers: Optimiser[];
  /** Each layer has the gradient of its output, and its weights transposed. */
  private readonly slopes: Float32Array[];
  private readonly flipped: Matrix[];
  private tallies: Record<string, { asked: number; wrong: number }> = {};

  constructor(
    private readonly memory: MatrixMemory,
    protected readonly random: Random,
    shape: NetworkShape,
  ) {
    this.network = new Network(memory, shape);
    const { layers } = this.network;
    this.optimisers = layers.map(({ weights }) => new Optimiser(memory, weights));
    this.slopes = layers.map(({ output }) => memory.floats(output.values.length));
    this.flipped = layers.map(({ weights }) => memory.matrix(weights.cols.length, weights.rows.length));
    for (const { weights } of layers) {
      const reach = Math.sqrt(5 / weights.rows.length);
      weights.values.set(weights.values.map(() => random.between(-reach, reach)));
    }
    this.flipWeights();
  }

  step(rate: number): void {
    for (const optimiser of this.optimisers) optimiser.step(rate);
    this.flipWeights();
  }

  /** The share of wrong answers of each head since the last call. */
  takeErrors(): string {
    const errors = Object.entries(this.tallies).map(
      ([head, { asked, wrong }]) => `${head} ${((100 * wrong) / asked).toFixed(2)}%`,
    );
    this.tallies = {};
    return errors.sort().join(', ');
  }

  /** In the form that `TrainedNetwork` reads. */
  toFile(): Buffer {
    const parts = this.network.layers.flatMap(({ weights: { values } }) => {
      const scale = values.reduce((largest, weight) => Math.max(largest, Math.abs(weight)), 0) / 127;
      const head = Buffer.alloc(SCALE_BYTES);
      head.writeDoubleLE(scale);
      return [head, Buffer.from(Int8Array.from(values, (weight) => Math.round(weight / scale)).buffer)];
    });
    return Buffer.concat(parts);
  }

  protected tally(head: string, isWrong: boolean): void {
    this.tallies[head] ??= { asked: 0, wrong: 0 };
    this.tallies[head].asked++;
    this.tallies[head].wrong += Number(isWrong);
  }

  /** Runs the network on its patches, has `writeLoss` fill in the gradient of the scores, and passes that back. */
  protected backpropagate(writeLoss: (scoreSlope: Float32Array) => void): void {
    const { network, memory, slopes } = this;
    network.run();
    for (const slope of slopes) slope.fill(0);
    writeLoss(slopes[slopes.length - 1]);
    for (let depth = slopes.length - 1; depth >= 0; depth--) {
      const { input, output } = network.layers[depth];
      const outputSlope = { ...output, values: slopes[depth] };
      memory.multiplyAdd(this.optimisers[depth].gradient, transposed(input), outputSlope);
      if (depth === 0) break;
      memory.multiplyAdd({ ...input, values: slopes[depth - 1] }, outputSlope, this.flipped[depth]);
      memory.keepWherePositive(slopes[depth - 1], input.values);
    }
  }

  private flipWeights(): void {
    for (const [depth, { weights }] of this.network.layers.entries()) {
      const [rowCount, colCount, target] = [weights.rows.length, weights.cols.length, this.flipped[depth].values];
      for (let row = 0; row < rowCount; row++) {
        for (let col = 0; col < colCount; col++) target[col * rowCount + row] = weights.values[row * colCount + col];
      }
    }
  }
}
