export const BUILT_IN_DICTIONARIES = ['standard', 'extended', 'everyday'] as const;
export type BuiltInDictionary = (typeof BUILT_IN_DICTIONARIES)[number];

/** Which words to play with. */
export interface WordChoice {
  /** `own` is the imported list by itself. */
  readonly dictionary: BuiltInDictionary | 'own';
  /** Lays the imported list on top of a built-in dictionary. */
  readonly addImported: boolean;
  /** Changes with every import, so that nothing stale is kept. Null where there is no imported list. */
  readonly importId: string | null;
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

export interface Definition {
  /** The word that the gloss explains: the word asked for, or its base word. */
  readonly base: string;
  readonly partOfSpeech: string;
  readonly gloss: string;
}

export interface WordStatus {
  readonly word: string;
  readonly playable: boolean;
  /** In Standard, or added by the player. */
  readonly trusted: boolean;
}

/** Both lists travel with every search. Longer ones belong in an imported dictionary. */
export const MAX_OWN_WORDS = 5_000;
