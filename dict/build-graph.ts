import { MAX_WORD_LENGTH } from '../game/rules';
import {
  CHECKSUM_SLOT,
  CODE_OF_A,
  checksumOf,
  ENDS_WORD,
  FORMAT_MARK,
  HEADER_LENGTH,
  type WordGraph,
} from './word-graph';

/** Builds the graph of words that are sorted, distinct, and of at most 15 capitals. */
export function buildGraph(sortedWords: Iterable<string>): WordGraph {
  const cells: number[] = new Array(HEADER_LENGTH).fill(0);
  const offsets = new Map<string, number>();
  // The nodes along the latest word can still gain children.
  const open: number[][] = Array.from({ length: MAX_WORD_LENGTH + 1 }, () => [0]);

  const close = (depth: number): number => {
    const node = open[depth];
    open[depth] = [0];
    const key = node.join();
    const twin = offsets.get(key);
    if (twin !== undefined) return twin;
    offsets.set(key, cells.length);
    return cells.push(...node) - node.length;
  };
  const closeBelow = (depth: number, word: string): void => {
    for (let at = word.length; at > depth; at--) {
      open[at - 1][0] |= 1 << (word.charCodeAt(at - 1) - CODE_OF_A);
      open[at - 1].push(close(at));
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
  const root = close(0);

  const graph = Int32Array.from(cells);
  graph.set([FORMAT_MARK, root, count]);
  graph[CHECKSUM_SLOT] = checksumOf(graph);
  return graph;
}
