import type { Action } from '@/game/move';
import type { Rating } from '@/game/record';
import type { AnalysisQuery } from './advice';

export interface RateQuery extends AnalysisQuery {
  /** A play is scored afresh, so its own score does not matter. A swap of the tiles '' is valued as the best swap. */
  readonly action: Action;
  readonly ranking: Rating['ranking'];
  /** How long the search may take with up to two tiles in the bag. With 0 the turn is rated as `advise` ranks it. */
  readonly ms: number;
}

export interface RateResult extends Rating {
  /** The action's score or equity. From the endgame solver, it is the gain in spread to the end of the game. */
  readonly value: number;
  /** With tiles in the bag: `value` is the mean of a proof for every draw. The best turn is not proved to be so. */
  readonly isMeanProved?: true;
  /** The words of the play that the dictionary lacks. */
  readonly unknownWords: string[];
}
