import { CORNER_STATES, HEADS, KINDS, softmax, VALUE_PLACES, VALUES } from '@/reading/picture/model/labels';
import type { MatrixMemory } from '@/reading/picture/model/matrix-memory';
import type { Network } from '@/reading/picture/model/network';
import { PATCH_LENGTH, writePatch } from '@/reading/picture/model/patch';
import { OUTPUT_COUNT, SQUARE_NETWORK } from '@/reading/picture/model/square-network';
import { type Example, framingOf } from './examples';
import { Learner } from './learner';
import type { Random } from './render/random';

type HeadName = keyof typeof HEADS;

/** Small values are often illegible, and their loss must not outweigh the others. */
const LOSS_WEIGHTS: Record<HeadName, number> = { kind: 1, value: 0.45, place: 1, corner: 1 };
/** Keeps the network from being surer than its evidence. */
const SMOOTHING = 0.002;

export class SquareLearner extends Learner {
  private pace = 1;

  constructor(memory: MatrixMemory, random: Random) {
    super(memory, random, SQUARE_NETWORK);
  }

  /** Goes on from a trained network, with steps of this share of the usual size, so that it keeps what it knows. */
  continueFrom({ layers }: Network, pace: number): void {
    for (const [depth, { weights }] of layers.entries()) this.network.layers[depth].weights.values.set(weights.values);
    this.pace = pace;
    // A step of no size brings the transposed weights up to date.
    this.step(0);
  }

  /** Takes weights that lie `share` of the way from one network's to another's. */
  setBetween(first: Network, second: Network, share: number): void {
    for (const [depth, { weights }] of this.network.layers.entries()) {
      const [from, to] = [first, second].map(({ layers }) => layers[depth].weights.values);
      weights.values.set(to.map((weight, at) => share * weight + (1 - share) * from[at]));
    }
  }

  override step(rate: number): void {
    super.step(this.pace * rate);
  }

  /** Gathers the gradient of one batch. */
  addGradient(examples: readonly Example[]): void {
    for (const [index, example] of examples.entries()) {
      writePatch(example.pyramid, framingOf(this.random, example), this.network.patches, index * PATCH_LENGTH);
    }
    this.backpropagate((slope) => {
      for (const [index, { kind, value, place, state }] of examples.entries()) {
        if (kind !== undefined) this.addLoss(slope, index, 'kind', KINDS.indexOf(kind));
        if (value !== undefined) this.addLoss(slope, index, 'value', VALUES.indexOf(value));
        if (place !== undefined) this.addLoss(slope, index, 'place', VALUE_PLACES.indexOf(place));
        if (state !== undefined) this.addLoss(slope, index, 'corner', CORNER_STATES.indexOf(state));
      }
    });
  }

  private addLoss(slope: Float32Array, index: number, head: HeadName, answer: number): void {
    const { length } = HEADS[head];
    const start = index * OUTPUT_COUNT + HEADS[head].start;
    const chances = softmax(this.network.scores, start, length);
    for (let choice = 0; choice < length; choice++) {
      const wanted = (choice === answer ? 1 - SMOOTHING : 0) + SMOOTHING / length;
      slope[start + choice] = LOSS_WEIGHTS[head] * (chances[choice] - wanted);
    }
    this.tally(head, chances[answer] < Math.max(...chances));
  }
}
