import { BLANK } from '@/game/rules';
import { listOf } from '@/utils/wording';

export const describeUnknown = (words: readonly string[]): string =>
  `${listOf(words)} ${words.length > 1 ? 'are' : 'is'} not in the dictionary.`;

export function nameOfTile(tile: string): string {
  return tile === BLANK ? 'blank' : tile;
}
