import type { Square } from '@/game/board';
import type { Action, SeenTurn } from '@/game/move';
import type { Position } from '@/game/position';
import type { Outcome, Prospect } from '@/game/win-chance';

/**
 * `everyday` and `close` list good words: plays with different main words, each forming only everyday words. A rare
 * word or a swap is listed only where no such play makes 10 points. `close` keeps the game near level, and needs the
 * scores.
 */
export type Ranking = 'equity' | 'score' | 'length' | 'everyday' | 'close';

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
  /** Of every word formed. */
  readonly everydayOnly?: boolean;
  readonly leastScore?: number;
  /** A tile is laid on a triple word square. */
  readonly tripleWord?: boolean;
}

export interface AdviceQuery {
  readonly position: Position;
  readonly ranking: Ranking;
  readonly limit: number;
  readonly filter?: MoveFilter;
  /**
   * How many passes and swaps in a row came just before. By equity, a pass that is sure to win the game comes first.
   * One that would end it otherwise is a last resort.
   */
  readonly scorelessTurns?: number;
}

export interface Suggestion {
  readonly action: Action;
  /** The score plus `keptValue` plus `boardValue`. */
  readonly equity: number;
  /** What the tiles kept are worth, in points. */
  readonly keptValue: number;
  /**
   * What the board after the play is worth, in points: negative where it opens good squares. With an empty
   * bag, it is what the turns that follow add.
   */
  readonly boardValue: number;
  /** What this turn and the rest of the game are expected to bring. */
  readonly prospect: Prospect;
  /** The best word premium that the play newly puts in the opponent's reach, or takes out of it. */
  readonly opens?: string;
  readonly blocks?: string;
  /** Where the premiums that `opens` names are. */
  readonly openedSquares?: readonly Square[];
  /** Words of this play that are not sure, as main or cross words. */
  readonly doubtfulWords: readonly string[];
  /** Words of this play that are not everyday words, as main or cross words. */
  readonly rareWords: readonly string[];
}

export interface Advice {
  /** Best first, at most `limit`. Swaps and the pass never appear when ranking by score or length. */
  readonly suggestions: readonly Suggestion[];
  /** The top-scoring play that passes the filter. In a list of good words, it is the top everyday one. */
  readonly topScoring: Suggestion | null;
  /** The best play that passes the filter and forms only sure words. */
  readonly bestSure: Suggestion | null;
  readonly hasMore: boolean;
  /** Words on the board that the dictionary lacks. */
  readonly unknownWords: readonly string[];
  /** Words on the board that are not yet sure. */
  readonly wordsToLearn: readonly string[];
  readonly stuckTiles: StuckTiles;
  /** What the rest of the game brings if it is the opponent's turn. There is none with an empty bag. */
  readonly waitingProspect?: Prospect;
}

/**
 * The kinds of tile that no play can lay on the board as it is. Both are empty until the bag runs low, and
 * always where leftover tiles cost nothing.
 */
export interface StuckTiles {
  readonly mine: string;
  /** These have no play from any rack that the opponent may hold. */
  readonly unseen: string;
}

export interface AnalysisQuery {
  readonly position: Position;
  readonly ms: number;
  /** The reading may be wrong, so nothing is reported as exact. */
  readonly uncertain?: boolean;
  /** How many passes and swaps in a row came just before. None are assumed unless it is given. */
  readonly scorelessTurns?: number;
  /** The opponent's last turn, which hints at the tiles that they kept. One that does not fit is ignored. */
  readonly theirTurn?: SeenTurn;
}

export type { Outcome };

/** How a turn fares where the bag holds certain tiles. */
export interface DrawResult {
  readonly bag: string;
  /** How many of the equally likely draws this stands for. */
  readonly ways: number;
  /** The gain in spread to the game's end. */
  readonly value: number;
}

export interface RatedMove extends Suggestion {
  /** The expected gain in spread; in an endgame, to the game's end. */
  readonly value: number;
  /** From 0 to 1, where the scores are known. */
  readonly winChance?: number;
  /** From look-ahead: how far this is behind the best by what they are ranked by, in points, and how sure that is. */
  readonly behind?: { readonly points: number; readonly error: number };
  /** `value` is proved. With tiles in the bag, it is then the mean of a proof for every draw. */
  readonly exact: boolean;
  /** For an endgame's first move: how the game is proved to end. This is often known long before the margin. */
  readonly outcome?: Outcome;
  /** With a tile or two in the bag: every draw, unless the move dropped out on a sample of them. */
  readonly draws?: readonly DrawResult[];
  /** In an endgame: the turns that follow this one, the opponent's first. */
  readonly line?: readonly Action[];
  /** In an endgame: the words of this turn and of `line` that are not sure. */
  readonly doubtfulInLine?: readonly string[];
}

/** What the opponent's last turn suggests of one kind of tile. */
export interface Hunch {
  readonly tile: string;
  readonly isHeld: boolean;
  /** That it is right, from 0 to 1. */
  readonly chance: number;
}

/** The result of look-ahead or of the endgame solver, so far or in the end. */
export interface Analysis {
  readonly method: 'look-ahead' | 'pre-endgame' | 'endgame';
  /** Best first. */
  readonly ratedMoves: readonly RatedMove[];
  /** From look-ahead, the most telling first. */
  readonly hunches?: readonly Hunch[];
  /** From 0 to 1. */
  readonly progress: number;
}
