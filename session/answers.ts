import type { AdviceQuery, Analysis, AnalysisQuery, Ranking } from '@/protocol/advice';
import type { NoticedAdvice } from '@/protocol/engine-client';
import type { RateQuery, RateResult } from '@/protocol/rating';
import type { ReviewQuery, TurnReview } from '@/protocol/turn-review';
import type { Scoped } from '@/utils/scoped';

/** An answer stays on show while its scope lasts, until the answer to a later question of that scope arrives. */
interface ScopedQuestion {
  readonly key: string;
  readonly scope: string;
}

export interface AdviceQuestion extends ScopedQuestion {
  readonly kind: 'advice' | 'narrowedAdvice' | 'goalAdvice';
  readonly query: AdviceQuery;
}

export interface LookAheadQuestion {
  readonly kind: 'lookAhead';
  readonly key: string;
  readonly query: AnalysisQuery;
}

export interface RatingQuestion extends ScopedQuestion {
  readonly kind: 'rating';
  readonly query: RateQuery;
  /** The game that keeps the rating. Null for tiles that are only laid. */
  readonly gameId: string | null;
}

export interface ReviewQuestion {
  readonly kind: 'review';
  readonly key: string;
  readonly query: ReviewQuery;
  readonly gameId: string;
  /** Where the answer goes in `Answers.reviews`. */
  readonly turnKey: string;
}

interface WordCheckQuestion {
  readonly kind: 'wordCheck';
  readonly key: string;
  readonly words: readonly string[];
  readonly gameId: string;
}

/** What the session needs of the engine. Questions with one key have one answer. */
export type Question = AdviceQuestion | LookAheadQuestion | RatingQuestion | ReviewQuestion | WordCheckQuestion;

export interface AdviceAnswer extends NoticedAdvice {
  readonly key: string;
  readonly ranking: Ranking;
}

/** The engine's latest answer of each kind. */
export interface Answers {
  /** Goes up whenever all must be asked again: with other words, or a fresh engine. */
  readonly round: number;
  readonly advice?: Scoped<AdviceAnswer>;
  readonly narrowedAdvice?: Scoped<AdviceAnswer>;
  readonly goalAdvice?: Scoped<AdviceAnswer>;
  /** The scope of the advice that a view has last painted. */
  readonly paintedScope?: string;
  readonly lookAhead?: {
    readonly key: string;
    readonly analysis: Analysis;
    readonly isFinished: boolean;
    /** It has another order, which waits until the player leaves the list or asks for it. */
    readonly isHeldBack: boolean;
  };
  readonly laid?: Scoped<RateResult & { readonly key: string }>;
  /** By `ReviewQuestion.turnKey`. */
  readonly reviews: Readonly<Record<string, TurnReview>>;
  /** Why each question failed, by its key. It is not asked again in this round. */
  readonly failures: Readonly<Record<string, string>>;
}

export const NO_ANSWERS: Answers = { round: 0, reviews: {}, failures: {} };
