import { rulesOf } from '@/game/rule-sets';
import { ALPHABET, BLANK } from '@/game/rules';
import { indexOfLargest, normalised } from '@/utils/statistics';
import { SURE } from '../confidence';
import { chanceOf, letterChance, type Prediction } from '../model/classify';
import { MARKED, PLAIN } from '../model/labels';
import type { Pyramid } from '../pyramid';
import { letterByBars } from './bars';

/** No word confirms a letter in the rack, so it takes more to be sure than on the board. */
const SURE_IN_RACK = 0.95;
/** Every game has much the same mix of letters. */
const COPIES = rulesOf({}).boards[0].tiles;

/** The network takes all letters to be equally common, but a rack holds an O far more often than a Q. */
function chanceByCopies(chances: readonly number[], letter: string): number {
  return normalised(chances.map((chance, at) => chance * COPIES[ALPHABET[at]]))[ALPHABET.indexOf(letter)];
}

/** Reads a thing that is known to be a tile. `chances` are those of its letters. */
export function readRackLetter(
  pyramid: Pyramid,
  prediction: Prediction,
  chances: readonly number[],
): { tile: string; sure: boolean } {
  const [letter, bare, sign] = [letterChance(prediction), chanceOf(prediction, PLAIN), chanceOf(prediction, MARKED)];
  // A sign is most often a blank's question mark, but it may be a letter that was not understood.
  if (bare + sign > letter) return { tile: BLANK, sure: bare > SURE_IN_RACK * (bare + sign + letter) };
  const tile = ALPHABET[indexOfLargest(chances)];
  const isClear = letter > 0.8 && Math.max(...chances) > SURE_IN_RACK && chanceByCopies(chances, tile) > SURE;
  return { tile, sure: isClear && (!'IT'.includes(tile) || letterByBars(pyramid, prediction) === tile) };
}
