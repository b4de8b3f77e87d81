import type { Rating } from '@/game/record';
import { bagSize, MOST_BAG_FOR_EVERY_DRAW } from '@/game/unseen';
import { askEngine } from '@/platform/engine-client';
import type { Preferences } from '@/platform/preferences';
import type { RememberedGame } from '@/protocol/remembered-game';
import { adviceFor, type MadeMove } from '@/session/games/last-move';
import { ratingByAdvice, ratingByEngine, ratingKey } from '@/session/games/rating';
import type { WorkspaceTools } from '../workspace-context';

const ENDGAME_MS = 2000;

interface RatedPlay {
  readonly rating: Rating;
  readonly unknownWords: readonly string[];
}

/** Rates a move by the ranking that the player had before them in that position, or else by the one they use now. */
export async function rateMove(
  game: RememberedGame | undefined,
  { position, action }: MadeMove,
  { settings, choice }: Pick<Preferences, 'settings' | 'choice'>,
): Promise<RatedPlay> {
  const advice = game && adviceFor(game, position);
  const known = ratingByAdvice(advice, action);
  const ranking = advice?.ranking ?? settings.ranking;
  // A player who saw only the instant list is not held to the endgame solver's verdict.
  const ms = known || (advice && !advice.analysis) ? 0 : ENDGAME_MS;
  const uncertain = game !== undefined && game.unsure.length > 0;
  const { value } = await askEngine('rate', { query: { position, action, ranking, ms, uncertain }, choice });
  const isSearched = bagSize(position) <= MOST_BAG_FOR_EVERY_DRAW;
  return { rating: known ?? ratingByEngine(advice, value, isSearched), unknownWords: value.unknownWords };
}

/** Rates a move that was made, once: the game keeps the rating. */
export async function rateMadeMove(game: RememberedGame, move: MadeMove, services: WorkspaceTools): Promise<Rating> {
  const key = ratingKey(move.position, move.action);
  if (game.ratings[key]) return game.ratings[key];
  const { rating } = await rateMove(game, move, services.preferences);
  services.dispatch({ type: 'moveRated', gameId: game.id, key, rating });
  return rating;
}
