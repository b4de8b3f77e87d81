import type { JSX } from 'preact';
import type { Position } from '@/game/position';
import type { Rating } from '@/game/record';
import type { LaidPlay } from '@/session/ratings';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { describeLoss, describeNoLoss, lossOf, titleOfAction } from '../games/wording';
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
  readonly laid: LaidPlay;
  /** The opponent is still to move, so there is no best play to hold this one against. */
  readonly isIdea: boolean;
}

/** The tiles that the player has laid and not submitted: their score, and how far they are from the best play. */
export function LaidTiles({ position, laid, isIdea }: Props): JSX.Element {
  const { settings } = useWorkspace();
  if (laid.problem) return <Callout>Your tiles are not a play yet. {laid.problem.message}</Callout>;
  const { action, rating, unknownWords: unknown, error } = laid;
  const tone = unknown.length > 0 ? 'warning' : rating && lossOf(rating) === 0 ? 'good' : 'info';
  const lacking = `${unknown.join(', ')} ${unknown.length > 1 ? 'are' : 'is'} not in the dictionary.`;
  if (settings.hints) {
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
