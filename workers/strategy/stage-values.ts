import { RACK_SIZE } from '@/game/rules';
import { BLANK_TILE, type Rack, SUBSET_COUNT, SUBSET_SIZES, TILE_KINDS, VOWELS } from '../search/rack';
import { balanceTerm, pairTerm, sizeTerm } from './rack-terms';
import { UnseenCounts } from './unseen-counts';

const SIDE = RACK_SIZE + 1;

/** What a rack is expected to be worth once the kept tiles are joined by unseen ones, by one stage's weights. */
export class StageValues {
  /** The mean weight of seven unseen tiles. */
  newRack = 0;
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
  private readonly ofDraws = new Float64Array(SIDE);
  /** By the vowels, the consonants and the draws: the mean weight of the balance, and when that was worked out. */
  private readonly balances = new Float64Array(SIDE ** 3);
  private readonly balancedFor = new Float64Array(SIDE ** 3);
  private preparations = 0;

  constructor(weights: readonly number[]) {
    this.weights = Float64Array.from(weights);
    this.pairs = Float64Array.from(
      { length: TILE_KINDS ** 2 },
      (_, at) => weights[pairTerm(Math.floor(at / TILE_KINDS), at % TILE_KINDS)],
    );
  }

  prepare(rack: Rack, unseen: UnseenCounts): void {
    this.unseen = unseen;
    this.preparations++;
    this.averageUnseen();
    this.newRack = this.ofDraw(0, RACK_SIZE) + this.balance(0, 0, RACK_SIZE);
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

  /** Adds each subset's mean value, less that of a new rack. `shares` and `draws` go by the number of tiles kept. */
  addTo(values: Float64Array, all: number, shares: Float64Array, draws: Int32Array): void {
    const { own, withDrawn, vowels, consonants, ofDraws, balances } = this;
    for (let count = 0; count <= RACK_SIZE; count++) ofDraws[count] = this.ofDraw(count, draws[count]) - this.newRack;
    for (let kept = 0; kept <= all; kept++) {
      const count = SUBSET_SIZES[kept];
      if (shares[count] === 0) continue;
      const at = (vowels[kept] * SIDE + consonants[kept]) * SIDE + draws[count];
      if (this.balancedFor[at] !== this.preparations) {
        this.balancedFor[at] = this.preparations;
        balances[at] = this.balance(vowels[kept], consonants[kept], draws[count]);
      }
      values[kept] += shares[count] * (own[kept] + draws[count] * withDrawn[kept] + balances[at] + ofDraws[count]);
    }
  }

  /** The mean weight of the drawn tiles among themselves, and that of the rack's size. */
  private ofDraw(keptCount: number, draws: number): number {
    const size = Math.min(RACK_SIZE, keptCount + draws);
    return draws * (this.meanSingle + ((draws - 1) / 2) * this.meanPair) + this.weights[sizeTerm(size)];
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
    let sum = 0;
    for (let blanks = 0; blanks <= Math.min(draws, this.unseen.counts[BLANK_TILE]); blanks++) {
      for (let moreVowels = 0; moreVowels <= draws - blanks; moreVowels++) {
        const moreConsonants = draws - blanks - moreVowels;
        const weight = this.weights[balanceTerm(vowels + moreVowels, consonants + moreConsonants)];
        sum += weight * this.unseen.waysToDraw(moreVowels, moreConsonants, blanks);
      }
    }
    return sum / this.unseen.waysToDrawAny(draws);
  }
}
