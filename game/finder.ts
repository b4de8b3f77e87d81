import type { NamesRules } from './rules';

/** The word finder's question, after its two fields are understood. */
export interface FinderQuery extends NamesRules {
  /** Capitals and `?`. */
  readonly rack: string;
  /** Capitals and `.`. */
  readonly line: string;
  readonly edgeAtStart: boolean;
  readonly edgeAtEnd: boolean;
}

export interface FinderView {
  readonly sort: 'score' | 'length' | 'alphabet';
  readonly limit: number;
  readonly startsWith?: string;
  readonly endsWith?: string;
  readonly contains?: string;
  readonly length?: number;
}

export interface FoundWord {
  readonly word: string;
  readonly score: number;
  /** Where each letter comes from: `r` the rack, `b` the board, `?` a blank. */
  readonly sources: string;
  /** The word is not sure, so the game may refuse it. */
  readonly doubtful: boolean;
}

export interface FoundWords {
  /** The list holds at most the view's `limit` of words. */
  readonly words: readonly FoundWord[];
  /** How many words pass the view's filters. */
  readonly total: number;
}
