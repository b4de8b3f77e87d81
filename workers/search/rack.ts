import { ALL_LETTERS, CODE_OF_A, countBits } from '@/dict/word-graph';
import { ALPHABET, BLANK, RACK_SIZE, type Rules } from '@/game/rules';
import { lowestBit } from './cells';
import { perRules } from './per-rules';

/** Tiles are numbers here: 0 for A to 25 for Z, then the blank. */
export const BLANK_TILE = 26;
export const TILE_NAMES = ALPHABET + BLANK;
export const TILE_KINDS = TILE_NAMES.length;
/** The face value of each tile. */
export const tilePointsOf = perRules(({ values }): Int32Array => Int32Array.from(TILE_NAMES, (name) => values[name]));
/** A mask of letters. */
export const VOWELS = maskOf('AEIOU');
export const SUBSET_COUNT = 1 << RACK_SIZE;
/** How many tiles each subset has. */
export const SUBSET_SIZES = Uint8Array.from({ length: SUBSET_COUNT }, (_, subset) => countBits(subset));

export function toTiles(names: string): number[] {
  return [...names].map((name) => (name === BLANK ? BLANK_TILE : name.charCodeAt(0) - CODE_OF_A));
}

export function maskOf(letters: string): number {
  return toTiles(letters).reduce((mask, letter) => mask | (1 << letter), 0);
}

/** Up to seven tiles in slots. A subset of them is a mask of slots. */
export class Rack {
  readonly tiles = new Int32Array(RACK_SIZE);
  /** The slots that hold each kind of tile. */
  readonly slotsOf = new Int32Array(TILE_KINDS);
  /** For each subset, the letters that it can play. */
  readonly letters = new Int32Array(SUBSET_COUNT);
  /** For each subset, its face value. */
  readonly points = new Int32Array(SUBSET_COUNT);
  size = 0;
  all = 0;
  /** The slots whose tile is in an earlier slot too. */
  private laterCopies = 0;

  set(rules: Rules, tiles: readonly number[]): this {
    const { letters, points, slotsOf } = this;
    const tilePoints = tilePointsOf(rules);
    const size = tiles.length;
    for (let slot = 0; slot < this.size; slot++) slotsOf[this.tiles[slot]] = 0;
    this.size = size;
    this.all = (1 << size) - 1;
    this.laterCopies = 0;
    for (let slot = 0; slot < size; slot++) {
      const tile = tiles[slot];
      const bit = 1 << slot;
      const playable = tile === BLANK_TILE ? ALL_LETTERS : 1 << tile;
      this.tiles[slot] = tile;
      if (slotsOf[tile] !== 0) this.laterCopies |= bit;
      slotsOf[tile] |= bit;
      for (let rest = 0; rest < bit; rest++) {
        letters[bit | rest] = letters[rest] | playable;
        points[bit | rest] = points[rest] + tilePoints[tile];
      }
    }
    return this;
  }

  /** What is left of `held` after playing a letter: with the real tile if there is one, and else with a blank. */
  without(held: number, letter: number): number {
    const slots = held & this.slotsOf[letter] || held & this.slotsOf[BLANK_TILE];
    return held ^ (slots & -slots);
  }

  /** Whether `without` would choose just these slots, and no earlier copy of one of their tiles. */
  isSpentInOrder(spent: number): boolean {
    for (let copies = spent & this.laterCopies; copies !== 0; copies &= copies - 1) {
      const earlier = this.slotsOf[this.tiles[lowestBit(copies)]] & ((copies & -copies) - 1);
      if ((earlier & ~spent) !== 0) return false;
    }
    return true;
  }

  /** The subset that is left when the named tiles are gone. */
  withoutAll(names: string): number {
    return toTiles(names).reduce((held, tile) => this.without(held, tile), this.all);
  }

  /** The tiles of a subset. */
  tilesOf(subset: number): number[] {
    const tiles: number[] = [];
    for (let slots = subset; slots !== 0; slots &= slots - 1) tiles.push(this.tiles[lowestBit(slots)]);
    return tiles;
  }

  names(subset: number): string {
    return this.tilesOf(subset)
      .map((tile) => TILE_NAMES[tile])
      .join('');
  }
}
