// The player's costly turns, from game after game, the most recent first. A game is read and reviewed only when the
// puzzles from later ones run low, so that thousands of games cost no more than a few.

import type { Rating, RecordedTurn } from '@/game/record';
import { isPuzzle, needsCheck, type TurnToReview } from '@/game/review';
import type { PuzzleResult, RememberedGame } from '@/protocol/remembered-game';
import { rememberLast } from '@/utils/memo';
import type { ReviewQuestion } from '../answers';
import { ratingKey } from '../games/rating';
import { hidesBestPlays } from '../help';
import { gameById } from '../memory';
import type { SessionState } from '../state';
import { listedGamesOf } from '../stored-games';
import { ratingSoFar, reviewQuestionOf, unreviewedGame } from './review';

const ENOUGH_WAITING = 20;
/** A missed puzzle that came back at once would only test the memory of its answer. */
const MS_UNTIL_DUE = 10 * 60_000;

export interface Puzzle {
  readonly gameId: string;
  /** Of its result in the game. */
  readonly key: string;
  readonly entry: RecordedTurn;
  readonly turn: TurnToReview;
  readonly rating: Rating;
  readonly result?: PuzzleResult;
}

export interface Puzzles {
  /** Those not solved yet, from the games gone through. */
  readonly waiting: readonly Puzzle[];
  readonly gamesDone: number;
  readonly gameCount: number;
  /** What the next game needs: to be read, or to have a turn reviewed. */
  readonly unreadId?: string;
  readonly question?: ReviewQuestion;
  readonly error?: string;
}

function puzzlesOfGame(state: SessionState, game: RememberedGame): Puzzle[] | ReviewQuestion {
  const { record, entries } = unreviewedGame(game);
  // An old best play may still be open, so hints keep it hidden until the game is over.
  if (hidesBestPlays(state) && !record.isOver) return [];
  const puzzles: Puzzle[] = [];
  for (const entry of entries) {
    const { turn } = entry;
    if (!turn || entry.entry.kind !== 'turn' || entry.entry.by !== 'me') continue;
    const rating = ratingSoFar(state, game, entry);
    const question = (!rating || (isPuzzle(rating) && needsCheck(rating))) && reviewQuestionOf(state, game, entry);
    if (question) return question;
    if (!rating || !isPuzzle(rating)) continue;
    const key = ratingKey(turn.position, turn.action);
    const result = game.puzzles?.[key];
    if (!result?.isSolved) puzzles.push({ gameId: game.id, key, entry: entry.entry, turn, rating, result });
  }
  return puzzles;
}

/** Null unless the puzzles are open. */
export const puzzlesOf = rememberLast((state: SessionState): Puzzles | null => {
  if (state.view !== 'games' || !state.arePuzzlesOpen) return null;
  const games = listedGamesOf(state);
  const waiting: Puzzle[] = [];
  for (const [gamesDone, { id }] of games.entries()) {
    const soFar = { waiting, gamesDone, gameCount: games.length };
    if (waiting.filter(({ result }) => !result).length >= ENOUGH_WAITING) return soFar;
    const game = gameById(state, id);
    if (!game) return { ...soFar, unreadId: id };
    const found = puzzlesOfGame(state, game);
    if (!Array.isArray(found)) return { ...soFar, question: found, error: state.answers.failures[found.key] };
    waiting.push(...found);
  }
  return { waiting, gamesDone: games.length, gameCount: games.length };
});

/** Missed ones that are due come first, then the new ones by their cost, and last those that were only just missed. */
export function nextPuzzle(waiting: readonly Puzzle[], now: number): Puzzle | undefined {
  const turnOf = ({ result }: Puzzle): number => (!result ? 1 : now - result.triedAt >= MS_UNTIL_DUE ? 0 : 2);
  const triedAt = ({ result }: Puzzle): number => result?.triedAt ?? 0;
  return waiting.toSorted(
    (a, b) => turnOf(a) - turnOf(b) || triedAt(a) - triedAt(b) || b.rating.loss - a.rating.loss,
  )[0];
}
