// When two turns that the engine has compared can be told apart.

import { scoreOf } from '@/game/move';
import type { Rating } from '@/game/record';
import { NOISE } from '@/game/review';
import type { RatedMove } from './advice';
import type { ComparedTurn } from './comparison';

/** A gain under this many points is never clear. */
export const LEAST_CLEAR_GAIN = 1;
const MOST_LOSS_OF_AN_ANSWER = 5;
/** A mistake is behind by more than this many standard errors. */
const ERRORS_OF_A_MISTAKE = 2;

/** With the scores known, turns are ranked by the chance of winning, which is turned into points. */
export function pointsBehind(move: RatedMove, best: RatedMove): number {
  return move.behind ? move.behind.points - (best.behind?.points ?? 0) : best.value - move.value;
}

/** Of two turns that were played out together, only the one that led has no error. */
const errorBetween = (move: RatedMove, best: RatedMove): number =>
  Math.hypot(move.behind?.error ?? 0, best.behind?.error ?? 0);

export const isClearlyBehind = (move: RatedMove, best: RatedMove): boolean =>
  pointsBehind(move, best) >= Math.max(LEAST_CLEAR_GAIN, errorBetween(move, best));

/** Whether a player who chose `move` made no mistake. */
export function isAboutAsGood(move: RatedMove, best: RatedMove): boolean {
  const noise = Math.max(NOISE, ERRORS_OF_A_MISTAKE * errorBetween(move, best));
  return pointsBehind(move, best) < noise;
}

/** A puzzle that was set by score has no noise. */
export function solvesPuzzle(answer: ComparedTurn, best: ComparedTurn, ranking: Rating['ranking']): boolean {
  if (answer.unknownWords.length > 0) return false;
  if (ranking === 'score') return scoreOf(answer.action) >= scoreOf(best.action);
  // Few playouts make the error large. That must not let a poor play through.
  return isAboutAsGood(answer, best) && best.value - answer.value < MOST_LOSS_OF_AN_ANSWER;
}
