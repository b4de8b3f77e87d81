import { RACK_SIZE, type Rules } from '@/game/rules';
import { OUTLOOK_TERM_COUNT } from '@/workers/strategy/outlook-terms';
import { PROSPECT_TERM_COUNT } from '@/workers/strategy/prospects';
import { RACK_TERM_COUNT, STAGE_BAGS } from '@/workers/strategy/rack-terms';
import * as Terms from '@/workers/strategy/threat-terms';
import type { ProspectWeights, Weights } from '@/workers/strategy/weights';
import { TIMED_BAGS } from './fit-racks';

const zeros = (length: number): number[] => new Array(length).fill(0);

export const NO_PROSPECTS: ProspectWeights = {
  gain: zeros(PROSPECT_TERM_COUNT),
  deviation: zeros(PROSPECT_TERM_COUNT),
};

/**
 * A rough guess at the threat weights. It remains for whatever self-play never meets, such as a span worth 500 points.
 */
export function guessThreats(): number[] {
  const weights = zeros(Terms.THREAT_TERM_COUNT);
  const guess = (table: Terms.FactorTable, weightOf: (row: number, column: number) => number): void => {
    for (let row = 0; row < table.rows; row++) {
      for (let column = 0; column < table.columns; column++) weights[table.at(row, column)] = weightOf(row, column);
    }
  };
  guess(Terms.SPAN_SCORE, (_, step) => {
    const score = 2 ** (step / Terms.STEPS_PER_DOUBLING);
    return 3.5 * Math.log(Math.min(score, 70) / 30) + 2 * Math.log(Math.max(score, 70) / 70);
  });
  guess(Terms.SHAPE, (laid) => (laid === RACK_SIZE ? 0 : -0.4 * Math.max(0, laid - 3) ** 1.3));
  guess(Terms.RUN_LENGTH, (extraLength) => -1.2 * Math.min(extraLength, 3));
  guess(Terms.RUN_GAP, () => -1.5);
  guess(Terms.HOOK_CHANCE, (_, chance) => Math.min(0, 0.6 * (chance - 7)));
  guess(Terms.SCALE, () => Math.log(4));
  return weights;
}

/** With no value for any tile, the first round plays for score. */
export function firstWeights({ boards }: Rules): Weights {
  const blank = { stages: STAGE_BAGS.map(() => zeros(RACK_TERM_COUNT)), timing: zeros(TIMED_BAGS + 1) };
  return {
    racks: Object.fromEntries(boards.map(({ size }) => [size, blank])),
    threats: guessThreats(),
    prospects: Object.fromEntries(boards.map(({ size }) => [size, NO_PROSPECTS])),
    outlook: zeros(OUTLOOK_TERM_COUNT),
  };
}
