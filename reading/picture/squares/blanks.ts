import { BLANK, type Rules, type RulesId, rackTiles, tileSetFor } from '@/game/rules';
import { median, sum } from '@/utils/statistics';
import { GUESSED, SURE } from '../confidence';
import { VALUES } from '../model/labels';
import type { SettledTile } from './letters';
import { agreementOf, type ValueCorner } from './values';

/** This lowers the odds of a blank, since the network is trained on far more tiles without a value than a board has. */
const BLANK_ODDS = 0.5;
/** Ink that is nothing like the letter's own value may be a rim or noise, and has only this weight against a blank. */
const STRAY_WEIGHT = 0.2;
/** Where noise leaves one tile in doubt it may mislead about others, so they must be this sure to go unmarked. */
const SURE_IN_NOISE = 0.95;

/** In these games a blank prints 0, so any figure that may be a 0 is weighed against the letter's own. */
const PRINTING_ZERO: readonly RulesId[] = ['crossplay'];
/** A 0 is rarer on a board than in training, and a letter's own figure is never quite ruled out. */
const [ZERO_ODDS, LEAST_AGREEMENT] = [0.15, 0.02];

/** The theme prints values if at least this share of the tiles shows one. */
const LEAST_SHARE_SHOWN = 0.15;

export function showsValues(corners: readonly ValueCorner[]): boolean {
  return corners.filter(({ shown }) => shown > 0.8).length > LEAST_SHARE_SHOWN * corners.length;
}

function blankChances(rules: Rules, tiles: readonly SettledTile[], corners: readonly ValueCorner[]): number[] {
  const agreements = tiles.map(({ letter }, index) => agreementOf(rules, corners[index].figures, letter));
  // Any blur passes for a 1, so the other values tell how well figures can be read in this picture.
  const usual = median(agreements.filter((_, index) => rules.values[tiles[index].letter] > 1)) ?? 1;
  return corners.map(({ shown, absent, hidden, figures }, index) => {
    const zero = PRINTING_ZERO.includes(rules.id) ? ZERO_ODDS * figures[VALUES.indexOf(0)] : 0;
    const asZero = (shown * zero) / (zero + LEAST_AGREEMENT + agreements[index]);
    const weight = agreements[index] >= usual / 2 ? 1 : Math.max(STRAY_WEIGHT, (2 * agreements[index]) / usual);
    const asBlank = BLANK_ODDS * absent + weight * asZero;
    return asBlank / (asBlank + weight * (shown - asZero) + hidden);
  });
}

/** Whether the tiles print no values, and a blank that is not accounted for may lie among them. */
export function mayHideBlanks(
  rules: Rules,
  size: number,
  tiles: readonly SettledTile[],
  corners: readonly ValueCorner[],
  rack: string,
): boolean {
  const known = [...rackTiles(tiles), ...rack].filter((tile) => tile === BLANK).length;
  return tiles.length > 0 && !showsValues(corners) && known < tileSetFor(rules, size)[BLANK];
}

/**
 * Turns the tiles that lack a value into blanks. Where no tile has a value, a blank shows only as one copy too many of
 * its letter. `areValuesLegible` is false where the squares are too small to tell that a theme has no values.
 */
export function settleBlanks(
  rules: Rules,
  size: number,
  tiles: readonly SettledTile[],
  corners: readonly ValueCorner[],
  rack: string,
  areValuesLegible: boolean,
): SettledTile[] {
  const set = tileSetFor(rules, size);
  const countInRack = (tile: string): number => rack.split(tile).length - 1;
  const hasValues = showsValues(corners);
  const chances = hasValues ? blankChances(rules, tiles, corners) : corners.map(() => 0);
  const byChance = [...tiles.keys()].sort((a, b) => chances[b] - chances[a]);
  const spare = Math.max(0, set[BLANK] - countInRack(BLANK));
  const apparent = byChance.filter((index) => chances[index] > 0.5);
  const blanks = new Set(apparent.slice(0, spare));
  // More blanks than the game has mean that values are being missed, so no missing one can be trusted.
  const isTrusted = apparent.length <= spare;
  const isNoisy = chances.some((chance) => Math.max(chance, 1 - chance) < SURE);
  const areAllFound = isTrusted && sum(apparent.map((index) => chances[index])) > spare - 0.1;

  const confidences = chances.map((chance, index) => {
    if (!hasValues) return areValuesLegible ? 1 : GUESSED;
    if (isNoisy && Math.max(chance, 1 - chance) < SURE_IN_NOISE) return GUESSED;
    if (chance > 0.5) return isTrusted ? chance : GUESSED;
    return areAllFound ? 1 - chance : Math.min(1 - chance, 1 - corners[index].hidden / 2);
  });
  for (const letter of new Set(tiles.map((tile) => tile.letter))) {
    const copies = byChance.filter((index) => tiles[index].letter === letter && !blanks.has(index));
    const surplus = copies.length + countInRack(letter) - set[letter];
    if (surplus <= 0) continue;
    const suspects = copies.filter((index) => !hasValues || corners[index].shown < SURE);
    for (const index of suspects) confidences[index] = Math.min(confidences[index], GUESSED);
    for (const index of suspects.slice(0, Math.min(surplus, spare - blanks.size))) blanks.add(index);
  }
  return tiles.map((tile, index) => ({
    ...tile,
    letter: blanks.has(index) ? tile.letter.toLowerCase() : tile.letter,
    confidence: Math.min(tile.confidence, confidences[index]),
  }));
}
