import fitted from './weights.generated.json';

export interface RackWeights {
  /** For each of `STAGE_BAGS`, a weight for each rack term. */
  readonly stages: readonly (readonly number[])[];
  /** What is still to be won, apart from the rack, by a player who leaves 0, 1, 2... tiles in the bag. The last stands for any more. */
  readonly timing: readonly number[];
}

export interface Weights {
  /** By the board's size. */
  readonly racks: Readonly<Record<string, RackWeights>>;
  /** The logarithm of each threat factor. */
  readonly threats: readonly number[];
}

/** Written by `npm run train:strategy`. */
export const FITTED_WEIGHTS: Weights = fitted;
