import { rulesOf } from '@/game/rule-sets';
import { RACK_SIZE, type Rules } from '@/game/rules';
import { BLANK_TILE, TILE_KINDS, tilePointsOf, VOWELS } from '../search/rack';

const SIDE = RACK_SIZE + 1;

function choose(from: number, count: number): number {
  let ways = 1;
  for (let taken = 0; taken < count; taken++) ways *= (from - taken) / (taken + 1);
  return ways;
}

/** A game's set must have fewer tiles than this. */
const MOST_TILES = 128;
const WAYS = Float64Array.from({ length: MOST_TILES * SIDE }, (_, at) => choose(Math.floor(at / SIDE), at % SIDE));

/** The tiles that a player cannot see: the bag and the opponent's rack, counted together. */
export class UnseenCounts {
  readonly counts = new Int32Array(TILE_KINDS);
  rules: Rules = rulesOf({});
  tilePoints = tilePointsOf(this.rules);
  total = 0;
  points = 0;
  private vowels = 0;

  set(rules: Rules, ...groups: readonly (readonly number[])[]): this {
    this.rules = rules;
    this.tilePoints = tilePointsOf(rules);
    this.counts.fill(0);
    this.total = this.points = this.vowels = 0;
    for (const tiles of groups) {
      this.total += tiles.length;
      for (const tile of tiles) {
        this.counts[tile]++;
        this.points += this.tilePoints[tile];
        this.vowels += (VOWELS >> tile) & 1;
      }
    }
    return this;
  }

  get bagSize(): number {
    return Math.max(0, this.total - RACK_SIZE);
  }

  waysToDraw(vowels: number, consonants: number, blanks: number): number {
    const allBlanks = this.counts[BLANK_TILE];
    const allConsonants = this.total - this.vowels - allBlanks;
    return (
      WAYS[this.vowels * SIDE + vowels] * WAYS[allConsonants * SIDE + consonants] * WAYS[allBlanks * SIDE + blanks]
    );
  }

  waysToDrawAny(count: number): number {
    return WAYS[this.total * SIDE + count];
  }
}
