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
 * Searches in a narrow window around the guess, which is far quicker where the guess holds, and widens it where not.
 * Returns undefined when the slice ends first.
 */
export function runProbe(
  negamax: Negamax,
  { effort, guess, floor, ceiling }: Probe,
  search: (effort: number, alpha: number, beta: number) => number,
): Finding | undefined {
  // Each side of the window only ever widens, so that estimates which disagree cannot keep the loop going.
  let alpha = effort === 0 ? floor : Math.max(floor, Math.min(guess, ceiling) - 1);
  let beta = effort === 0 && floor === -UNBOUNDED ? ceiling : Math.min(ceiling, Math.max(guess, floor) + 1);
  let [lower, upper] = [-UNBOUNDED, UNBOUNDED];
  for (;;) {
    const value = search(effort, alpha, beta);
    if (negamax.isInterrupted) return undefined;
    if (negamax.isProved && value > alpha) lower = Math.max(lower, value);
    if (negamax.isProved && value < beta) upper = Math.min(upper, value);
    const isOpen = lower < upper;
    if (isOpen && value <= alpha && value > floor) [alpha, beta] = [floor, Math.min(beta, upper + 1)];
    else if (isOpen && value >= beta && value < ceiling) [alpha, beta] = [Math.max(alpha, lower - 1), ceiling];
    else return { value: Math.max(lower, Math.min(upper, value)), lower, upper };
  }
}
