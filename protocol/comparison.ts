import type { Square } from '@/game/board';
import type { Action, Move } from '@/game/move';
import type { AnalysisQuery, RatedMove } from './advice';

export const MOST_COMPARED = 16;

export interface CompareQuery extends AnalysisQuery {
  /** Each must be a turn that can be made, though its words need not be in the dictionary. */
  readonly actions: readonly Action[];
  readonly withReplies?: boolean;
}

export interface HotSquare extends Square {
  /** Of the replies, those that lay a tile here. */
  readonly share: number;
  /** What those replies add to the opponent's mean score. */
  readonly points: number;
}

/** The opponent's next turn, over the racks that they may hold. A swap or a pass scores 0. */
export interface Replies {
  readonly meanScore: number;
  /** That they lay all seven tiles, from 0 to 1. */
  readonly bingoChance: number;
  /** They score this much or more at least one time in ten. */
  readonly highScore: number;
  readonly heat: readonly HotSquare[];
  /** The commonest first. */
  readonly likeliest: readonly { readonly move: Move; readonly share: number }[];
  /** The one that scores most. */
  readonly worst?: Move;
}

/** With an empty bag the opponent's rack is known, so a turn has a `line` and no `replies`. */
export interface ComparedTurn extends RatedMove {
  /** The words of the play that the dictionary lacks. */
  readonly unknownWords: readonly string[];
  readonly replies?: Replies;
}
