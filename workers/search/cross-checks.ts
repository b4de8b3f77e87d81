import { ALL_LETTERS, childOf, ENDS_WORD, NO_NODE, rootOf, type WordGraph } from '@/dict/word-graph';
import { lowestBit } from './cells';

const SLOT_BITS = 12;
/** A key has five bits for each cell, and a number holds ten of those exactly. */
const LONGEST_REMEMBERED = 10;
const GAP_DIGIT = 31;

/** Walks the graph along the letters from `start` up to `end`. */
export function follow(graph: WordGraph, from: number, letters: Int8Array, start: number, end: number): number {
  let node = from;
  for (let cell = start; cell < end && node !== NO_NODE; cell++) node = childOf(graph, node, letters[cell]);
  return node;
}

/** Which letters fill the gap in a word. The answers are remembered, since the same short words are met all the time. */
export class CrossChecks {
  private readonly keys = new Float64Array(2 ** SLOT_BITS);
  private readonly answers = new Int32Array(2 ** SLOT_BITS);

  constructor(private readonly graph: WordGraph) {}

  /** The word runs from `start` up to `end`, and lacks its letter at `gap`. */
  of(letters: Int8Array, start: number, gap: number, end: number): number {
    if (end - start > LONGEST_REMEMBERED) return this.workOut(letters, start, gap, end);
    let key = 0;
    let hash = 0;
    for (let cell = start; cell < end; cell++) {
      const digit = cell === gap ? GAP_DIGIT : letters[cell] + 1;
      key = 32 * key + digit;
      hash = Math.imul(hash + digit, 0x9e3779b1);
    }
    const slot = hash >>> (32 - SLOT_BITS);
    if (this.keys[slot] !== key) {
      this.keys[slot] = key;
      this.answers[slot] = this.workOut(letters, start, gap, end);
    }
    return this.answers[slot];
  }

  private workOut(letters: Int8Array, start: number, gap: number, end: number): number {
    const { graph } = this;
    const node = follow(graph, rootOf(graph), letters, start, gap);
    let allowed = 0;
    for (let options = node === NO_NODE ? 0 : graph[node] & ALL_LETTERS; options !== 0; options &= options - 1) {
      const last = follow(graph, childOf(graph, node, lowestBit(options)), letters, gap + 1, end);
      if (last !== NO_NODE && graph[last] & ENDS_WORD) allowed |= options & -options;
    }
    return allowed;
  }
}

const byGraph = new WeakMap<WordGraph, CrossChecks>();

export function crossChecksOf(graph: WordGraph): CrossChecks {
  if (!byGraph.has(graph)) byGraph.set(graph, new CrossChecks(graph));
  return byGraph.get(graph) as CrossChecks;
}
