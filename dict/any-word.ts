import { type ReadFile, readBuiltInGraph } from './load-lexicon';
import { hasWord, type WordGraph } from './word-graph';

/** Players have seen the game accept these, and no list of ours has them all. */
const NEWER_TWO_LETTER_WORDS = new Set('EE EO EW FU IO JA JE OK OO OU PO TE VU YI'.split(' '));

export type CheckWords = (words: readonly string[]) => Promise<Record<string, boolean>>;

/** Tells whether anyone may have played each word, by the widest list there is, whichever the player uses. */
export function createWordChecker(readFile: ReadFile): CheckWords {
  let loading: Promise<WordGraph | null> | undefined;
  return async (words) => {
    loading ??= readBuiltInGraph(readFile, 'extended');
    const graph = await loading;
    if (!graph) throw new Error('The Extended dictionary is damaged.');
    return Object.fromEntries(words.map((word) => [word, NEWER_TWO_LETTER_WORDS.has(word) || hasWord(graph, word)]));
  };
}
