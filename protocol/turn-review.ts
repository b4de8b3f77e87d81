import type { Action } from '@/game/move';
import type { Rating } from '@/game/record';
import type { Suggestion } from './advice';
import type { RateQuery } from './rating';

export interface ReviewQuery extends RateQuery {
  /** How long a costly turn may be checked. With 0 nothing is checked. */
  readonly ms: number;
  /** A rating that the turn has already. It stands unless it is costly and has not been checked. */
  readonly known?: Rating;
  /** The tiles that the player held before the draw that gave this rack, where that is known. */
  readonly keptBefore?: string;
}

export interface ReviewedAction extends Suggestion {
  /** With an empty bag, where points were lost: the turns that follow, the opponent's first. */
  readonly line?: readonly Action[];
}

/** All that a review needs to say why a turn was worse than the best. */
export interface TurnReview {
  readonly rating: Rating;
  readonly played: ReviewedAction;
  readonly best: ReviewedAction;
  /** The best play of everyday words, where `best` needs a rare one and points were lost. */
  readonly everyday?: Suggestion;
  /** By how many points the rack is better than the mean of those that could have been drawn. */
  readonly luck?: number;
}
