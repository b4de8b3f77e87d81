import type { Square } from '@/game/board';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';

export type Ranking = 'equity' | 'score' | 'length';

/** Applies to all legal moves, before they are ranked. With any filter, swaps and the pass are left out. */
export interface MoveFilter {
  /** The main word covers this square. */
  readonly square?: Square;
  /** The play uses this rack tile. */
  readonly tile?: string;
  readonly keepBlanks?: boolean;
  /** Of the main word. */
  readonly length?: number;
  /** Capitals that the main word contains. */
  readonly text?: string;
  readonly everydayOnly?: boolean;
}

export interface AdviceQuery {
  readonly position: Position;
  readonly ranking: Ranking;
  readonly limit: number;
  readonly filter?: MoveFilter;
}

export interface Suggestion {
  readonly action: Action;
  /** The score plus `keptValue` plus `boardValue`. */
  readonly equity: number;
  /** What the tiles kept are worth, in points. */
  readonly keptValue: number;
  /** What the board after the play is worth, in points: negative where it opens good squares. */
  readonly boardValue: number;
  /** The best word premium that the play newly puts in the opponent's reach, or takes out of it. */
  readonly opens?: string;
  readonly blocks?: string;
  /** Words of this play that are not sure, as main or cross words. */
  readonly doubtfulWords: readonly string[];
}

export interface Advice {
  /** Best first, at most `limit`. Swaps and the pass appear only when ranking by equity. */
  readonly suggestions: readonly Suggestion[];
  /** The top-scoring play that passes the filter, whatever the ranking. */
  readonly topScoring: Suggestion | null;
  /** The best play that passes the filter and forms only sure words. */
  readonly bestSure: Suggestion | null;
  readonly hasMore: boolean;
  /** Words on the board that the dictionary lacks. */
  readonly unknownWords: readonly string[];
  /** Words on the board that are not yet sure. */
  readonly wordsToLearn: readonly string[];
}

export interface AnalysisQuery {
  readonly position: Position;
  readonly ms: number;
  /** The reading may be wrong, so nothing is reported as exact. */
  readonly uncertain?: boolean;
}

export interface RatedMove extends Suggestion {
  /** The expected gain in spread; in an endgame, to the game's end. */
  readonly value: number;
  /** From 0 to 1, where the scores are known. */
  readonly winChance?: number;
  /** From look-ahead: how far this is behind the best by what they are ranked by, in points, and how sure that is. */
  readonly behind?: { readonly points: number; readonly error: number };
  /** `value` is proved. */
  readonly exact: boolean;
  /** In an endgame: the turns that follow this one, the opponent's first. */
  readonly line?: readonly Action[];
  /** In an endgame: the words of this turn and of `line` that are not sure. */
  readonly doubtfulInLine?: readonly string[];
}

/** The result of look-ahead or of the endgame solver, so far or in the end. */
export interface Analysis {
  readonly method: 'look-ahead' | 'endgame';
  /** Best first. */
  readonly ratedMoves: readonly RatedMove[];
  /** From 0 to 1. */
  readonly progress: number;
}
