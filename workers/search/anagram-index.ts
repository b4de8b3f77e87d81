// Finds the words that have certain letters, in any order. A set of letters has a key, the sum of its letters' keys, so
// the key of some tiles and some board letters together is one addition. Different sets may share a key, so whoever
// takes a word from here must check its letters.

import { ALL_LETTERS, ENDS_WORD, rootOf, type WordGraph, wordCount } from '@/dict/word-graph';
import { rememberLast } from '@/utils/memo';
import { scramble } from '@/utils/random';
import { LANE_LENGTH, lowestBit } from './cells';
import { TILE_KINDS } from './rack';

/** A browser keeps a larger number on the heap. */
const KEY_BITS = 30;
const KEY_MASK = 2 ** KEY_BITS - 1;
export const TILE_KEYS = Int32Array.from({ length: TILE_KINDS }, (_, tile) => scramble(tile + 1) & KEY_MASK);
export const joinKeys = (key: number, added: number): number => (key + added) & KEY_MASK;
export const keyWithout = (key: number, removed: number): number => (key - removed) & KEY_MASK;

const BUCKET_BITS = 15;
const BUCKET_COUNT = 2 ** BUCKET_BITS;
const COMPLETION_BITS = 18;
/** With the two tables, this keeps an index under 4 MB. It has room for the largest built-in dictionary. */
const MOST_WORD_BYTES = 2_800_000;
const LEAST_BYTES_OF_A_WORD = 3;

export const bucketOf = (key: number): number => key >> (KEY_BITS - BUCKET_BITS);
const completionsOf = (key: number): number => key >> (KEY_BITS - COMPLETION_BITS);

function forEachWord(graph: WordGraph, visit: (letters: Uint8Array, length: number, key: number) => void): void {
  const letters = new Uint8Array(LANE_LENGTH);
  const walk = (node: number, length: number, key: number): void => {
    if (graph[node] & ENDS_WORD && length > 1) visit(letters, length, key);
    let child = node + 1;
    for (let onward = graph[node] & ALL_LETTERS; onward !== 0; onward &= onward - 1) {
      const letter = lowestBit(onward);
      letters[length] = letter;
      walk(graph[child++], length + 1, joinKeys(key, TILE_KEYS[letter]));
    }
  };
  walk(rootOf(graph), 0, 0);
}

export class AnagramIndex {
  /** Each word's length and then its letters, bucket after bucket. A word is its offset here. */
  readonly words: Uint8Array;
  /** Masks of letters. Several keys share one, and each turns it by its own amount so that the bits fill evenly. */
  private readonly completions = new Int32Array(2 ** COMPLETION_BITS);

  /** `bucketStarts` comes in holding where each bucket ends, and each is filled backwards from there. */
  constructor(
    graph: WordGraph,
    readonly bucketStarts: Int32Array,
  ) {
    this.words = new Uint8Array(bucketStarts[BUCKET_COUNT]);
    const { words, completions } = this;
    forEachWord(graph, (letters, length, key) => {
      bucketStarts[bucketOf(key)] -= length + 1;
      const word = bucketStarts[bucketOf(key)];
      words[word] = length;
      for (let index = 0; index < length; index++) {
        const letter = letters[index];
        const others = keyWithout(key, TILE_KEYS[letter]);
        words[word + 1 + index] = letter;
        completions[completionsOf(others)] |= 1 << ((letter + others) & 31);
      }
    });
  }

  /** A mask of the letters that make a word when added to a set. About one in eight of the others is in it too. */
  lettersCompleting(key: number): number {
    const turned = this.completions[completionsOf(key)];
    return ((turned >>> (key & 31)) | (turned << (-key & 31))) & ALL_LETTERS;
  }

  /** False where no word has this key. `known` is a mask of some of the set's letters, and each makes the test surer. */
  mayHave(key: number, known: number): boolean {
    for (let rest = known; rest !== 0; rest &= rest - 1) {
      if ((this.lettersCompleting(keyWithout(key, TILE_KEYS[lowestBit(rest)])) & rest & -rest) === 0) return false;
    }
    return true;
  }

  keyOf(word: number): number {
    const { words } = this;
    let key = 0;
    for (let at = word + words[word]; at > word; at--) key = joinKeys(key, TILE_KEYS[words[at]]);
    return key;
  }
}

/** The index of a graph's words, or undefined where they are too many. Only the last one made is kept. */
export const anagramIndexOf = rememberLast((graph: WordGraph): AnagramIndex | undefined => {
  if (wordCount(graph) * LEAST_BYTES_OF_A_WORD > MOST_WORD_BYTES) return undefined;
  const ends = new Int32Array(BUCKET_COUNT + 1);
  forEachWord(graph, (_, length, key) => {
    ends[bucketOf(key)] += length + 1;
  });
  for (let bucket = 1; bucket <= BUCKET_COUNT; bucket++) ends[bucket] += ends[bucket - 1];
  return ends[BUCKET_COUNT] > MOST_WORD_BYTES ? undefined : new AnagramIndex(graph, ends);
});
