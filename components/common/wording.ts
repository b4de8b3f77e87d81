import type { PlacedTile } from '@/game/board';
import { BLANK, tileOf } from '@/game/rules';
import { listOf } from '@/utils/wording';

export const describeUnknown = (words: readonly string[]): string =>
  `${listOf(words)} ${words.length > 1 ? 'are' : 'is'} not in the dictionary.`;

export function nameOfTile(tile: string): string {
  return tile === BLANK ? 'blank' : tile;
}

/** What the blanks among these tiles stand for. */
export const lettersOfBlanks = (tiles: readonly PlacedTile[]): string[] =>
  tiles.filter(({ letter }) => tileOf(letter) === BLANK).map(({ letter }) => letter.toUpperCase());
