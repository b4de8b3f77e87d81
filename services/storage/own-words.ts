import * as v from 'valibot';
import { MAX_WORD_LENGTH, MIN_WORD_LENGTH } from '@/game/rules';
import type { Settings } from '@/protocol/settings';
import { MAX_OWN_WORDS, type WordChoice } from '@/protocol/words';
import { formatCount } from '@/utils/wording';
import { defineStoredItem, type ItemFormat, type StoredItem } from './stored-item';

/** What is known of the imported list. Its graph is too large for this item, and lies in IndexedDB under `id`. */
export interface ImportedList {
  readonly id: string;
  readonly name: string;
  readonly wordCount: number;
}

export interface OwnWords {
  /** Sorted capitals. No word is in both lists. */
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly imported: ImportedList | null;
}

export type OwnList = 'added' | 'removed';

const WORD = new RegExp(`^[A-Z]{${MIN_WORD_LENGTH},${MAX_WORD_LENGTH}}$`);
export const wordList = v.array(v.pipe(v.string(), v.regex(WORD)));

const OWN_WORDS_FORMAT = {
  key: 'ownWords',
  version: 1,
  label: 'own words',
  fields: {
    added: wordList,
    removed: wordList,
    imported: v.nullable(v.object({ id: v.string(), name: v.string(), wordCount: v.number() })),
  },
  defaults: { added: [], removed: [], imported: null },
} satisfies ItemFormat<OwnWords>;

export const ownWords: StoredItem<OwnWords> = defineStoredItem<OwnWords>(OWN_WORDS_FORMAT);

/** The lists with the words in one of them and out of the other, or with null in neither. */
export function withWords(own: OwnWords, words: readonly string[], list: OwnList | null): OwnWords {
  const stray = words.find((word) => !WORD.test(word));
  if (stray !== undefined) {
    throw new Error(`"${stray}" is not a word of ${MIN_WORD_LENGTH} to ${MAX_WORD_LENGTH} letters from A to Z.`);
  }
  const moved = new Set(words);
  const revise = (name: OwnList): string[] => {
    const others = own[name].filter((word) => !moved.has(word));
    if (name !== list) return others;
    if (others.length + moved.size > MAX_OWN_WORDS) {
      throw new Error(`The list of ${name} words holds at most ${formatCount(MAX_OWN_WORDS)}.`);
    }
    return [...others, ...moved].sort();
  };
  return { ...own, added: revise('added'), removed: revise('removed') };
}

export function moveWords(words: readonly string[], list: OwnList | null): Promise<void> {
  return ownWords.update((own) => withWords(own, words, list));
}

/** The game refused the word: it goes, as main and cross word. */
export const refuseWord = (word: string): Promise<void> => moveWords([word.toUpperCase()], 'removed');

export const learnWord = (word: string): Promise<void> => moveWords([word.toUpperCase()], 'added');

/** Undoes either. */
export const forgetWord = (word: string): Promise<void> => moveWords([word.toUpperCase()], null);

export function wordChoiceOf(
  { dictionary, addImported, sureOnly }: Pick<Settings, 'dictionary' | 'addImported' | 'sureOnly'>,
  { added, removed, imported }: OwnWords,
  learned: readonly string[],
): WordChoice {
  return {
    dictionary,
    addImported: addImported && imported !== null,
    importId: imported?.id ?? null,
    added,
    removed,
    // Someone who plays with their own list alone wants no other word.
    learned: dictionary === 'own' ? [] : learned,
    sureOnly,
  };
}
