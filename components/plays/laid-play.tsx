import type { JSX } from 'preact';
import type { Position } from '@/game/position';
import type { Rating } from '@/game/record';
import { scorePlay } from '@/game/scorer';
import { titleOfAction } from '@/session/action-names';
import { marksMoves } from '@/session/help';
import type { LaidPlay } from '@/session/ratings';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { describeUnknown } from '../common/wording';
import { describeLoss, describeNoLoss, lossOf } from '../games/wording';
import { useWorkspace } from '../workspace-context';
import { RefuseWord } from './refuse-word';

/** The largest loss that each verdict covers. An exact loss would give the best score away. */
const CLOSENESS = [
  [0, 'That is as good as the best play.'],
  [5, 'That is very close to the best play.'],
  [15, 'That is fairly close to the best play.'],
  [Number.POSITIVE_INFINITY, 'That is far from the best play.'],
] as const;

const describeCloseness = (rating: Rating): string | undefined =>
  CLOSENESS.find(([most]) => lossOf(rating) <= most)?.[1];

function describeVerdict(rating: Rating): string {
  if (lossOf(rating) === 0) return describeNoLoss(rating, 'is');
  return rating.ranking === 'everyday' ? 'There is a better word.' : `The best is ${describeLoss(rating)}.`;
}

interface Props {
  readonly position: Position;
  readonly laid: LaidPlay;
  /** The opponent is still to move, so there is no best play to hold this one against. */
  readonly isIdea: boolean;
}

/** The tiles that the player has laid and not submitted: their score, and how far they are from the best play. */
export function LaidTiles({ position, laid, isIdea }: Props): JSX.Element {
  const { state, settings } = useWorkspace();
  if (laid.problem) return <Callout>Your tiles are not a play yet. {laid.problem.message}</Callout>;
  const { action, unknownWords: unknown, error } = laid;
  const rating = marksMoves(state) ? laid.rating : undefined;
  // With hints there is no list to remove a word from.
  const words = scorePlay(position, action.tiles).words.map(({ word }) => word);
  const refuse = settings.hints && laid.rating && <RefuseWord words={words} />;
  const tone = unknown.length > 0 ? 'warning' : rating && lossOf(rating) === 0 ? 'good' : 'info';
  const lacking = describeUnknown(unknown);
  if (settings.hints && settings.help === 'best') {
    return (
      <Callout tone={tone} form={refuse}>
        {unknown.length > 0 ? lacking : rating ? describeCloseness(rating) : (error ?? 'Rating your play…')}
      </Callout>
    );
  }
  const verdict = rating && describeVerdict(rating);
  return (
    <Callout
      tone={tone}
      form={refuse}
      title={`${titleOfAction(position, action)} would score ${countOf(action.score, 'point')}.`}
    >
      {unknown.length > 0 && `${lacking} `}
      {!isIdea && (verdict ?? error)}
    </Callout>
  );
}
