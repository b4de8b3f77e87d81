import { type LearnedWords, MAX_OWN_WORDS } from '@/protocol/words';
import { wordList } from './own-words';
import { type ItemFormat, type StorageArea, updateItem } from './stored-item';

export const LEARNED_WORDS_FORMAT: ItemFormat<LearnedWords> = {
  key: 'learnedWords',
  version: 1,
  label: 'learned words',
  fields: { words: wordList, forgotten: wordList },
  defaults: { words: [], forgotten: [] },
};

export async function learnFromBoard(area: StorageArea, seen: readonly string[]): Promise<string[]> {
  let fresh: string[] = [];
  await updateItem(area, LEARNED_WORDS_FORMAT, ({ words, forgotten }) => {
    fresh = [...new Set(seen)].filter((word) => !words.includes(word) && !forgotten.includes(word));
    return { words: [...words, ...fresh].slice(-MAX_OWN_WORDS), forgotten };
  });
  return fresh;
}

export function forgetLearned(area: StorageArea, unwanted: readonly string[]): Promise<void> {
  return updateItem(area, LEARNED_WORDS_FORMAT, ({ words, forgotten }) => ({
    words: words.filter((word) => !unwanted.includes(word)),
    forgotten: [...new Set([...forgotten, ...unwanted])].slice(-MAX_OWN_WORDS),
  }));
}
