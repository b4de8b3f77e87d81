import { ALL_LETTERS, countBits } from '@/dict/word-graph';
import { ALPHABET } from '@/game/rules';
import { withRoom } from '@/utils/with-room';
import { type AnagramIndex, bucketOf, joinKeys, keyWithout, TILE_KEYS } from './anagram-index';
import { lowestBit } from './cells';
import { BLANK_TILE, Rack, SUBSET_COUNT } from './rack';

// The fields of a remembered answer.
const KEY = 0;
const RACK_NUMBER = 1;
const FIRST = 2;
const END = 3;
const FIELDS = 4;
const REMEMBERED = 512;

/** The words that some of a rack's tiles make with some letters of the board. Many spans ask for the same ones. */
export class RackAnagrams {
  /** `prepare` sets this. */
  index!: AnagramIndex;
  /** The words of the last `find` are those here from `first` up to `end`. */
  found: Int32Array = new Int32Array(256);
  first = 0;
  end = 0;
  private readonly keys = new Int32Array(SUBSET_COUNT);
  private readonly remembered = new Int32Array(REMEMBERED * FIELDS);
  private readonly partners = new Int32Array(ALPHABET.length);
  /** The length of the words being found. */
  private length = 0;
  private rackNumber = 0;
  private foundCount = 0;
  private rack = new Rack();

  prepare(index: AnagramIndex, rack: Rack): void {
    const { keys } = this;
    this.index = index;
    this.rack = rack;
    this.rackNumber = (this.rackNumber + 1) | 0;
    this.foundCount = 0;
    for (let slot = 0, bit = 1; slot < rack.size; slot++, bit <<= 1) {
      for (let rest = 0; rest < bit; rest++) keys[bit | rest] = joinKeys(keys[rest], TILE_KEYS[rack.tiles[slot]]);
    }
  }

  /** Returns whether the subset `spent` has any words of `length` letters, with the board's letters of `boardKey`. */
  find(spent: number, boardKey: number, length: number): boolean {
    const { index, remembered, rack } = this;
    const key = joinKeys(this.keys[spent], boardKey);
    const blanks = spent & rack.slotsOf[BLANK_TILE];
    const known = rack.letters[spent ^ blanks];
    if (blanks === 0 && !index.mayHave(key, known)) return false;
    const slot = (key & (REMEMBERED - 1)) * FIELDS;
    if (remembered[slot + KEY] !== key || remembered[slot + RACK_NUMBER] !== this.rackNumber) {
      remembered[slot + KEY] = key;
      remembered[slot + RACK_NUMBER] = this.rackNumber;
      remembered[slot + FIRST] = this.foundCount;
      this.length = length;
      if (blanks === 0) this.addWords(key);
      else this.addWithBlanks(keyWithout(key, this.keys[blanks]), countBits(blanks), ALL_LETTERS, known);
      remembered[slot + END] = this.foundCount;
    }
    this.first = remembered[slot + FIRST];
    this.end = remembered[slot + END];
    return this.first < this.end;
  }

  /**
   * The blanks take their letters from `options` in alphabetical order, so that each set of letters comes once. `known`
   * is a mask of the letters that the set has so far.
   */
  private addWithBlanks(key: number, blanks: number, options: number, known: number): void {
    const { index } = this;
    if (blanks === 2) {
      this.addWithPairs(key, options, known);
      return;
    }
    for (let rest = blanks > 1 ? options : options & index.lettersCompleting(key); rest !== 0; rest &= rest - 1) {
      const withLetter = joinKeys(key, TILE_KEYS[lowestBit(rest)]);
      if (blanks > 1) this.addWithBlanks(withLetter, blanks - 1, rest, known | (rest & -rest));
      else if (index.mayHave(withLetter, known)) this.addWords(withLetter);
    }
  }

  /** Each letter of a pair must complete the set that has the other. That rules out most pairs with no more reading. */
  private addWithPairs(key: number, options: number, known: number): void {
    const { index, partners } = this;
    for (let letter = 0; letter < partners.length; letter++)
      partners[letter] = index.lettersCompleting(joinKeys(key, TILE_KEYS[letter]));
    for (let firsts = options; firsts !== 0; firsts &= firsts - 1) {
      const first = lowestBit(firsts);
      for (let seconds = firsts & partners[first]; seconds !== 0; seconds &= seconds - 1) {
        const second = lowestBit(seconds);
        if (((partners[second] >> first) & 1) === 0) continue;
        const withPair = joinKeys(joinKeys(key, TILE_KEYS[first]), TILE_KEYS[second]);
        if (index.mayHave(withPair, known)) this.addWords(withPair);
      }
    }
  }

  private addWords(key: number): void {
    const { index } = this;
    const { words, bucketStarts } = index;
    const end = bucketStarts[bucketOf(key) + 1];
    for (let word = bucketStarts[bucketOf(key)]; word < end; word += words[word] + 1) {
      if (words[word] !== this.length || index.keyOf(word) !== key) continue;
      if (this.foundCount === this.found.length) this.found = withRoom(this.found, this.foundCount + 1);
      this.found[this.foundCount++] = word;
    }
  }
}
