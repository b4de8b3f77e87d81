import { ALPHABET, BLANK } from '@/game/rules';
import { indexOfLargest } from '@/utils/statistics';
import type { MaskedPicture } from '../masked-picture';
import { chanceOf, letterChance, type Prediction } from '../model/classify';
import { PLAIN } from '../model/labels';
import { letterChances, readValueCorners } from '../squares/values';

/** No word confirms a letter in the rack, so it takes more to be sure than on the board. */
const SURE = 0.95;

/** Reads things that are known to be tiles. */
export function readRackLetters(
  picture: MaskedPicture,
  tiles: readonly Prediction[],
): { tile: string; sure: boolean }[] {
  return readValueCorners(picture, tiles).map((corner, index) => {
    const [letter, blank] = [letterChance(tiles[index]), chanceOf(tiles[index], PLAIN)];
    if (blank > letter) return { tile: BLANK, sure: blank > SURE * (blank + letter) };
    const chances = letterChances(tiles[index], corner);
    return { tile: ALPHABET[indexOfLargest(chances)], sure: letter > 0.8 && Math.max(...chances) > SURE };
  });
}
