import type { Definition } from '@/protocol/words';
import { NotDownloadedError } from '@/utils/errors';
import { scramble } from '@/utils/random';
import type { ReadFile } from './load-lexicon';

/** A sense, and the words that show it. A definitions file is a deflated JSON list of these. */
export type DefinitionEntry = readonly [
  base: string,
  partOfSpeech: string,
  gloss: string,
  isModelWritten: 0 | 1,
  ...words: string[],
];

const FILE_COUNT = 256;
/** Most forms of a word start with the same letters, and so share one entry. */
const FILING_LETTERS = 4;

/** Words are spread evenly over many small files, because a look-up inflates a whole file. */
export const definitionsFileOf = (word: string): string =>
  `${scramble(Number.parseInt(word.slice(0, FILING_LETTERS), 36)) & (FILE_COUNT - 1)}.bin`;

/** The definer gives null for a word without a definition, and rejects where a file is damaged. It keeps nothing. */
export function createDefiner(readFile: ReadFile): (word: string) => Promise<Definition | null> {
  const readEntries = async (word: string): Promise<DefinitionEntry[]> => {
    try {
      const packed = new Blob([await readFile(`definitions/${definitionsFileOf(word)}`)]);
      return await new Response(packed.stream().pipeThrough(new DecompressionStream('deflate'))).json();
    } catch (cause) {
      if (cause instanceof NotDownloadedError) throw cause;
      throw new Error('The definitions are damaged. Install Words with Hints again to mend them.', { cause });
    }
  };

  return async (text) => {
    const word = text.toUpperCase();
    if (!/^[A-Z]+$/.test(word)) return null;
    const entry = (await readEntries(word)).find((fields) => fields.includes(word, 4));
    return entry ? { base: entry[0], partOfSpeech: entry[1], gloss: entry[2], isModelWritten: entry[3] === 1 } : null;
  };
}
