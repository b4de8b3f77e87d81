import { loadReader } from '@/cli/load-reader';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { hasWord, listWords } from '@/dict/word-graph';
import type { Vocabulary } from './games';

/** Also loads the reader's networks, since whoever wants these words is about to read pictures. */
export async function loadVocabulary(): Promise<Vocabulary> {
  await loadReader();
  const { playable, everyday } = await loadBuiltInLexicon('standard');
  return { words: listWords(everyday, 7), isWord: (word) => hasWord(playable, word) };
}
