import { type Action, formatAction } from '@/game/move';
import { placementProblem } from '@/game/placement';
import type { Problem } from '@/game/problem';
import type { GameRecord, Rating } from '@/game/record';
import { entriesToReview, type ReviewedEntry, turnToRate } from '@/game/review';
import { scorePlay } from '@/game/scorer';
import { bagSize, MOST_BAG_FOR_EVERY_DRAW } from '@/game/unseen';
import type { RateResult } from '@/protocol/rating';
import type { RememberedGame } from '@/protocol/remembered-game';
import { rememberLast } from '@/utils/memo';
import { inScope } from '@/utils/scoped';
import type { RatingQuestion } from './answers';
import { adviceFor, type MadeMove } from './games/last-move';
import { ratingByAdvice, ratingByEngine, ratingKey } from './games/rating';
import { recordOf } from './games/record';
import { gameById, gameOnScreen } from './memory';
import { situationOf } from './situation';
import { isWatched, type SessionState } from './state';

const ENDGAME_MS = 2000;

/** A move is rated by the ranking that the player had before them in that position, or else by `ranking`. */
function questionAbout(
  { answers }: SessionState,
  game: RememberedGame | undefined,
  { position, action }: MadeMove,
  ranking: Rating['ranking'],
  gameId: string | null,
): RatingQuestion {
  const advice = game && adviceFor(game, position);
  // A player who saw only the instant list is not held to the endgame solver's verdict.
  const ms = ratingByAdvice(advice, action) || (advice && !advice.analysis) ? 0 : ENDGAME_MS;
  const how = { ranking: advice?.ranking ?? ranking, ms, uncertain: game !== undefined && game.unsure.length > 0 };
  const scope = JSON.stringify([answers.round, gameId, position, action]);
  return { kind: 'rating', key: scope + JSON.stringify(how), scope, query: { position, action, ...how }, gameId };
}

/** What the panel showed in that position counts before what the engine says now. */
export function ratingFrom(
  game: RememberedGame | undefined,
  { position, action }: MadeMove,
  result: RateResult,
): Rating {
  const advice = game && adviceFor(game, position);
  return ratingByAdvice(advice, action) ?? ratingByEngine(advice, result, bagSize(position) <= MOST_BAG_FOR_EVERY_DRAW);
}

/** A move that was made is rated once, and its game keeps the rating. */
export function ratingOf({ answers }: SessionState, game: RememberedGame, move: MadeMove): Rating | undefined {
  const key = ratingKey(move.position, move.action);
  return game.ratings[key] ?? inScope(answers.ratings, game.id)?.[key];
}

const questionAboutMade = (state: SessionState, game: RememberedGame, move: MadeMove): RatingQuestion =>
  questionAbout(state, game, move, state.preferences.settings.ranking, game.id);

/** The last move of a finished game is left to its review. */
export function lastMoveQuestionOf(state: SessionState): RatingQuestion | undefined {
  const { lastMove, standing } = situationOf(state);
  const game = gameOnScreen(state);
  if (!game || !lastMove || standing.isOver || ratingOf(state, game, lastMove)) return undefined;
  return questionAboutMade(state, game, lastMove);
}

/** The tiles that the player has laid and not submitted. */
export type LaidPlay =
  | { readonly problem: Problem; readonly question?: undefined }
  | {
      readonly problem: null;
      readonly action: Action & { readonly kind: 'play' };
      readonly question?: RatingQuestion;
      readonly rating?: Rating;
      readonly unknownWords: readonly string[];
      readonly error?: string;
    };

export function laidPlayOf(state: SessionState): LaidPlay | null {
  const { answers, preferences, secondTry } = state;
  const { position, unsubmitted: tiles } = situationOf(state);
  if (!position || tiles.length === 0) return null;
  const problem = placementProblem(position.board, position.rack, tiles);
  if (problem) return { problem };

  const action = { kind: 'play', tiles, score: scorePlay(position, tiles).score } as const;
  const game = secondTry ? undefined : gameOnScreen(state);
  const question = questionAbout(
    state,
    game,
    { position, action },
    (secondTry?.rating ?? preferences.settings).ranking,
    null,
  );
  const result = inScope(answers.laid, question.scope);
  const rating = result && ratingFrom(game, { position, action }, result);
  const isTarget = secondTry !== null && formatAction(secondTry.rating.best) === formatAction(action);
  return {
    problem: null,
    action,
    question: result?.key === question.key ? undefined : question,
    rating: rating && isTarget ? { ...rating, loss: 0 } : rating,
    unknownWords: result?.unknownWords ?? [],
    error: answers.failures[question.key],
  };
}

export interface Review {
  readonly record: GameRecord;
  /** As far as the review has come. */
  readonly entries: readonly ReviewedEntry[];
  /** About the turn that comes next. The review is done without one. */
  readonly question?: RatingQuestion;
  readonly error?: string;
}

const unratedReviewOf = rememberLast((game: RememberedGame): Review => {
  const record = recordOf(game);
  return { record, entries: entriesToReview(record) };
});

/** The review of the game that is open among the games, or of a finished one on screen. Its turns are rated in order. */
export function reviewOf(state: SessionState): Review | null {
  const isFinished = isWatched(state) && situationOf(state).standing.isOver;
  const game = state.view === 'games' ? gameById(state, state.openGameId) : isFinished && gameOnScreen(state);
  if (!game) return null;
  const { record, entries: all } = unratedReviewOf(game);
  const entries: ReviewedEntry[] = [];
  for (const entry of all) {
    const move = turnToRate(record, entry);
    const rating = move ? ratingOf(state, game, move) : entry.rating;
    if (move && !rating) {
      const question = questionAboutMade(state, game, move);
      return { record, entries, question, error: state.answers.failures[question.key] };
    }
    entries.push({ ...entry, rating: rating ?? null });
  }
  return { record, entries };
}
