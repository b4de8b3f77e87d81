import { ALPHABET, MAX_WORD_LENGTH } from '@/game/rules';
import { withRoom } from '@/utils/with-room';
import {
  ALL_LETTERS,
  CODE_OF_A,
  countBits,
  ENDS_WORD,
  HEADER_LENGTH,
  NO_NODE,
  type WordGraph,
  writeHeader,
} from './word-graph';

const lengthOf = (mask: number): number => 1 + countBits(mask & ALL_LETTERS);

/** The finished nodes, each stored once. Typed arrays spare the garbage collector millions of objects. */
class NodeStore {
  cells: Int32Array = new Int32Array(1 << 12);
  length = HEADER_LENGTH;
  /** A hash table of the nodes' offsets. */
  private offsets = new Int32Array(1 << 10);
  private count = 0;

  /** Stores the node unless an equal one is stored already, and returns its offset. */
  add(node: Int32Array): number {
    const slot = this.slotFor(node, 0);
    if (this.offsets[slot] !== NO_NODE) return this.offsets[slot];
    const offset = this.length;
    this.length += lengthOf(node[0]);
    this.cells = withRoom(this.cells, this.length);
    for (let at = offset; at < this.length; at++) this.cells[at] = node[at - offset];
    this.offsets[slot] = offset;
    if (2 * ++this.count > this.offsets.length) this.rehash();
    return offset;
  }

  /** The table's slot that holds the node at `start` of `source`, or the free one where it belongs. */
  private slotFor(source: Int32Array, start: number): number {
    const { cells, offsets } = this;
    const length = lengthOf(source[start]);
    let hash = 0;
    for (let index = 0; index < length; index++)
      hash = Math.imul((hash >>> 15) ^ hash ^ source[start + index], 0x9e3779b1);
    for (let slot = hash >>> (Math.clz32(offsets.length) + 1); ; slot = (slot + 1) & (offsets.length - 1)) {
      const offset = offsets[slot];
      if (offset === NO_NODE) return slot;
      let same = 0;
      while (same < length && cells[offset + same] === source[start + same]) same++;
      if (same === length) return slot;
    }
  }

  private rehash(): void {
    this.offsets = new Int32Array(2 * this.offsets.length);
    for (let node = HEADER_LENGTH; node < this.length; node += lengthOf(this.cells[node])) {
      this.offsets[this.slotFor(this.cells, node)] = node;
    }
  }
}

/** Builds the graph of words that are sorted, distinct, and of at most 15 capitals. */
export function buildGraph(sortedWords: Iterable<string>): WordGraph {
  const store = new NodeStore();
  // The nodes along the latest word can still gain children.
  const open = Array.from({ length: MAX_WORD_LENGTH + 1 }, () => new Int32Array(1 + ALPHABET.length));

  const closeBelow = (depth: number, word: string): void => {
    for (let at = word.length; at > depth; at--) {
      const parent = open[at - 1];
      parent[lengthOf(parent[0])] = store.add(open[at]);
      parent[0] |= 1 << (word.charCodeAt(at - 1) - CODE_OF_A);
      open[at][0] = 0;
    }
  };

  let previous = '';
  let count = 0;
  for (const word of sortedWords) {
    let shared = 0;
    while (shared < previous.length && previous[shared] === word[shared]) shared++;
    closeBelow(shared, previous);
    open[word.length][0] |= ENDS_WORD;
    previous = word;
    count++;
  }
  closeBelow(0, previous);
  const root = store.add(open[0]);

  return writeHeader(store.cells.slice(0, store.length), root, count);
}
