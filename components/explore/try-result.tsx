import type { JSX } from 'preact';
import { type Action, formatAction } from '@/game/move';
import type { Position } from '@/game/position';
import { titleOfAction } from '@/session/action-names';
import type { ExploredList } from '@/session/explore/explored-list';
import { rowOf } from '@/session/rows';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { describeUnknown } from '../common/wording';
import { formatMeasure, headingOf } from '../plays/measure';
import type { ExplorerState } from './use-explorer';

export const describeScore = (position: Position, action: Action): string =>
  `${titleOfAction(position, action)}${action.kind === 'play' ? ` scores ${countOf(action.score, 'point')}` : ''}.`;

function describePlaceInList(position: Position, list: ExploredList, index: number): string {
  const { moves, wholeUntil = Number.POSITIVE_INFINITY } = list;
  const [heading] = headingOf(list, position) ?? [];
  const [own, first] = [index, 0].map((place) => formatMeasure(rowOf(position, moves[place]), list, position));
  if (index === 0) return `It comes first.${heading ? ` ${heading}: ${own}.` : ''}`;
  const place = index < wholeUntil ? `It is number ${index + 1} in the list` : `It is not among the best ${wholeUntil}`;
  const near = moves[index].isAboutEqual ? ', and about equal to the first' : '';
  const against = `${own}, against ${first} for ${titleOfAction(position, moves[0].suggestion.action)}`;
  return `${place}${near}.${heading ? ` ${heading}: ${against}.` : ''}`;
}

/** The score of the turn that the player has just tried, and its place in the list. */
export function TryResult({
  explorer,
  hidesPlace,
}: {
  explorer: ExplorerState;
  hidesPlace: boolean;
}): JSX.Element | null {
  const { position, list, chosen, isTry, pairOf } = explorer;
  if (!isTry || !chosen) return null;
  const unknown = pairOf(chosen)?.turn.unknownWords;
  const index = list?.moves.findIndex(({ key }) => key === formatAction(chosen)) ?? -1;
  const title = describeScore(position, chosen);
  if (!unknown || !list || index < 0) return <Callout title={title}>Playing it out…</Callout>;
  if (unknown.length > 0)
    return (
      <Callout tone="warning" title={title}>
        {describeUnknown(unknown)} Its figures take it that the game allows it.
      </Callout>
    );
  const isGood = index === 0 || list.moves[index].isAboutEqual;
  const closeness = isGood ? 'That is as good as the best play.' : 'There is a better play.';
  return (
    <Callout tone={isGood ? 'good' : 'info'} title={title}>
      {hidesPlace ? closeness : describePlaceInList(position, list, index)}
    </Callout>
  );
}
