import type { Analysis } from '@/protocol/advice';
import type { NoticedAdvice } from '@/protocol/engine-client';
import type { RateResult } from '@/protocol/rating';
import type { TurnReview } from '@/protocol/turn-review';
import {
  type AdviceQuestion,
  type Answers,
  type LookAheadQuestion,
  NO_ANSWERS,
  type RatingQuestion,
  type ReviewQuestion,
} from './answers';
import { ratingKey } from './games/rating';
import { wantedListOf } from './list';
import { isFarEnough } from './look-ahead';
import { gameById } from './memory';
import { withRating, withShownAdvice } from './notes';
import { changesOrder, shownAdviceOf } from './plays';
import { ratingFrom } from './ratings';
import type { SessionState } from './state';

/** The engine's answers, and what becomes of them on screen. */
export type AnswerEvent =
  | { readonly type: 'advised'; readonly question: AdviceQuestion; readonly advice: NoticedAdvice }
  | {
      readonly type: 'lookedAhead';
      readonly question: LookAheadQuestion;
      readonly analysis: Analysis;
      readonly isLast: boolean;
    }
  | { readonly type: 'rated'; readonly question: RatingQuestion; readonly result: RateResult }
  | { readonly type: 'reviewed'; readonly question: ReviewQuestion; readonly review: TurnReview }
  | { readonly type: 'questionFailed'; readonly key: string; readonly error: string }
  | { readonly type: 'engineRestarted' }
  /** A view has painted the advice of this scope where the player can see it. */
  | { readonly type: 'adviceShown'; readonly scope: string }
  | { readonly type: 'listHeld'; readonly isHeld: boolean }
  | { readonly type: 'newOrderAccepted' };

export const inNewRound = (state: SessionState): SessionState => ({
  ...state,
  answers: { ...NO_ANSWERS, round: state.answers.round + 1 },
});

const withAnswers = (state: SessionState, change: Partial<Answers>): SessionState => ({
  ...state,
  answers: { ...state.answers, ...change },
});

function withRated(
  state: SessionState,
  { key, scope, query, gameId }: RatingQuestion,
  result: RateResult,
  now: number,
): SessionState {
  const game = gameById(state, gameId);
  if (!game) return withAnswers(state, { laid: { scope, value: { ...result, key } } });
  const rated = { [ratingKey(query.position, query.action)]: ratingFrom(state, game, query, result) };
  return withRating(state, game, rated, now);
}

function withReviewed(state: SessionState, question: ReviewQuestion, review: TurnReview, now: number): SessionState {
  const { gameId, turnKey, query } = question;
  const game = gameById(state, gameId);
  const rated = game
    ? withRating(state, game, { [ratingKey(query.position, query.action)]: review.rating }, now)
    : state;
  return withAnswers(rated, { reviews: { ...state.answers.reviews, [turnKey]: review } });
}

function withNewOrder(state: SessionState): SessionState {
  const { lookAhead } = state.answers;
  return lookAhead?.isHeldBack ? withAnswers(state, { lookAhead: { ...lookAhead, isHeldBack: false } }) : state;
}

export function withAnswerEvent(state: SessionState, event: AnswerEvent, now: number): SessionState {
  const { answers, list } = state;
  switch (event.type) {
    case 'advised': {
      const { kind, key, scope, query } = event.question;
      return withAnswers(state, { [kind]: { scope, value: { ...event.advice, key, ranking: query.ranking } } });
    }
    case 'lookedAhead': {
      const { question, analysis } = event;
      const isFinished = event.isLast || isFarEnough(question, analysis);
      const isHeldBack = list.isHeld === true && changesOrder(state, analysis);
      return withAnswers(state, { lookAhead: { key: question.key, analysis, isFinished, isHeldBack } });
    }
    case 'rated':
      return withRated(state, event.question, event.result, now);
    case 'reviewed':
      return withReviewed(state, event.question, event.review, now);
    case 'questionFailed':
      return withAnswers(state, { failures: { ...answers.failures, [event.key]: event.error } });
    case 'engineRestarted':
      return inNewRound(state);
    case 'adviceShown': {
      if (event.scope !== wantedListOf(state).scope) return state;
      const advice = shownAdviceOf(state);
      const noted = advice ? withShownAdvice(state, advice, now) : state;
      return answers.paintedScope === event.scope ? noted : withAnswers(noted, { paintedScope: event.scope });
    }
    case 'listHeld': {
      if (event.isHeld === Boolean(list.isHeld)) return state;
      const next = { ...state, list: { ...list, isHeld: event.isHeld } };
      return event.isHeld ? next : withNewOrder(next);
    }
    case 'newOrderAccepted':
      return withNewOrder(state);
  }
}
