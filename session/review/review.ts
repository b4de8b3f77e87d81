// A game's turns are reviewed one by one, in order. Each answer holds a rating, which the game keeps, and the facts
// that explain it, which are quick to find again and so last only as long as the session.

import type { GameRecord, Rating } from '@/game/record';
import { entriesToReview, type ReviewedEntry, type TurnToReview, turnToReview } from '@/game/review';
import type { RememberedGame } from '@/protocol/remembered-game';
import type { TurnReview } from '@/protocol/turn-review';
import { hashOf } from '@/utils/hash';
import type { ReviewQuestion } from '../answers';
import { seenAs } from '../games/last-move';
import { recordOf } from '../games/record';
import { markingOf } from '../help';
import { gameById } from '../memory';
import { isUncertain, mayBeNoPass, ratingOf, ratingShown, standingRating } from '../ratings';
import type { SessionState } from '../state';

/** The playouts of one turn seldom need this long. The solver may. */
const CHECK_MS = 1500;

export interface GameEntry extends ReviewedEntry {
  /** Null where the entry can have no rating. */
  readonly turn: TurnToReview | null;
  /** Stands for the game, the position and the action. */
  readonly key: string;
  readonly review?: TurnReview;
}

export interface Review {
  readonly gameId: string;
  readonly record: GameRecord;
  /** All of them. Those that the review has not reached have no `review`. */
  readonly entries: readonly GameEntry[];
  /** The index of the entry that is being reviewed. The review is done without one. */
  readonly next?: number;
  readonly question?: ReviewQuestion;
  readonly error?: string;
}

const unreviewed = new WeakMap<RememberedGame, Review>();

export function unreviewedGame(game: RememberedGame): Review {
  const known = unreviewed.get(game);
  if (known) return known;
  const record = recordOf(game);
  const entries = entriesToReview(record).map((entry) => {
    const turn = turnToReview(entry);
    return { ...entry, turn, key: hashOf([game.id, turn]) };
  });
  const review = { gameId: game.id, record, entries };
  unreviewed.set(game, review);
  return review;
}

/** What a turn is rated so far. A game keeps only so many ratings, so the session's own answers count first. */
export function ratingSoFar(state: SessionState, game: RememberedGame, entry: GameEntry): Rating | undefined {
  const { turn, key, rating } = entry;
  if (!turn) return undefined;
  return (
    state.answers.reviews[key]?.rating ?? ratingOf(state, game, turn) ?? standingRating(state, turn.position, rating)
  );
}

/** A turn that was made with no list in view, such as one from a file, is held against every word. */
function unadvisedRankingOf(state: SessionState): Rating['ranking'] {
  const ranking = markingOf(state);
  return ranking === 'everyday' ? 'equity' : ranking;
}

/** There is none about a turn that is reviewed, or that may not have been the pass that it seems. */
export function reviewQuestionOf(
  state: SessionState,
  game: RememberedGame,
  entry: GameEntry,
): ReviewQuestion | undefined {
  const { turn, key } = entry;
  if (!turn || key in state.answers.reviews) return undefined;
  const rating = ratingSoFar(state, game, entry);
  if (!rating && mayBeNoPass(game, turn)) return undefined;
  const known = rating ?? ratingShown(state, game, turn) ?? undefined;
  const ranking = known?.ranking ?? seenAs(game, turn.position)?.advice?.ranking ?? unadvisedRankingOf(state);
  const query = { ...turn, ranking, known, uncertain: isUncertain(game), ms: CHECK_MS };
  return { kind: 'review', key: `${state.answers.round} ${key}`, turnKey: key, gameId: game.id, query };
}

/** The review of the game that is open among the games. */
export function reviewOf(state: SessionState): Review | null {
  const game = state.view === 'games' && gameById(state, state.openGameId);
  if (!game) return null;
  const { reviews, failures } = state.answers;
  const { entries: all, ...rest } = unreviewedGame(game);
  const entries = all.map((entry) => ({
    ...entry,
    review: reviews[entry.key],
    rating: reviews[entry.key]?.rating ?? null,
  }));
  for (const entry of all) {
    const question = reviewQuestionOf(state, game, entry);
    if (question) return { ...rest, entries, next: entry.index, question, error: failures[question.key] };
  }
  return { ...rest, entries };
}
