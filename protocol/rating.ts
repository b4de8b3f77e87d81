import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import type { Rating } from '@/game/record';

export interface RateQuery {
  readonly position: Position;
  /** A play is scored afresh, so its own score does not matter. A swap of the tiles '' is valued as the best swap. */
  readonly action: Action;
  readonly ranking: Rating['ranking'];
  /** How long the endgame solver may take. With 0 an endgame is rated by equity, as `advise` ranks it. */
  readonly ms: number;
  /** The reading may be wrong, so nothing is reported as exact. */
  readonly uncertain?: boolean;
}

export interface RateResult extends Rating {
  /** The action's score or equity. From the endgame solver, it is the gain in spread to the end of the game. */
  readonly value: number;
  /** The words of the play that the dictionary lacks. */
  readonly unknownWords: string[];
}
