/** How a search of some effort errs against a deep one, at the first turn with an empty bag. */
export interface ShortSearch {
  readonly effort: number;
  /** It misses more of the mover's good turns than of the other player's, who has fewer tiles. */
  readonly shortfall: number;
  readonly deviation: number;
}

export const QUICK_SEARCH: ShortSearch = { effort: 1, shortfall: 5, deviation: 12 };
/** This takes about 1.6 times as long. */
export const CAREFUL_SEARCH: ShortSearch = { effort: 2, shortfall: 2, deviation: 7 };
/** The standard deviation of a value that a longer search has not proved. */
export const UNPROVED_DEVIATION = 4.5;
