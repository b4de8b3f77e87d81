import * as v from 'valibot';
import { MAX_WORD_LENGTH, MIN_WORD_LENGTH } from '@/game/rules';
import { MAX_OWN_WORDS, type OwnList, type OwnWords } from '@/protocol/words';
import { formatCount } from '@/utils/wording';
import type { ItemFormat } from './stored-item';

const WORD = new RegExp(`^[A-Z]{${MIN_WORD_LENGTH},${MAX_WORD_LENGTH}}$`);
export const wordList = v.array(v.pipe(v.string(), v.regex(WORD)));

const importedList = v.object({
  id: v.string(),
  name: v.string(),
  wordCount: v.number(),
  checksum: v.optional(v.number()),
});

export const OWN_WORDS_FORMAT: ItemFormat<OwnWords> = {
  key: 'ownWords',
  version: 2,
  label: 'own words',
  fields: {
    added: wordList,
    removed: wordList,
    imported: v.nullable(importedList),
    earlierLists: v.array(importedList),
  },
  defaults: { added: [], removed: [], imported: null, earlierLists: [] },
  fieldsByRules: ['added', 'removed', 'imported', 'earlierLists'],
};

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
