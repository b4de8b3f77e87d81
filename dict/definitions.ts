import type { Definition } from '@/protocol/words';
import type { ReadFile } from './load-lexicon';

/** A sense, and the words that show it. A definitions file is a deflated JSON list of these. */
export type DefinitionEntry = readonly [base: string, partOfSpeech: string, gloss: string, ...words: string[]];

/** Words are filed by their first letter, so that a look-up reads a small part of the whole. */
export const definitionsFileOf = (word: string): string => `${word[0].toLowerCase()}.bin`;

/** The definer gives null for a word without a definition, and rejects where a file is damaged. It keeps nothing. */
export function createDefiner(readFile: ReadFile): (word: string) => Promise<Definition | null> {
  const readEntries = async (word: string): Promise<DefinitionEntry[]> => {
    try {
      const packed = new Blob([await readFile(`definitions/${definitionsFileOf(word)}`)]);
      return await new Response(packed.stream().pipeThrough(new DecompressionStream('deflate'))).json();
    } catch (cause) {
      throw new Error('The definitions are damaged. Install Words with Hints again to mend them.', { cause });
    }
  };

  return async (text) => {
    const word = text.toUpperCase();
    if (!/^[A-Z]+$/.test(word)) return null;
    const entry = (await readEntries(word)).find((fields) => fields.includes(word, 3));
    return entry ? { base: entry[0], partOfSpeech: entry[1], gloss: entry[2] } : null;
  };
}
