import type { RulesId } from '@/game/rules';
import fitted from './weights.generated.json';

export interface RackWeights {
  /** For each of `STAGE_BAGS`, a weight for each rack term. */
  readonly stages: readonly (readonly number[])[];
  /**
   * The spread that a player can still expect, apart from the rack, after leaving 0, 1, 2... tiles in the bag. The last
   * figure stands for any larger number.
   */
  readonly timing: readonly number[];
}

/** A weight for each term of `prospects.ts`. */
export interface ProspectWeights {
  readonly gain: readonly number[];
  readonly deviation: readonly number[];
}

export interface Weights {
  /** The rack weights for each size of board. */
  readonly racks: Readonly<Record<string, RackWeights>>;
  /** The logarithm of each threat factor. */
  readonly threats: readonly number[];
  /** For each size of board. */
  readonly prospects: Readonly<Record<string, ProspectWeights>>;
  /** A weight for each outlook term. */
  readonly outlook: readonly number[];
}

export type WeightsByRules = Readonly<Record<RulesId, Weights>>;

/** Written by `npm run train:strategy`. */
export const FITTED_WEIGHTS: WeightsByRules = fitted;
