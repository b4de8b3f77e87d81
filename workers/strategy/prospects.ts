// What a player who has just moved can expect of the rest of the game: the mean gain in spread, and its standard
// deviation. Together with the lead, those give the chance of winning. The gain is a weighted sum of terms, and so is
// the deviation's logarithm. Each term has a weight for a few sizes of the bag, and between two they are blended, so
// that no play gains by leaving the bag just short of a step.

import type { Prospect } from '@/game/win-chance';
import { shareOfStage } from './rack-terms';
import type { ProspectWeights } from './weights';

/** How things stand after a turn and its draw, with the opponent to move. */
export interface Footing {
  readonly bag: number;
  /** What the tiles that the player kept are worth. */
  readonly keptValue: number;
  /** The same for the opponent's last turn, without the timing. Only a playout knows it. */
  readonly theirKeptValue: number | undefined;
  /** See `BoardDanger.openness`. */
  readonly openness: number;
  /** The blanks that are not on the board. */
  readonly blanks: number;
}

const STAGE_BAGS: readonly number[] = [0, 1, 8, 25, 80];
const TERMS_OF_A_STAGE = 6;
export const PROSPECT_TERM_COUNT = STAGE_BAGS.length * TERMS_OF_A_STAGE;

/** The amounts are measured from a usual board and in tens of points, so that all are of a like size. */
const USUAL_OPENNESS = 12;
const POINTS_UNIT = 10;
const USUAL_DEVIATION = 60;

/** Writes each term's amount. */
function measureFooting(footing: Footing, amounts: Float64Array): Float64Array {
  const { bag, keptValue, theirKeptValue, openness, blanks } = footing;
  for (let stage = 0, at = 0; stage < STAGE_BAGS.length; stage++) {
    const share = shareOfStage(STAGE_BAGS, stage, bag);
    amounts[at++] = share;
    amounts[at++] = (share * keptValue) / POINTS_UNIT;
    amounts[at++] = theirKeptValue === undefined ? 0 : share;
    amounts[at++] = (share * (theirKeptValue ?? 0)) / POINTS_UNIT;
    amounts[at++] = (share * (openness - USUAL_OPENNESS)) / POINTS_UNIT;
    amounts[at++] = share * blanks;
  }
  return amounts;
}

function weightedSum(weights: readonly number[], amounts: Float64Array): number {
  let sum = 0;
  for (let term = 0; term < PROSPECT_TERM_COUNT; term++) sum += weights[term] * amounts[term];
  return sum;
}

export class Prospects {
  /** Each term's amount in the footing last asked about. Training fits the weights to those. */
  readonly amounts = new Float64Array(PROSPECT_TERM_COUNT);

  constructor(private readonly weights: ProspectWeights) {}

  /** The kept values count in full before the weights correct them. */
  of(footing: Footing): Prospect {
    const amounts = measureFooting(footing, this.amounts);
    return {
      gain: footing.keptValue - (footing.theirKeptValue ?? 0) + weightedSum(this.weights.gain, amounts),
      deviation: USUAL_DEVIATION * Math.exp(weightedSum(this.weights.deviation, amounts)),
    };
  }
}
