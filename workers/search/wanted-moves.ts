import type { AnagramIndex } from './anagram-index';
import { SUBSET_COUNT } from './rack';

const NO_KEPT_VALUES = new Float64Array(SUBSET_COUNT);

/**
 * Which moves a search must deliver. A move's value is its score plus the value of the tiles that it keeps. Pruning
 * assumes that it never pays to spend a blank where the real tile is at hand.
 */
export interface WantedMoves {
  /** The value of keeping each subset of the rack. */
  readonly keptValues: Float64Array;
  /** Moves this far below the best value, or further, may be left out. */
  readonly margin: number;
  /** Moves whose value is no more than this are left out. */
  readonly floor?: number;
  /** A mask of the lanes to search. It is all of them unless given. */
  readonly lanes?: number;
  /** An index of the graph's words. It speeds up a search with a small margin, and changes only the order of the moves. */
  readonly anagrams?: AnagramIndex;
}

export const ALL_MOVES: WantedMoves = { keptValues: NO_KEPT_VALUES, margin: Number.POSITIVE_INFINITY };
export const TOP_SCORE: WantedMoves = { keptValues: NO_KEPT_VALUES, margin: 0 };
