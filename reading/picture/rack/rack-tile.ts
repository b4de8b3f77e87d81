import { ALPHABET, BLANK } from '../../../game/rules';
import { chanceOf, type Look, letterChance } from '../model/classify';
import { PLAIN } from '../model/labels';
import { findValueCorner, letterChances } from '../squares/values';
import { indexOfLargest } from '../statistics';

const SURE = 0.9;

/** Reads something that is known to be a tile. */
export function readTileFace(look: Look): { tile: string; sure: boolean } {
  const [letter, blank] = [letterChance(look), chanceOf(look, PLAIN)];
  if (blank > letter) return { tile: BLANK, sure: blank > SURE * (blank + letter) };
  const chances = letterChances(look, findValueCorner([look]));
  return { tile: ALPHABET[indexOfLargest(chances)], sure: letter * Math.max(...chances) > SURE };
}
