// Gathers the values that tell which game a picture shows. A value has few pixels, and the network can be sure of a
// wrong one, often on every tile that has it. So a value that no known game gives its letter is not believed lightly.

import { rulesOf } from '@/game/rule-sets';
import { isKnownValue } from '@/game/rule-sets/looks';
import { ALPHABET } from '@/game/rules';
import { type GameVerdict, type PrintedValue, type SeenBoard, whichGame } from '@/game/which-game';
import { indexOfLargest } from '@/utils/statistics';
import type { Prediction } from '../model/classify';
import { VALUES } from '../model/labels';
import type { ValueCorner } from './values';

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
  const { values } = rulesOf({});
  const odd = printed.filter(({ letter, value }) => value !== values[letter]);
  const swaps = new Set(odd.map(({ letter, value }) => `${values[letter]} ${value}`));
  if (swaps.size >= LEAST_SWAPS) return printed;
  return printed.filter(({ letter, value }) => isKnownValue(letter, value));
}

/** The other games come in many languages, whose values are in no table here. So on their layouts, every value counts. */
export function gameOfPicture(seen: SeenBoard, printed: readonly PrintedValue[]): GameVerdict {
  const { rules, rulesChoices } = whichGame(seen, []);
  return whichGame(seen, rules || rulesChoices ? printed : withoutMisreadings(printed));
}
