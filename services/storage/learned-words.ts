import { MAX_OWN_WORDS } from '@/protocol/words';
import { wordList } from './own-words';
import { defineStoredItem, type StoredItem } from './stored-item';

/** Both lists have their newest word last. */
export interface LearnedWords {
  /** Words that stood on a board, which shows that the game accepts them. */
  readonly words: readonly string[];
  /** Words that the player took back. The board that holds one must not teach it again. */
  readonly forgotten: readonly string[];
}

export const learnedWords: StoredItem<LearnedWords> = defineStoredItem<LearnedWords>({
  key: 'learnedWords',
  version: 1,
  label: 'learned words',
  fields: { words: wordList, forgotten: wordList },
  defaults: { words: [], forgotten: [] },
});

/** Resolves with those of the words that were new. */
export async function learnFromBoard(seen: readonly string[]): Promise<string[]> {
  let fresh: string[] = [];
  await learnedWords.update(({ words, forgotten }) => {
    fresh = [...new Set(seen)].filter((word) => !words.includes(word) && !forgotten.includes(word));
    return { words: [...words, ...fresh].slice(-MAX_OWN_WORDS), forgotten };
  });
  return fresh;
}

export function forgetLearned(unwanted: readonly string[]): Promise<void> {
  return learnedWords.update(({ words, forgotten }) => ({
    words: words.filter((word) => !unwanted.includes(word)),
    forgotten: [...new Set([...forgotten, ...unwanted])].slice(-MAX_OWN_WORDS),
  }));
}
