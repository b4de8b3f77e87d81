import {
  ALL_LETTERS,
  CODE_OF_A,
  childOf,
  ENDS_WORD,
  hasWord,
  NO_NODE,
  rootOf,
  type WordGraph,
  wordCount,
  writeHeader,
} from './word-graph';

/**
 * A graph with some words more and some fewer; a word in both lists is removed. Only the nodes along those words are
 * written anew, after the old ones. With nothing to change, it is the same graph.
 */
export function editGraph(graph: WordGraph, added: Iterable<string>, removed: Iterable<string>): WordGraph {
  const unwanted = new Set(removed);
  const gained = [...new Set(added)].filter((word) => !unwanted.has(word) && !hasWord(graph, word));
  const lost = [...unwanted].filter((word) => hasWord(graph, word));
  const toggled = [...gained, ...lost].sort();
  if (toggled.length === 0) return graph;

  const appended: number[] = [];
  let next = 0;
  /** Writes the node for `prefix` anew, with every toggled word that starts with it, and returns its offset. */
  const rewrite = (node: number, prefix: string): number => {
    let mask = node === NO_NODE ? 0 : graph[node] & ENDS_WORD;
    if (toggled[next] === prefix) {
      mask ^= ENDS_WORD;
      next++;
    }
    const children: number[] = [];
    for (let letter = 0; (ALL_LETTERS >> letter) & 1; letter++) {
      let child = node === NO_NODE ? NO_NODE : childOf(graph, node, letter);
      if (toggled[next]?.charCodeAt(prefix.length) === CODE_OF_A + letter && toggled[next].startsWith(prefix)) {
        child = rewrite(child, toggled[next].slice(0, prefix.length + 1));
      }
      if (child === NO_NODE) continue;
      mask |= 1 << letter;
      children.push(child);
    }
    if (mask === 0 && prefix !== '') return NO_NODE;
    return graph.length + appended.push(mask, ...children) - children.length - 1;
  };
  const root = rewrite(rootOf(graph), '');

  const edited = new Int32Array(graph.length + appended.length);
  edited.set(graph);
  edited.set(appended, graph.length);
  return writeHeader(edited, root, wordCount(graph) + gained.length - lost.length);
}
