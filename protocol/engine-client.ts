import type { FinderQuery, FinderView, FoundWords } from '@/game/finder';
import type { Problem } from '@/game/problem';
import type { Advice, AdviceQuery, Analysis, AnalysisQuery } from './advice';
import type { ComparedTurn, CompareQuery } from './comparison';
import type { PictureResult } from './picture';
import type { RateQuery, RateResult } from './rating';
import type { ReviewQuery, TurnReview } from './turn-review';
import type { Definition, WordChoice, WordStatus } from './words';

/** Each request names its own words, so no change of dictionary can leave an answer stale. */
interface EngineRequest<Query> {
  readonly query: Query;
  readonly choice: WordChoice;
}

/** A dictionary that fell back says so with all advice that rests on it. */
export interface NoticedAdvice extends Advice {
  readonly notices: readonly Problem[];
}

/** Answers questions about words and plays. */
export interface SearchService {
  advise(request: EngineRequest<AdviceQuery>): Promise<NoticedAdvice>;
  /** Reports analyses as they improve, and resolves with the last. The signal stops the search. */
  lookAhead(
    request: EngineRequest<AnalysisQuery>,
    onProgress: (analysis: Analysis) => void,
    signal: AbortSignal,
  ): Promise<Analysis>;
  rate(request: EngineRequest<RateQuery>): Promise<RateResult>;
  compare(request: EngineRequest<CompareQuery>): Promise<ComparedTurn[]>;
  review(request: EngineRequest<ReviewQuery>): Promise<TurnReview>;
  findWords(request: EngineRequest<FinderQuery> & { readonly view: FinderView }): Promise<FoundWords>;
  checkWord(request: EngineRequest<string>): Promise<WordStatus>;
  listTwoLetterWords(choice: WordChoice): Promise<readonly string[]>;
  /** Whether any built-in dictionary has each word. */
  checkWords(words: readonly string[]): Promise<Record<string, boolean>>;
  define(word: string): Promise<Definition | null>;
}

/** The engine, as the session and the views know it. */
export interface EngineClient extends SearchService {
  readPicture(file: Blob): Promise<PictureResult>;
  /** Keeps the engine running until the signal aborts. */
  hold(signal: AbortSignal): void;
  /** The next request meets a fresh engine. */
  restart(): Promise<void>;
}
