import type { Suggestion } from '@/protocol/advice';

/** How the instant ranking values the listed plays of one position. */
export interface PlayValues {
  /** A quick guess at a play's equity, which chooses the plays that are valued in full. */
  guess(move: number): number;
  /** A play's equity is its score plus these two. */
  partsOf(move: number): Pick<Suggestion, 'keptValue' | 'boardValue' | 'opens' | 'openedSquares' | 'blocks'>;
  /** The `count` best of the plays with their equities, best first. */
  best(plays: readonly number[], count: number): { move: number; equity: number }[];
  /** The equity of swapping all but each subset of the rack, and of passing with all of it. */
  noPlayValues(): Float64Array;
}

export type Rank = (move: number) => number;

/** Returns the `count` moves of highest rank, best first, without sorting all the rest. */
export function topRanked(moves: readonly number[], rank: Rank, count: number): number[] {
  const ranks = new Float64Array(moves.length);
  for (let index = 0; index < moves.length; index++) ranks[index] = rank(moves[index]);
  const least = count < moves.length ? ranks.slice().sort()[moves.length - count] : Number.NEGATIVE_INFINITY;
  const top: number[] = [];
  for (let index = 0; index < moves.length; index++) if (ranks[index] >= least) top.push(index);
  return top
    .sort((a, b) => ranks[b] - ranks[a])
    .slice(0, count)
    .map((index) => moves[index]);
}
