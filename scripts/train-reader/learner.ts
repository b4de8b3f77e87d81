import { CORNER_STATES, HEADS, KINDS, softmax, VALUE_PLACES, VALUES } from '@/reading/picture/model/labels';
import { type Matrix, type MatrixMemory, transposed } from '@/reading/picture/model/matrix-memory';
import { Network, OUTPUT_COUNT } from '@/reading/picture/model/network';
import { PATCH_LENGTH, writePatch } from '@/reading/picture/model/patch';
import { type Example, framingOf } from './examples';
import { Optimiser } from './optimiser';
import type { Random } from './render/random';

type HeadName = keyof typeof HEADS;

/** Small values are often illegible, and their loss must not outweigh the others. */
const LOSS_WEIGHTS: Record<HeadName, number> = { kind: 1, value: 0.3, place: 1, corner: 1 };
/** Keeps the network from being surer than its evidence. */
const SMOOTHING = 0.002;

/** Backpropagation for the reader's network. */
export class Learner {
  readonly network: Network;
  private readonly optimisers: Optimiser[];
  /** Each layer has the gradient of its output, and its weights transposed. */
  private readonly slopes: Float32Array[];
  private readonly flipped: Matrix[];
  private tallies: Record<string, { asked: number; wrong: number }> = {};

  constructor(
    private readonly memory: MatrixMemory,
    private readonly random: Random,
  ) {
    this.network = new Network(memory);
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

  /** Gathers the gradient of one batch. */
  addGradient(examples: readonly Example[]): void {
    const { network, memory, slopes } = this;
    for (const [index, example] of examples.entries()) {
      writePatch(example.pyramid, framingOf(this.random, example), network.patches, index * PATCH_LENGTH);
    }
    network.run();
    for (const slope of slopes) slope.fill(0);
    for (const [index, { kind, value, place, state }] of examples.entries()) {
      if (kind !== undefined) this.addLoss(index, 'kind', KINDS.indexOf(kind));
      if (value !== undefined) this.addLoss(index, 'value', VALUES.indexOf(value));
      if (place !== undefined) this.addLoss(index, 'place', VALUE_PLACES.indexOf(place));
      if (state !== undefined) this.addLoss(index, 'corner', CORNER_STATES.indexOf(state));
    }
    for (let depth = slopes.length - 1; depth >= 0; depth--) {
      const { input, output } = network.layers[depth];
      const outputSlope = { ...output, values: slopes[depth] };
      memory.multiplyAdd(this.optimisers[depth].gradient, transposed(input), outputSlope);
      if (depth === 0) break;
      memory.multiplyAdd({ ...input, values: slopes[depth - 1] }, outputSlope, this.flipped[depth]);
      memory.keepWherePositive(slopes[depth - 1], input.values);
    }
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

  private addLoss(index: number, head: HeadName, answer: number): void {
    const { length } = HEADS[head];
    const start = index * OUTPUT_COUNT + HEADS[head].start;
    const chances = softmax(this.network.scores, start, length);
    const slope = this.slopes[this.slopes.length - 1];
    for (let choice = 0; choice < length; choice++) {
      const wanted = (choice === answer ? 1 - SMOOTHING : 0) + SMOOTHING / length;
      slope[start + choice] = LOSS_WEIGHTS[head] * (chances[choice] - wanted);
    }
    this.tallies[head] ??= { asked: 0, wrong: 0 };
    this.tallies[head].asked++;
    if (chances[answer] < Math.max(...chances)) this.tallies[head].wrong++;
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
