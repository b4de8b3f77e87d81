import { DEFAULT_RULES, RULES_IDS, type RulesId } from '@/game/rules';

export const BUILT_IN_DICTIONARIES = ['current', 'standard', 'extended', 'everyday'] as const;
export type BuiltInDictionary = (typeof BUILT_IN_DICTIONARIES)[number];
/** `sure` is the part of Current that the game is known to accept. */
export type GraphName = BuiltInDictionary | 'sure';

/** What is known of the words that a game takes. */
export interface GameWords {
  /** The built-in dictionaries that suit the game. The first is its default. */
  readonly dictionaries: readonly BuiltInDictionary[];
  /** The published lists that the game uses, which are not free to bundle. Null where it has a list of its own. */
  readonly officialLists: string | null;
  /**
   * How the game's two-letter words differ from Standard's. A wrong one would spoil most cross words, so every built-in
   * dictionary gets exactly these. Null where each keeps its own.
   */
  readonly twoLetterWords: { readonly added: readonly string[]; readonly removed: readonly string[] } | null;
  /** Players have reported what the game accepts, so that sure words can be told from doubtful ones. */
  readonly hasEvidence: boolean;
  /** The game refuses a play with a false word. Where it does not, one stays on the board unless it is challenged. */
  readonly checksWords: boolean;
}

/** Current is left out, since it rests on what Words with Friends accepts. */
const FROM_STANDARD = { dictionaries: ['standard', 'extended', 'everyday'], hasEvidence: false } as const;

const AS_IN_TWL = { added: ['PO', 'TE'], removed: ['DI', 'FI'] };
const AS_IN_NWL = { ...AS_IN_TWL, added: ['EW', 'OK', ...AS_IN_TWL.added] };

export const GAME_WORDS: Readonly<Record<RulesId, GameWords>> = {
  wwf: {
    dictionaries: ['current', 'standard', 'extended', 'everyday'],
    officialLists: null,
    twoLetterWords: null,
    hasEvidence: true,
    checksWords: true,
  },
  scrabble: { ...FROM_STANDARD, officialLists: 'NWL or Collins', twoLetterWords: AS_IN_NWL, checksWords: false },
  wordfeud: { ...FROM_STANDARD, officialLists: 'TWL or Collins', twoLetterWords: AS_IN_TWL, checksWords: true },
  crossplay: { ...FROM_STANDARD, officialLists: 'NWL', twoLetterWords: AS_IN_NWL, checksWords: true },
};

export const forEachGame = <Value>(make: (rules: RulesId) => Value): Readonly<Record<RulesId, Value>> =>
  Object.fromEntries(RULES_IDS.map((rules) => [rules, make(rules)])) as Record<RulesId, Value>;

export const defaultDictionaryOf = (rules: RulesId): BuiltInDictionary => GAME_WORDS[rules].dictionaries[0];

/** Which words to play with. */
export interface WordChoice {
  readonly rules: RulesId;
  /** `own` is the imported list by itself. */
  readonly dictionary: BuiltInDictionary | 'own';
  /** Lays the imported list on top of a built-in dictionary. */
  readonly addImported: boolean;
  /** Changes with every import, so that nothing stale is kept. Null where there is no imported list. */
  readonly importId: string | null;
  readonly added: readonly string[];
  readonly removed: readonly string[];
  /** Words that were seen on a board, and so are sure. */
  readonly learned: readonly string[];
  /** Leaves out every word that the game may refuse. */
  readonly sureOnly: boolean;
}

/** The built-in dictionary that is used wherever the player's own list cannot be. */
export function builtInFor(dictionary: WordChoice['dictionary'], rules: RulesId): BuiltInDictionary {
  return dictionary === 'own' ? defaultDictionaryOf(rules) : dictionary;
}

/** A built-in dictionary with no changes of the player's. */
export function plainChoice(dictionary: BuiltInDictionary, rules: RulesId = DEFAULT_RULES): WordChoice {
  return {
    rules,
    dictionary,
    addImported: false,
    importId: null,
    added: [],
    removed: [],
    learned: [],
    sureOnly: false,
  };
}

export interface Definition {
  /** The word that the gloss explains: the word asked for, or its base word. */
  readonly base: string;
  readonly partOfSpeech: string;
  readonly gloss: string;
  /** An AI model wrote the gloss, and no dictionary vouches for it. */
  readonly isModelWritten: boolean;
}

export interface RelatedWords {
  /** The letters that make a word when they are put before it, and after it. */
  readonly frontHooks: readonly string[];
  readonly backHooks: readonly string[];
  readonly anagrams: readonly string[];
}

export interface WordStatus extends RelatedWords {
  readonly word: string;
  readonly playable: boolean;
  /** The game is known to accept it. */
  readonly sure: boolean;
}

/** These lists travel with every search. Longer ones belong in an imported dictionary. */
export const MAX_OWN_WORDS = 5_000;
/** Once there are this many, no more are learned, and none is dropped. */
export const MAX_LEARNED_WORDS = 20_000;

/** An imported list's graph is too large for an item of storage, and lies in IndexedDB under `id`. */
export interface ImportedList {
  readonly id: string;
  readonly name: string;
  readonly wordCount: number;
  /** The graph's, by which a list that is imported twice is kept once. */
  readonly checksum?: number;
}

export interface OwnWords {
  /** Sorted capitals. No word is in both lists. */
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly imported: ImportedList | null;
  /** The lists that another has replaced, newest first. They stay until the player deletes them. */
  readonly earlierLists: readonly ImportedList[];
}

export type OwnList = 'added' | 'removed';

/** Both lists have their newest word last. */
export interface LearnedWords {
  /** Words that stood on a board, which shows that the game accepts them. */
  readonly words: readonly string[];
  /** Words that the player took back. The board that holds one must not teach it again. */
  readonly forgotten: readonly string[];
}
