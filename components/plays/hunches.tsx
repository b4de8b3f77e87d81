import type { JSX } from 'preact';
import type { Hunch } from '@/protocol/advice';
import { listOf } from '@/utils/wording';
import { nameOfTile } from '../common/wording';

const MOST_TOLD = 2;

const withArticle = (tile: string): string => `${'SX'.includes(tile) ? 'an' : 'a'} ${nameOfTile(tile)}`;

export function describeHunches(hunches: readonly Hunch[]): string {
  const parts = hunches
    .slice(0, MOST_TOLD)
    .map(({ tile, isHeld }) => (isHeld ? withArticle(tile) : `no ${nameOfTile(tile)}`));
  return `They probably have ${listOf(parts, 'and')}, going by their last turn.`;
}

/** What look-ahead made of the opponent's last turn, where that is worth knowing. */
export function Hunches({ hunches }: { hunches: readonly Hunch[] }): JSX.Element | null {
  return hunches.length > 0 ? <p class="hunches">{describeHunches(hunches)}</p> : null;
}
