import type { Suggestion } from '@/protocol/advice';

/** How the instant ranking values the listed plays of one position. */
export interface PlayValues {
  /** A quick guess at a play's equity, which chooses the plays that are valued in full. */
  guess(move: number): number;
  /** A play's equity is its score plus these two. */
  partsOf(move: number): Pick<Suggestion, 'keptValue' | 'boardValue' | 'opens' | 'blocks'>;
  /** The `count` best of the plays with their equities, best first. */
  best(plays: readonly number[], count: number): { move: number; equity: number }[];
  /** The equity of swapping all but each subset of the rack, and of passing with all of it. */
  noPlayValues(): Float64Array;
}
