import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { hasWord, listWords } from '@/dict/word-graph';
import type { Vocabulary } from './games';

export async function loadVocabulary(): Promise<Vocabulary> {
  const { playable, everyday } = await loadBuiltInLexicon('standard');
  return { words: listWords(everyday, 7), isWord: (word) => hasWord(playable, word) };
}
