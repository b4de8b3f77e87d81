import { ALPHABET, BLANK } from '@/game/rules';
import { indexOfLargest } from '@/utils/statistics';
import { chanceOf, type Look, letterChance } from '../model/classify';
import { PLAIN } from '../model/labels';
import type { Scene } from '../scene';
import { letterChances, sightValues } from '../squares/values';

/** No word vouches for a letter in the rack, so it takes more to be sure than on the board. */
const SURE = 0.95;

/** Reads things that are known to be tiles. */
export function readRackLetters(scene: Scene, tiles: readonly Look[]): { tile: string; sure: boolean }[] {
  return sightValues(scene, tiles).map((readStatus, index) => {
    const [letter, blank] = [letterChance(tiles[index]), chanceOf(tiles[index], PLAIN)];
    if (blank > letter) return { tile: BLANK, sure: blank > SURE * (blank + letter) };
    const chances = letterChances(tiles[index], readStatus);
    return { tile: ALPHABET[indexOfLargest(chances)], sure: letter > 0.8 && Math.max(...chances) > SURE };
  });
}
