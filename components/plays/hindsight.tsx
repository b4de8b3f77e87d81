import type { JSX } from 'preact';
import type { Rating } from '@/game/record';
import { afterSuggestions } from '@/platform/suggestions-first';
import type { MadeMove } from '@/session/games/last-move';
import { ratingKey } from '@/session/games/rating';
import { gameOnScreen } from '@/session/memory';
import { Callout } from '../common/callout';
import { rateMadeMove } from '../games/rate-move';
import { describeBest, describeLoss, describeMade, describeNoLoss, lossOf } from '../games/wording';
import { useAnswer } from '../hooks/use-answer';
import { useWorkspace } from '../workspace-context';

/** An old best play may still be open, so with hints on its word stays hidden. */
function describeRating({ position, action }: MadeMove, rating: Rating, hidesBest: boolean): string {
  if (lossOf(rating) === 0) return describeNoLoss(rating, 'was');
  if (hidesBest) return `The best was ${describeLoss(rating)}.`;
  return `The best was ${describeBest(position, rating.best, action)}. That is ${describeLoss(rating)}.`;
}

/** The player's last move beside the best one. It stays through the opponent's reply. */
export function Hindsight({ move }: { move: MadeMove }): JSX.Element | null {
  const services = useWorkspace();
  const game = gameOnScreen(services.state);
  const key = ratingKey(move.position, move.action);
  const rating = game?.ratings[key];
  useAnswer(
    game && !rating
      ? {
          scope: `${game.id} ${key} ${services.revision}`,
          ask: () => afterSuggestions().then(() => rateMadeMove(game, move, services)),
        }
      : null,
  );
  if (!rating) return null;
  return (
    <Callout tone={lossOf(rating) === 0 ? 'good' : 'info'}>
      You {describeMade(move.position, move.action)}.{' '}
      {describeRating(move, rating, services.preferences.settings.hints)}
    </Callout>
  );
}
