import type { JSX } from 'preact';
import type { Rating } from '@/game/record';
import { describeBest, describeMade } from '@/session/action-names';
import type { MadeMove } from '@/session/games/last-move';
import { gameOnScreen } from '@/session/memory';
import { ratingOf } from '@/session/ratings';
import { Callout } from '../common/callout';
import { describeLoss, describeNoLoss, lossOf } from '../games/wording';
import { useWorkspace } from '../workspace-context';

/** An old best play may still be open, so with hints on its word stays hidden. */
function describeRating({ position, action }: MadeMove, rating: Rating, hidesBest: boolean): string {
  if (lossOf(rating) === 0) return describeNoLoss(rating, 'was');
  if (rating.ranking === 'everyday') {
    return hidesBest
      ? 'There was a better word.'
      : `A better choice was ${describeBest(position, rating.best, action)}.`;
  }
  if (hidesBest) return `The best was ${describeLoss(rating)}.`;
  return `The best was ${describeBest(position, rating.best, action)}. That is ${describeLoss(rating)}.`;
}

/** The player's last move beside the best one. It stays through the opponent's reply. */
export function Hindsight({ move }: { move: MadeMove }): JSX.Element | null {
  const { state, settings } = useWorkspace();
  const game = gameOnScreen(state);
  const rating = game && ratingOf(state, game, move);
  if (!rating) return null;
  return (
    <Callout tone={lossOf(rating) === 0 ? 'good' : 'info'}>
      You {describeMade(move.position, move.action)}. {describeRating(move, rating, settings.hints)}
    </Callout>
  );
}
