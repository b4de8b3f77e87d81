import { type ReadFile, readBuiltInGraph } from './load-lexicon';
import { hasWord, type WordGraph } from './word-graph';

export type CheckWords = (words: readonly string[]) => Promise<Record<string, boolean>>;

/** Tells whether anyone may have played each word, by the widest list there is, whichever the player uses. */
export function createWordChecker(readFile: ReadFile): CheckWords {
  let loaded: WordGraph | null = null;
  return async (words) => {
    loaded ??= await readBuiltInGraph(readFile, 'extended');
    const graph = loaded;
    if (!graph) throw new Error('The Extended dictionary is damaged.');
    return Object.fromEntries(words.map((word) => [word, hasWord(graph, word)]));
  };
}
