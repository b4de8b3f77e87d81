import type { WordGraph } from '@/dict/word-graph';
import { type Random, shuffle } from '@/utils/random';
import { Grid } from '@/workers/search/grid';
import { BoardDanger } from '@/workers/strategy/board-danger';
import { THREAT_POWER, THREAT_TERM_COUNT } from '@/workers/strategy/threat-terms';
import { UnseenCounts } from '@/workers/strategy/unseen-counts';
import type { BoardSample } from './board-samples';
import { guessThreats } from './first-weights';
import { centred } from './least-squares';

const BATCH = 32;
const EPOCHS = 2;
/** How hard each weight is drawn to its first guess, for each sample. */
const PRIOR_STRENGTH = 0.002;
const MOMENTUM = 0.9;
const SCALE_MEMORY = 0.998;

/** Compares the dangers of a sample's boards with their worth. Only differences within a sample count. */
class Comparison {
  readonly danger: BoardDanger;
  readonly gradient = new Float64Array(THREAT_TERM_COUNT);
  squaredError = 0;
  squaredWorth = 0;
  private readonly grid = new Grid();
  private readonly counts = new UnseenCounts();
  private readonly slopes: Float64Array[] = [];

  constructor(
    weights: readonly number[],
    private readonly graph: WordGraph,
  ) {
    this.danger = new BoardDanger(weights);
  }

  add({ rules, premiums, unseen, boards, worth }: BoardSample): void {
    const { danger, gradient, slopes } = this;
    danger.setUnseen(this.counts.set(rules, unseen), premiums.length);
    const threats: number[] = [];
    const dangers = boards.map((board, index) => {
      slopes[index] ??= new Float64Array(THREAT_TERM_COUNT);
      danger.lanes.gradient = slopes[index].fill(0);
      const points = danger.measure(this.grid.load({ rules: rules.id, board, premiums }, this.graph));
      threats.push(danger.threat);
      return points;
    });
    const errors = centred(dangers.map((points, index) => points - worth[index]));
    for (const [index, error] of errors.entries()) {
      const slope = slopes[index];
      const perThreat = (error * dangers[index] * THREAT_POWER) / threats[index];
      for (let term = 0; term < THREAT_TERM_COUNT; term++) gradient[term] += perThreat * slope[term];
      gradient[danger.scaleTerm] += error * dangers[index];
      this.squaredError += error ** 2;
    }
    for (const value of centred(worth)) this.squaredWorth += value ** 2;
  }
}

/** The share of the differences in worth that the weights explain. Most of the rest is the luck of the racks tried. */
export function explainedShare(weights: readonly number[], samples: readonly BoardSample[], graph: WordGraph): number {
  const comparison = new Comparison(weights, graph);
  for (const sample of samples) comparison.add(sample);
  return 1 - comparison.squaredError / comparison.squaredWorth;
}

/** Descends the squared error with Adam, and returns the mean of the weights along the way, which is steadier. */
export function fitThreats(
  start: readonly number[],
  samples: BoardSample[],
  rate: number,
  graph: WordGraph,
  random: Random,
): number[] {
  const guess = guessThreats();
  const weights = [...start];
  const comparison = new Comparison(weights, graph);
  const [velocity, scale, total] = [0, 1, 2].map(() => new Float64Array(THREAT_TERM_COUNT));
  let steps = 0;
  let averaged = 0;
  for (let epoch = 1; epoch <= EPOCHS; epoch++) {
    shuffle(samples, random);
    for (let first = 0; first < samples.length; first += BATCH) {
      comparison.gradient.fill(0);
      for (const sample of samples.slice(first, first + BATCH)) comparison.add(sample);
      const biasCorrection = 1 - SCALE_MEMORY ** ++steps;
      for (let term = 0; term < THREAT_TERM_COUNT; term++) {
        const slope = comparison.gradient[term] / BATCH + PRIOR_STRENGTH * (weights[term] - guess[term]);
        velocity[term] += (1 - MOMENTUM) * (slope - velocity[term]);
        scale[term] += (1 - SCALE_MEMORY) * (slope ** 2 - scale[term]);
        weights[term] -= (rate * velocity[term]) / (Math.sqrt(scale[term] / biasCorrection) + 0.01);
        comparison.danger.factors[term] = Math.exp(weights[term]);
        if (epoch === EPOCHS) total[term] += weights[term];
      }
      if (epoch === EPOCHS) averaged++;
    }
  }
  return averaged === 0 ? weights : [...total].map((sum) => sum / averaged);
}
