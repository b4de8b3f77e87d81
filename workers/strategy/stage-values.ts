import { RACK_SIZE } from '@/game/rules';
import { BLANK_TILE, type Rack, SUBSET_COUNT, TILE_KINDS, VOWELS } from '../search/rack';
import { balanceTerm, pairTerm, sizeTerm } from './rack-terms';
import { UnseenCounts } from './unseen-counts';

const SIDE = RACK_SIZE + 1;

/** What a rack is expected to be worth once the kept tiles are joined by unseen ones, by one stage's weights. */
export class StageValues {
  private readonly weights: Float64Array;
  private readonly pairs: Float64Array;
  private unseen = new UnseenCounts();
  /** The mean weight of one drawn tile, and of a pair of them. */
  private meanSingle = 0;
  private meanPair = 0;
  // For each subset of the rack: its own weights, its mean weight with one drawn tile, and its vowels and consonants.
  private readonly own = new Float64Array(SUBSET_COUNT);
  private readonly withDrawn = new Float64Array(SUBSET_COUNT);
  private readonly vowels = new Int32Array(SUBSET_COUNT);
  private readonly consonants = new Int32Array(SUBSET_COUNT);
  private readonly partners = new Float64Array(TILE_KINDS);
  private readonly withNewest = new Float64Array(SUBSET_COUNT);
  private readonly balances = new Float64Array(SIDE ** 3);

  constructor(weights: readonly number[]) {
    this.weights = Float64Array.from(weights);
    this.pairs = Float64Array.from(
      { length: TILE_KINDS ** 2 },
      (_, at) => weights[pairTerm(Math.floor(at / TILE_KINDS), at % TILE_KINDS)],
    );
  }

  prepare(rack: Rack, unseen: UnseenCounts): void {
    this.unseen = unseen;
    this.balances.fill(Number.NaN);
    this.averageUnseen();
    const { own, withDrawn, withNewest, vowels, consonants } = this;
    for (let slot = 0; slot < rack.size; slot++) {
      const tile = rack.tiles[slot];
      const isVowel = (VOWELS >> tile) & 1;
      const isConsonant = tile === BLANK_TILE ? 0 : 1 - isVowel;
      const bit = 1 << slot;
      withNewest[0] = this.weights[tile];
      for (let other = 0; other < slot; other++) {
        const pair = this.pairs[tile * TILE_KINDS + rack.tiles[other]];
        for (let rest = 0; rest < 1 << other; rest++) withNewest[(1 << other) | rest] = withNewest[rest] + pair;
      }
      for (let rest = 0; rest < bit; rest++) {
        own[bit | rest] = own[rest] + withNewest[rest];
        withDrawn[bit | rest] = withDrawn[rest] + this.partners[tile];
        vowels[bit | rest] = vowels[rest] + isVowel;
        consonants[bit | rest] = consonants[rest] + isConsonant;
      }
    }
  }

  /** `kept` is a subset of `keptCount` tiles. */
  expected(kept: number, keptCount: number, draws: number): number {
    const drawn = draws * (this.meanSingle + this.withDrawn[kept] + ((draws - 1) / 2) * this.meanPair);
    const balance = this.balance(this.vowels[kept], this.consonants[kept], draws);
    return this.own[kept] + drawn + balance + this.weights[sizeTerm(keptCount + draws)];
  }

  private averageUnseen(): void {
    const { counts, total } = this.unseen;
    const { pairs, partners, weights } = this;
    let singles = 0;
    let allPairs = 0;
    for (let tile = 0; tile < TILE_KINDS; tile++) {
      let sum = 0;
      for (let other = 0; other < TILE_KINDS; other++) sum += counts[other] * pairs[tile * TILE_KINDS + other];
      partners[tile] = sum / total;
      singles += counts[tile] * weights[tile];
      // A tile is not drawn with itself.
      allPairs += counts[tile] * (sum - pairs[tile * TILE_KINDS + tile]);
    }
    this.meanSingle = singles / total;
    this.meanPair = allPairs / (total * (total - 1));
  }

  private balance(vowels: number, consonants: number, draws: number): number {
    const at = (vowels * SIDE + consonants) * SIDE + draws;
    if (!Number.isNaN(this.balances[at])) return this.balances[at];
    let sum = 0;
    for (let blanks = 0; blanks <= Math.min(draws, this.unseen.counts[BLANK_TILE]); blanks++) {
      for (let moreVowels = 0; moreVowels <= draws - blanks; moreVowels++) {
        const moreConsonants = draws - blanks - moreVowels;
        const weight = this.weights[balanceTerm(vowels + moreVowels, consonants + moreConsonants)];
        sum += weight * this.unseen.chanceOf(moreVowels, moreConsonants, blanks);
      }
    }
    this.balances[at] = sum;
    return sum;
  }
}
