import type { JSX } from 'preact';
import type { PlacedTile } from '@/game/board';
import { type Action, formatAction } from '@/game/move';
import { placementProblem } from '@/game/placement';
import type { Position } from '@/game/position';
import type { Rating } from '@/game/record';
import { scorePlay } from '@/game/scorer';
import { adviceFor } from '@/session/games/last-move';
import { gameOnScreen } from '@/session/memory';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { rateMove } from '../games/rate-move';
import { describeLoss, describeNoLoss, lossOf, titleOfAction } from '../games/wording';
import { useAnswer } from '../hooks/use-answer';
import { useWorkspace } from '../workspace-context';

/** The largest loss that each verdict covers. An exact loss would give the best score away. */
const CLOSENESS = [
  [0, 'That is as good as the best play.'],
  [5, 'That is very close to the best play.'],
  [15, 'That is fairly close to the best play.'],
  [Number.POSITIVE_INFINITY, 'That is far from the best play.'],
] as const;

const describeCloseness = (rating: Rating): string | undefined =>
  CLOSENESS.find(([most]) => lossOf(rating) <= most)?.[1];

interface Props {
  readonly position: Position;
  readonly tiles: readonly PlacedTile[];
  /** The opponent is still to move, so there is no best play to hold this one against. */
  readonly isIdea: boolean;
}

/** The tiles that the player has laid and not submitted: their score, and how far they are from the best play. */
export function LaidPlay({ position, tiles, isIdea }: Props): JSX.Element {
  const { state, preferences, revision } = useWorkspace();
  const { secondTry } = state;
  const game = secondTry ? undefined : gameOnScreen(state);
  const problem = placementProblem(position.board, position.rack, tiles);
  const action: Action | null = problem ? null : { kind: 'play', tiles, score: scorePlay(position, tiles).score };
  const settings = secondTry ? { ...preferences.settings, ranking: secondTry.rating.ranking } : preferences.settings;
  const { value, error } = useAnswer(
    action && {
      scope: JSON.stringify([position, formatAction(action), revision]),
      variant: JSON.stringify([game && adviceFor(game, position), settings.ranking]),
      ask: () => rateMove(game, { position, action }, { settings, choice: preferences.choice }),
    },
  );
  if (action?.kind !== 'play') return <Callout>Your tiles are not a play yet. {problem?.message}</Callout>;

  const isTarget = secondTry !== null && formatAction(secondTry.rating.best) === formatAction(action);
  const rating = value && (isTarget ? { ...value.rating, loss: 0 } : value.rating);
  const unknown = value?.unknownWords ?? [];
  const tone = unknown.length > 0 ? 'warning' : rating && lossOf(rating) === 0 ? 'good' : 'info';
  const lacking = `${unknown.join(', ')} ${unknown.length > 1 ? 'are' : 'is'} not in the dictionary.`;
  if (preferences.settings.hints) {
    return (
      <Callout tone={tone}>
        {unknown.length > 0 ? lacking : rating ? describeCloseness(rating) : (error ?? 'Rating your play…')}
      </Callout>
    );
  }
  const verdict =
    rating && (lossOf(rating) === 0 ? describeNoLoss(rating, 'is') : `The best is ${describeLoss(rating)}.`);
  return (
    <Callout tone={tone} title={`${titleOfAction(position, action)} would score ${countOf(action.score, 'point')}.`}>
      {unknown.length > 0 && `${lacking} `}
      {!isIdea && (verdict ?? error)}
    </Callout>
  );
}
