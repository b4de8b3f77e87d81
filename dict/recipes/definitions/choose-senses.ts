import { deriveSenses } from './derive';
import { inflectionsOf } from './inflect';
import type { Sense } from './sense';
import { readWordNet } from './wordnet';
import { readIrregularForms, readLookalikes, readWrittenSenses } from './written-tables';

const keyOf = ({ base, partOfSpeech }: Sense): string => `${base} ${partOfSpeech}`;

/** Our own glosses take the place of WordNet's for the same part of speech, and come before the word's others. */
function mergeSenses(written: readonly Sense[], listed: readonly Sense[]): Sense[] {
  const replaced = new Set(written.map(keyOf));
  const stuff = new Set(listed.filter(({ isStuff }) => isStuff).map(keyOf));
  const mostUses = new Map<string, number>();
  for (const { base, uses } of listed) mostUses.set(base, Math.max(uses, mostUses.get(base) ?? 0));
  return [
    ...written.map((sense) => ({ ...sense, uses: mostUses.get(sense.base) ?? 0, isStuff: stuff.has(keyOf(sense)) })),
    ...listed.filter((sense) => !replaced.has(keyOf(sense))),
  ];
}

/** A minor sense rewords WordNet's for the same part of speech, and keeps its rank. The others come last. */
function addMinorSenses(senses: readonly Sense[], minor: readonly Sense[]): Sense[] {
  const minorByKey = new Map(minor.map((sense) => [keyOf(sense), sense]));
  const known = new Set(senses.map(keyOf));
  return [
    ...senses.map((sense) => {
      const reworded = sense.isModelWritten ? undefined : minorByKey.get(keyOf(sense));
      return reworded ? { ...reworded, uses: sense.uses } : sense;
    }),
    ...minor.filter((sense) => !known.has(keyOf(sense))),
  ];
}

/** The one sense to show for each word that has any. */
export function chooseSenses(words: ReadonlySet<string>, everyday: ReadonlySet<string>): Map<string, Sense> {
  const isWord = (word: string): boolean => words.has(word);
  const isEveryday = (word: string): boolean => everyday.has(word);
  const irregular = readIrregularForms();
  const formsOf = (sense: Sense): string[] => inflectionsOf(sense, irregular, isWord);
  const written = readWrittenSenses('glosses.txt').filter(({ base }) => isWord(base));
  const listed = readWordNet(isWord, isEveryday);
  const senses = addMinorSenses(mergeSenses(written, listed), readWrittenSenses('minor-senses.txt'));
  const chosen = new Map<string, Sense>();
  const offer = (word: string, sense: Sense): void => {
    // Most words have no tagged uses, and then OBOES must come from OBOE and not from OBO.
    const claimOf = ({ base, uses }: Sense): number => uses + (base === word || isEveryday(base) ? 0.5 : 0);
    const rival = chosen.get(word);
    if (!rival || claimOf(sense) > claimOf(rival)) chosen.set(word, sense);
  };

  // A word's own sense wins a tie, and a commoner base wins over it: WORDS is first of all the plural of WORD.
  for (const sense of senses) offer(sense.base, sense);
  for (const sense of senses) for (const form of formsOf(sense)) offer(form, sense);
  for (const sense of written) chosen.set(sense.base, sense);

  // Only a word with no meaning of its own is taken apart, so CORNER does not come from CORN.
  const lookalikes = readLookalikes();
  for (const sense of deriveSenses(senses, { isWord, isEveryday, inflectionsOf: formsOf })) {
    if (chosen.has(sense.base) || lookalikes.has(sense.base)) continue;
    for (const word of [sense.base, ...formsOf(sense)]) if (!chosen.has(word)) chosen.set(word, sense);
  }
  return chosen;
}
