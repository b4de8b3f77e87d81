// Gathers the values that tell which game a picture shows. A value has few pixels, and the network can be sure of a
// wrong one, often on every tile that has it. So a value that no known game gives its letter is not believed lightly.

import type { PrintedValue } from '@/game/other-game';
import { OTHER_RULES } from '@/game/other-rules';
import { WWF } from '@/game/rule-sets/wwf';
import { ALPHABET } from '@/game/rules';
import { indexOfLargest } from '@/utils/statistics';
import type { Prediction } from '../model/classify';
import { VALUES } from '../model/labels';
import type { ValueCorner } from './values';

const KNOWN_VALUES = [WWF.values, ...OTHER_RULES.map(({ values }) => values)];
const CLEAR = 0.9;
/** Misreadings seldom swap this many different pairs of figures in one picture. */
const LEAST_SWAPS = 4;

/** The letter and the value of each tile, read without each other's help, where both are clear. */
export function clearValues(tiles: readonly Prediction[], corners: readonly ValueCorner[]): PrintedValue[] {
  return tiles.flatMap(({ kinds }, index) => {
    const { shown, figures } = corners[index];
    const letters = kinds.slice(0, ALPHABET.length);
    if (Math.min(Math.max(...letters), Math.max(...figures), shown) < CLEAR) return [];
    return { letter: ALPHABET[indexOfLargest(letters)], value: VALUES[indexOfLargest(figures)] };
  });
}

export function withoutMisreadings(printed: readonly PrintedValue[]): readonly PrintedValue[] {
  const odd = printed.filter(({ letter, value }) => value !== WWF.values[letter]);
  const swaps = new Set(odd.map(({ letter, value }) => `${WWF.values[letter]} ${value}`));
  if (swaps.size >= LEAST_SWAPS) return printed;
  return printed.filter(({ letter, value }) => KNOWN_VALUES.some((values) => values[letter] === value));
}
