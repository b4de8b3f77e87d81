import { ALPHABET } from '@/game/rules';
import type { RelatedWords } from '@/protocol/words';
import { childOf, ENDS_WORD, hasWord, NO_NODE, rootOf, type WordGraph } from './word-graph';

function anagramsOf(graph: WordGraph, node: number, letters: string): string[] {
  if (letters === '') return graph[node] & ENDS_WORD ? [''] : [];
  return [...new Set(letters)].sort().flatMap((letter) => {
    const child = childOf(graph, node, ALPHABET.indexOf(letter));
    return child === NO_NODE ? [] : anagramsOf(graph, child, letters.replace(letter, '')).map((rest) => letter + rest);
  });
}

/** `word` need not be a word itself. */
export function relatedWords(graph: WordGraph, word: string): RelatedWords {
  return {
    frontHooks: [...ALPHABET].filter((letter) => hasWord(graph, letter + word)),
    backHooks: [...ALPHABET].filter((letter) => hasWord(graph, word + letter)),
    anagrams: anagramsOf(graph, rootOf(graph), word).filter((other) => other !== word),
  };
}
