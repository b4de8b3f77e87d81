import type { Action } from '@/game/move';
import { placementProblem } from '@/game/placement';
import type { Position } from '@/game/position';
import type { Problem } from '@/game/problem';
import type { Rating } from '@/game/record';
import { scorePlay } from '@/game/scorer';
import { bagSize, MOST_BAG_FOR_EVERY_DRAW } from '@/game/unseen';
import type { RateResult } from '@/protocol/rating';
import type { RememberedGame, ShownAdvice } from '@/protocol/remembered-game';
import { inScope } from '@/utils/scoped';
import type { RatingQuestion } from './answers';
import { type MadeMove, seenAs } from './games/last-move';
import { ratingByAdvice, ratingByEngine, ratingKey } from './games/rating';
import { markingOf, marksMoves } from './help';
import { gameOnScreen } from './memory';
import { situationOf } from './situation';
import type { SessionState } from './state';

/** How long the solver may take to rate one turn near the game's end. */
const RATING_MS = 2000;

/** Whether the move forms a word that the player has removed since it was called the best. */
function formsRemovedWord({ preferences }: SessionState, position: Position, best: Action): boolean {
  return (
    best.kind === 'play' &&
    scorePlay(position, best.tiles).words.some(({ word }) => preferences.choices[position.rules].removed.includes(word))
  );
}

/** What the panel advised in a position, as far as it still holds. */
function standingAdvice(
  state: SessionState,
  position: Position,
  advice: ShownAdvice | undefined,
): ShownAdvice | undefined {
  return advice?.analysis && formsRemovedWord(state, position, advice.analysis.best)
    ? { ...advice, analysis: undefined }
    : advice;
}

export const isUncertain = ({ unsure, positions }: RememberedGame): boolean =>
  unsure.length > 0 || positions.at(-1)?.isUnscored === true;

/** The rating that follows from what the panel showed in that position, if any does. */
export const ratingShown = (state: SessionState, game: RememberedGame, { position, action }: MadeMove): Rating | null =>
  ratingByAdvice(standingAdvice(state, position, seenAs(game, position)?.advice), action);

/** A move is rated by the ranking that the player had before them in that position, or else by their help's. */
function questionAbout(
  state: SessionState,
  game: RememberedGame | undefined,
  { position, action, scorelessTurns }: MadeMove,
  gameId: string | null,
): RatingQuestion {
  const advice = game && seenAs(game, position)?.advice;
  // A player who saw only the instant list is not held to the endgame solver's verdict.
  const ms =
    ratingByAdvice(standingAdvice(state, position, advice), action) || (advice && !advice.analysis) ? 0 : RATING_MS;
  const uncertain = game !== undefined && isUncertain(game);
  const how = { ranking: advice?.ranking ?? markingOf(state), ms, uncertain, scorelessTurns };
  const scope = JSON.stringify([state.answers.round, gameId, position, action]);
  return { kind: 'rating', key: scope + JSON.stringify(how), scope, query: { position, action, ...how }, gameId };
}

/** What the panel showed in that position counts before what the engine says now. */
export function ratingFrom(
  state: SessionState,
  game: RememberedGame | undefined,
  { position, action }: Pick<MadeMove, 'position' | 'action'>,
  result: RateResult,
): Rating {
  const advice = standingAdvice(state, position, game && seenAs(game, position)?.advice);
  return ratingByAdvice(advice, action) ?? ratingByEngine(advice, result, bagSize(position) <= MOST_BAG_FOR_EVERY_DRAW);
}

/** A rating is made once, and made again only if it would teach a word that the player has removed. */
export function standingRating(
  state: SessionState,
  position: Position,
  rating: Rating | null | undefined,
): Rating | undefined {
  return rating && !(rating.loss > 0 && formsRemovedWord(state, position, rating.best)) ? rating : undefined;
}

export function ratingOf(state: SessionState, game: RememberedGame, move: MadeMove): Rating | undefined {
  const key = ratingKey(move.position, move.action);
  return standingRating(state, move.position, game.ratings[key]);
}

/** A swap that drew its own tiles again looks like a pass, and so does a play that the game took back. */
export function mayBeNoPass(game: RememberedGame, { position, action }: MadeMove): boolean {
  const seen = action.kind === 'pass' ? seenAs(game, position) : undefined;
  return seen?.laid !== undefined || ratingByAdvice(seen?.advice, { kind: 'swap', tiles: '' })?.loss === 0;
}

/** The last move of a finished game is left to its review. */
export function lastMoveQuestionOf(state: SessionState): RatingQuestion | undefined {
  const { lastMove, standing } = situationOf(state);
  const game = gameOnScreen(state);
  if (!game || !lastMove || standing.isOver || !marksMoves(state)) return undefined;
  const needsRating = !ratingOf(state, game, lastMove) && !mayBeNoPass(game, lastMove);
  return needsRating ? questionAbout(state, game, lastMove, game.id) : undefined;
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
  const { answers } = state;
  const { position, scorelessTurns, unsubmitted: tiles } = situationOf(state);
  if (!position || tiles.length === 0) return null;
  const problem = placementProblem(position.board, position.rack, tiles);
  if (problem) return { problem };

  const action = { kind: 'play', tiles, score: scorePlay(position, tiles).score } as const;
  const game = gameOnScreen(state);
  const question = questionAbout(state, game, { position, action, scorelessTurns }, null);
  const result = inScope(answers.laid, question.scope);
  // The game would refuse a word that the dictionary lacks, so it has no place among the plays.
  const rating = result?.unknownWords.length === 0 ? ratingFrom(state, game, { position, action }, result) : undefined;
  return {
    problem: null,
    action,
    question: result?.key === question.key ? undefined : question,
    rating,
    unknownWords: result?.unknownWords ?? [],
    error: answers.failures[question.key],
  };
}
