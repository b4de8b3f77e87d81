import { buildGraph } from './build-graph';
import {
  ALL_LETTERS,
  childOf,
  countBits,
  ENDS_WORD,
  HEADER_LENGTH,
  hasWord,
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
 * The words of either graph, with or without those that both have. It keeps both graphs and adds nodes only where they
 * overlap, which is many times faster than building from the words, though the result is not minimal.
 */
function joinGraphs(first: WordGraph, second: WordGraph, keepsCommon: boolean): WordGraph {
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
    const either = first[left] | second[right];
    let common = first[left] & second[right] & ENDS_WORD ? 1 : 0;
    const cells = [common && !keepsCommon ? 0 : either & ENDS_WORD];
    for (let letters = either & ALL_LETTERS; letters !== 0; letters &= letters - 1) {
      const letter = 31 - Math.clz32(letters & -letters);
      const child = join(childOf(first, left, letter), childOf(second, right, letter));
      common += child.common;
      if (child.node === NO_NODE) continue;
      cells[0] |= 1 << letter;
      cells.push(child.node);
    }
    // Even a graph with no words has a root.
    const leadsNowhere = cells[0] === 0 && left !== rootOf(first);
    const joined = { node: leadsNowhere ? NO_NODE : firstNewCell + newCells.length, common };
    if (!leadsNowhere) newCells.push(...cells);
    known.set(pair, joined);
    return joined;
  };

  const root = join(rootOf(first), rootOf(second));
  const graph = new Int32Array(firstNewCell + newCells.length);
  graph.set(first);
  copyNodes(second, graph, shift);
  graph.set(newCells, firstNewCell);
  return writeHeader(graph, root.node, wordCount(first) + wordCount(second) - (keepsCommon ? 1 : 2) * root.common);
}

export const uniteGraphs = (first: WordGraph, second: WordGraph): WordGraph => joinGraphs(first, second, true);

/** Adds and removes words. A word in both lists is removed. With nothing to change, it is the same graph. */
export function editGraph(graph: WordGraph, added: Iterable<string>, removed: Iterable<string>): WordGraph {
  const unwanted = new Set(removed);
  const gained = [...new Set(added)].filter((word) => !unwanted.has(word) && !hasWord(graph, word));
  const lost = [...unwanted].filter((word) => hasWord(graph, word));
  const toggled = [...gained, ...lost].sort();
  return toggled.length === 0 ? graph : joinGraphs(graph, buildGraph(toggled), false);
}
