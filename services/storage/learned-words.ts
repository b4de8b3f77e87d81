import type { RulesId } from '@/game/rules';
import { type LearnedWords, MAX_LEARNED_WORDS } from '@/protocol/words';
import { mayRemember } from './game-memory';
import { wordList } from './own-words';
import { type ItemFormat, type StorageArea, updateItem } from './stored-item';

export const LEARNED_WORDS_FORMAT: ItemFormat<LearnedWords> = {
  key: 'learnedWords',
  version: 2,
  label: 'learned words',
  fields: { words: wordList, forgotten: wordList },
  defaults: { words: [], forgotten: [] },
  fieldsByRules: ['words', 'forgotten'],
};

function without(words: readonly string[], unwanted: readonly string[]): string[] {
  const dropped = new Set(unwanted);
  return [...new Set(words)].filter((word) => !dropped.has(word));
}

/** Learns those of the words that are new and were not taken back, as far as there is room, and resolves with them. */
export async function learn(area: StorageArea, seen: readonly string[], rules: RulesId): Promise<string[]> {
  let fresh: string[] = [];
  const withFresh = (learned: LearnedWords): LearnedWords => {
    const { words, forgotten } = learned;
    fresh = without(seen, [...words, ...forgotten]).slice(0, Math.max(0, MAX_LEARNED_WORDS - words.length));
    return fresh.length > 0 ? { words: [...words, ...fresh], forgotten } : learned;
  };
  await updateItem(area, LEARNED_WORDS_FORMAT, withFresh, rules);
  return fresh;
}

export const learnFromBoard = async (area: StorageArea, seen: readonly string[], rules: RulesId): Promise<string[]> =>
  (await mayRemember(area)) ? learn(area, seen, rules) : [];

/** Unlike a word that the player takes back, these leave no trace, and another board may teach them again. */
export function unlearn(area: StorageArea, unwanted: readonly string[], rules: RulesId): Promise<void> {
  const withoutThem = (learned: LearnedWords): LearnedWords =>
    unwanted.length > 0 ? { ...learned, words: without(learned.words, unwanted) } : learned;
  return updateItem(area, LEARNED_WORDS_FORMAT, withoutThem, rules);
}

export function forgetLearned(area: StorageArea, unwanted: readonly string[], rules: RulesId): Promise<void> {
  return updateItem(
    area,
    LEARNED_WORDS_FORMAT,
    ({ words, forgotten }) => ({
      words: without(words, unwanted),
      forgotten: [...new Set([...forgotten, ...unwanted])],
    }),
    rules,
  );
}

export async function relearn(area: StorageArea, words: readonly string[], rules: RulesId): Promise<void> {
  await updateItem(
    area,
    LEARNED_WORDS_FORMAT,
    (learned) => ({
      ...learned,
      forgotten: without(learned.forgotten, words),
    }),
    rules,
  );
  await learn(area, words, rules);
}
