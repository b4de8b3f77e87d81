import type { Position } from '@/game/position';
import type { Negamax } from './negamax';
import { UNBOUNDED } from './ply';

/** What every request of one long search brings, so that a restarted worker loses only its tables. */
export interface Slice {
  readonly position: Position;
  readonly scorelessTurns: number;
  /** Tells the worker's tables which entries belong to the search under way. */
  readonly searchId: number;
  readonly ms: number;
}

/** Asks for a value, where it lies between `floor` and `ceiling`. Beyond them, a bound is enough. */
export interface Probe {
  readonly effort: number;
  readonly guess: number;
  readonly floor: number;
  readonly ceiling: number;
}

export interface Finding {
  readonly value: number;
  /** What is proved of the value. It is exact where the two are equal. */
  readonly lower: number;
  readonly upper: number;
}

export const exactly = (value: number): Finding => ({ value, lower: value, upper: value });
export const estimated = (value: number): Finding => ({ value, lower: -UNBOUNDED, upper: UNBOUNDED });
export const isExact = ({ lower, upper }: Finding): boolean => lower === upper;

/**
 * Closes in on the value from the guess with null windows, which are far quicker than one wide window. Returns undefined
 * when the slice ends first.
 */
export function runProbe(
  negamax: Negamax,
  { effort, guess, floor, ceiling }: Probe,
  search: (effort: number, alpha: number, beta: number) => number,
): Finding | undefined {
  let [lower, upper] = [-UNBOUNDED, UNBOUNDED];
  // These bounds take in estimates too. They only ever narrow, so estimates that disagree cannot keep the loop going.
  let [least, most] = [-UNBOUNDED, UNBOUNDED];
  // A greedy playout is one line, whatever the window.
  const isWide = effort === 0 && floor === -UNBOUNDED;
  for (let target = guess; ; ) {
    const beta = isWide ? ceiling : Math.max(Math.max(floor, least) + 1, Math.min(target, ceiling, most));
    const alpha = isWide ? floor : beta - 1;
    const value = search(effort, alpha, beta);
    if (negamax.isInterrupted) return undefined;
    if (negamax.isProved && value > alpha) lower = Math.max(lower, value);
    if (negamax.isProved && value < beta) upper = Math.min(upper, value);
    if (value > alpha) least = value;
    if (value < beta) most = value;
    if (least >= most || most <= floor || least >= ceiling)
      return { value: Math.max(lower, Math.min(upper, value)), lower, upper };
    target = value < beta ? most : least + 1;
  }
}
