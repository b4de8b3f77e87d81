import { changeGraphs, type Lexicon } from '@/dict/lexicon';
import type { WordGraph } from '@/dict/word-graph';

const copies = new WeakMap<WordGraph, WordGraph>();

function shareGraph(graph: WordGraph): WordGraph {
  if (graph.buffer instanceof SharedArrayBuffer) return graph;
  let copy = copies.get(graph);
  if (!copy) {
    copy = new Int32Array(new SharedArrayBuffer(graph.byteLength));
    copy.set(graph);
    copies.set(graph, copy);
  }
  return copy;
}

/** Puts each graph in shared memory, once, so that it reaches the workers without being copied. */
export function shareLexicon(lexicon: Lexicon): Lexicon {
  // Firefox gives an extension no shared memory.
  if (typeof SharedArrayBuffer === 'undefined') return lexicon;
  return changeGraphs(lexicon, shareGraph);
}
