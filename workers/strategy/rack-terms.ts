import { RACK_SIZE } from '@/game/rules';
import { BLANK_TILE, TILE_KINDS, VOWELS } from '../search/rack';

/** A rack's value is a sum of weights: one for each tile, each pair of tiles, its vowels and consonants, and its size. */
const FIRST_PAIR = TILE_KINDS;
const FIRST_BALANCE = FIRST_PAIR + (TILE_KINDS * (TILE_KINDS + 1)) / 2;
const FIRST_SIZE = FIRST_BALANCE + (RACK_SIZE + 1) ** 2;
export const RACK_TERM_COUNT = FIRST_SIZE + RACK_SIZE + 1;

export function pairTerm(a: number, b: number): number {
  const high = Math.max(a, b);
  return FIRST_PAIR + (high * (high + 1)) / 2 + Math.min(a, b);
}

export const balanceTerm = (vowels: number, consonants: number): number =>
  FIRST_BALANCE + vowels * (RACK_SIZE + 1) + consonants;
export const sizeTerm = (size: number): number => FIRST_SIZE + size;

export function rackTerms(tiles: readonly number[]): number[] {
  const vowels = tiles.filter((tile) => (VOWELS >> tile) & 1).length;
  const letters = tiles.filter((tile) => tile !== BLANK_TILE).length;
  const terms = [...tiles, balanceTerm(vowels, letters - vowels), sizeTerm(tiles.length)];
  for (let slot = 1; slot < tiles.length; slot++) {
    for (let other = 0; other < slot; other++) terms.push(pairTerm(tiles[slot], tiles[other]));
  }
  return terms;
}

/** Each stage of the game has its own weights, fitted for this many tiles in the bag. Between two, they are blended. */
export const STAGE_BAGS: readonly number[] = [0, 1, 12, 45];

export const stageShare = (stage: number, bag: number): number => shareOfStage(STAGE_BAGS, stage, bag);

/** How much one of some stages counts with this bag. The last stands for any larger bag too. */
export function shareOfStage(stageBags: readonly number[], stage: number, bag: number): number {
  const own = stageBags[stage];
  if (bag === own) return 1;
  const neighbour = bag < own ? stage - 1 : stage + 1;
  if (neighbour === stageBags.length) return 1;
  return Math.max(0, 1 - (bag - own) / (stageBags[neighbour] - own));
}
