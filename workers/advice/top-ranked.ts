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
