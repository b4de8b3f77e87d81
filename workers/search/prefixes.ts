import { countBits, ENDS_WORD, rootOf, type WordGraph } from '@/dict/word-graph';
import { ALPHABET, RACK_SIZE } from '@/game/rules';
import { withRoom } from '@/utils/with-room';
import { lowestBit } from './cells';
import type { Rack } from './rack';

/** The fields of a prefix. A prefix is its offset in `Prefixes.tree`, and the empty one is 0. */
export const PARENT = 0;
export const LETTER = 1;
export const HELD = 2;
const NODE = 3;
const ONWARD = 4;
const PREFIX_FIELDS = 5;

/**
 * The fields of a join, which is a prefix followed by one board letter: the prefix, the node after that letter, and the
 * letters that can follow from there.
 */
export const JOIN_PREFIX = 0;
export const JOIN_NODE = 1;
export const JOIN_ONWARD = 2;
/** Those of the following letters that the rest of the rack can play. */
export const JOIN_PLAYABLE = 3;
export const JOIN_FIELDS = 4;

const LENGTHS = RACK_SIZE + 2;
const NOT_LISTED = -1;

/**
 * Every start of a word that the rack can spell by itself. They are the same all over the board, so they are found
 * once for a search and not once for each anchor.
 */
export class Prefixes {
  tree: Int32Array = new Int32Array(32 * PREFIX_FIELDS);
  /** The joins, grouped by board letter and by the prefix's length. */
  joins: Int32Array = new Int32Array(16 * JOIN_FIELDS);
  /** The prefixes that are whole words; those of each length start at `firstWord[length]`. */
  words: Int32Array = new Int32Array(32);
  readonly firstWord = new Int32Array(LENGTHS);
  private readonly firstPrefix = new Int32Array(LENGTHS);
  private readonly joinRanges = new Int32Array(2 * ALPHABET.length * LENGTHS);
  private joinCount = 0;
  /** For each subset that is still held, the letters that may be laid next. */
  nextLetters: Int32Array = new Int32Array(0);
  /** A mask of all the letters that may be laid. */
  letters = 0;

  /** Lists the prefixes breadth first, so that those of one length lie together. */
  find(graph: WordGraph, rack: Rack, firstLetters: number, nextLetters = rack.letters): void {
    this.nextLetters = nextLetters;
    this.letters = nextLetters[rack.all];
    let { tree } = this;
    const root = rootOf(graph);
    tree[HELD] = rack.all;
    tree[NODE] = root;
    tree[ONWARD] = graph[root] & firstLetters;
    let end = PREFIX_FIELDS;
    let wordCount = 0;
    for (let length = 1, parent = 0; length < LENGTHS; length++) {
      const parentsEnd = end;
      this.firstPrefix[length] = end;
      this.firstWord[length] = wordCount;
      for (; parent < parentsEnd; parent += PREFIX_FIELDS) {
        const held = tree[parent + HELD];
        const node = tree[parent + NODE];
        let options = tree[parent + ONWARD] & nextLetters[held];
        if (options === 0) continue;
        if (end + ALPHABET.length * PREFIX_FIELDS > tree.length) tree = this.tree = withRoom(tree, 2 * tree.length);
        if (wordCount + ALPHABET.length > this.words.length) this.words = withRoom(this.words, 2 * this.words.length);
        for (; options !== 0; options &= options - 1, end += PREFIX_FIELDS) {
          const letter = lowestBit(options);
          const child = graph[node + 1 + countBits(graph[node] & ((1 << letter) - 1))];
          const onward = graph[child];
          tree[end + PARENT] = parent;
          tree[end + LETTER] = letter;
          tree[end + HELD] = rack.without(held, letter);
          tree[end + NODE] = child;
          tree[end + ONWARD] = onward;
          this.words[wordCount] = end;
          wordCount += (onward & ENDS_WORD) >> 26;
        }
      }
    }
    this.joinRanges.fill(NOT_LISTED);
    this.joinCount = 0;
  }

  /** Where the joins of one length to one board letter start in `joins`. They are listed when first asked for. */
  firstJoin(graph: WordGraph, letter: number, length: number): number {
    const range = 2 * (letter * LENGTHS + length);
    if (this.joinRanges[range] === NOT_LISTED) {
      this.joinRanges[range] = this.joinCount;
      this.listJoins(graph, letter, length);
      this.joinRanges[range + 1] = this.joinCount;
    }
    return this.joinRanges[range];
  }

  joinsEnd(letter: number, length: number): number {
    return this.joinRanges[2 * (letter * LENGTHS + length) + 1];
  }

  private listJoins(graph: WordGraph, letter: number, length: number): void {
    const first = this.firstPrefix[length];
    const end = this.firstPrefix[length + 1];
    this.joins = withRoom(this.joins, this.joinCount + end - first);
    const { tree, joins, nextLetters } = this;
    // This takes two passes, since a branch that picked out the prefixes would be mispredicted all the time.
    let joinsEnd = this.joinCount;
    for (let prefix = first; prefix < end; prefix += PREFIX_FIELDS) {
      joins[joinsEnd + JOIN_PREFIX] = prefix;
      joinsEnd += JOIN_FIELDS * ((tree[prefix + ONWARD] >> letter) & 1);
    }
    for (let join = this.joinCount; join < joinsEnd; join += JOIN_FIELDS) {
      const prefix = joins[join + JOIN_PREFIX];
      const node = graph[tree[prefix + NODE] + 1 + countBits(tree[prefix + ONWARD] & ((1 << letter) - 1))];
      joins[join + JOIN_NODE] = node;
      joins[join + JOIN_ONWARD] = graph[node];
      joins[join + JOIN_PLAYABLE] = graph[node] & (nextLetters[tree[prefix + HELD]] | ENDS_WORD);
    }
    this.joinCount = joinsEnd;
  }
}
