import { derivativesOf, inflectionsOf } from './inflect';
import { readWordNet, type Sense } from './wordnet';
import { readIrregularForms, readWrittenSenses } from './written-tables';

/** Our own glosses take the place of WordNet's for the same part of speech. */
function readSenses(written: readonly Sense[]): Sense[] {
  const keyOf = ({ base, partOfSpeech }: Sense): string => `${base} ${partOfSpeech}`;
  const senses = new Map(readWordNet().map((sense) => [keyOf(sense), sense]));
  for (const sense of written) senses.set(keyOf(sense), { ...sense, uses: senses.get(keyOf(sense))?.uses ?? 0 });
  return [...senses.values()];
}

/** The one sense to show for each word that has any. */
export function chooseSenses(words: ReadonlySet<string>): Map<string, Sense> {
  const isWord = (word: string): boolean => words.has(word);
  const written = readWrittenSenses();
  const irregular = readIrregularForms();
  const senses = readSenses(written).filter(({ base }) => isWord(base));
  const chosen = new Map<string, Sense>();
  const offer = (word: string, sense: Sense): void => {
    if (sense.uses > (chosen.get(word)?.uses ?? -1)) chosen.set(word, sense);
  };

  // A word's own sense wins a tie, and a commoner base wins over it: WORDS is first of all the plural of WORD.
  for (const sense of senses) offer(sense.base, sense);
  for (const sense of senses) for (const form of inflectionsOf(sense, irregular, isWord)) offer(form, sense);
  for (const sense of written) if (isWord(sense.base)) chosen.set(sense.base, sense);
  for (const sense of senses) {
    for (const word of derivativesOf(sense)) if (isWord(word) && !chosen.has(word)) chosen.set(word, sense);
  }
  return chosen;
}
