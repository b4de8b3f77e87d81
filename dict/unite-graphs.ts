import {
  ALL_LETTERS,
  childOf,
  countBits,
  ENDS_WORD,
  HEADER_LENGTH,
  NO_NODE,
  rootOf,
  type WordGraph,
  wordCount,
  writeHeader,
} from './word-graph';

interface Joined {
  readonly node: number;
  /** How many endings both graphs have from here on. */
  readonly common: number;
}

/** Copies the nodes of a graph to `shift` cells further on. */
function copyNodes(source: WordGraph, target: WordGraph, shift: number): void {
  const copied = new Uint8Array(source.length);
  const copy = (node: number): number => {
    if (!copied[node]) {
      copied[node] = 1;
      target[node + shift] = source[node];
      const last = node + countBits(source[node] & ALL_LETTERS);
      for (let slot = node + 1; slot <= last; slot++) target[slot + shift] = copy(source[slot]);
    }
    return node + shift;
  };
  copy(rootOf(source));
}

/**
 * The words of both graphs. It keeps both and adds nodes only where they overlap, which is many times faster than
 * building from the words, though the result is not minimal.
 */
export function uniteGraphs(first: WordGraph, second: WordGraph): WordGraph {
  const shift = first.length - HEADER_LENGTH;
  const firstNewCell = shift + second.length;
  const newCells: number[] = [];
  const known = new Map<number, Joined>();

  const join = (left: number, right: number): Joined => {
    if (right === NO_NODE) return { node: left, common: 0 };
    if (left === NO_NODE) return { node: right + shift, common: 0 };
    const pair = left * second.length + right;
    const earlier = known.get(pair);
    if (earlier) return earlier;
    const cells = [first[left] | second[right]];
    let common = first[left] & second[right] & ENDS_WORD ? 1 : 0;
    for (let letters = cells[0] & ALL_LETTERS; letters !== 0; letters &= letters - 1) {
      const letter = 31 - Math.clz32(letters & -letters);
      const child = join(childOf(first, left, letter), childOf(second, right, letter));
      cells.push(child.node);
      common += child.common;
    }
    const joined = { node: firstNewCell + newCells.length, common };
    newCells.push(...cells);
    known.set(pair, joined);
    return joined;
  };

  const root = join(rootOf(first), rootOf(second));
  const graph = new Int32Array(firstNewCell + newCells.length);
  graph.set(first);
  copyNodes(second, graph, shift);
  graph.set(newCells, firstNewCell);
  return writeHeader(graph, root.node, wordCount(first) + wordCount(second) - root.common);
}
