import { maskOf } from '../search/rack';

/** For each shard, a mask of the first letters of the main words that it owns. `npm run bench` shows their balance. */
export const SHARD_LETTERS: readonly number[] = ['ABCD', 'EFGHIJKL', 'MNOPQR', 'STUVWXYZ'].map(maskOf);
