import type { Definition } from '@/protocol/words';

/** A meaning of `base`, which is in capitals. */
export interface Sense extends Definition {
  /** How often the word is used as this part of speech in WordNet's tagged texts. */
  readonly uses: number;
  /** It is a noun that takes no article, such as ZINC. */
  readonly isStuff?: boolean;
}
