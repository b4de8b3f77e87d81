import type { Problem } from '@/game/problem';
import type { RulesId } from '@/game/rules';
import type { Backup, RestoreReport } from './backup';
import type { GameSummary } from './game-summary';
import type { ForgottenGames, GameWrite, RememberedGame } from './remembered-game';
import type { DictionarySettings, Settings } from './settings';
import type { OpenList } from './word-list';
import type { BuiltInDictionary, LearnedWords, OwnList, OwnWords } from './words';

export interface Stored<Value> {
  readonly value: Value;
  /** Set where some or all of `value` is a fallback. */
  readonly notice?: Problem;
}

/** What each game has to itself. */
export interface StoredWords {
  readonly settings: Stored<DictionarySettings>;
  readonly ownWords: Stored<OwnWords>;
  readonly learnedWords: Stored<LearnedWords>;
}

/** An item that has not changed stays the same object. */
export interface StoredPreferences {
  readonly settings: Stored<Settings>;
  readonly words: Readonly<Record<RulesId, StoredWords>>;
  readonly gameMemory: Stored<{ readonly isOn: boolean }>;
}

export interface StoredGames {
  readonly summaries: readonly GameSummary[];
  readonly unreadableCount: number;
}

/** A choice that cannot be read may have been "off". */
export const isMemoryOn = ({ value, notice }: StoredPreferences['gameMemory']): boolean => value.isOn && !notice;

/** What is wrong with the stored settings and with one game's words, each once. */
export function faultsOf({ settings, words }: StoredPreferences, rules: RulesId): string[] {
  const items = [settings, ...Object.values(words[rules])];
  return [...new Set(items.flatMap(({ notice }) => notice?.message ?? []))];
}

export const isFromNewerVersion = ({ notice }: Stored<unknown>): boolean => notice?.code === 'stored-newer';

/**
 * What the player has stored. Writes are commands, since those of a content script cross a message. One rejects where
 * a newer version wrote its item, or where storage is full. Those that change words name the game whose words they are.
 */
export interface PlayerStorage {
  /** Reports them now, and after every change. */
  watchPreferences(listener: (preferences: StoredPreferences) => void, signal: AbortSignal): void;
  listGames(): Promise<StoredGames>;
  /** Reports the games that any tab stores or forgets. */
  watchGames(
    listener: (stored: readonly GameSummary[], forgottenIds: readonly string[]) => void,
    signal: AbortSignal,
  ): void;
  /** Leaves out those that are missing or cannot be read. */
  readGames(ids: readonly string[]): Promise<RememberedGame[]>;
  /** The game that a new full-tab page opens on. */
  readLastGameId(): Promise<string | null>;

  changeSettings(change: Partial<Settings>): Promise<void>;
  /** Puts the words into one list and out of the other, or with null into neither. */
  moveWords(words: readonly string[], list: OwnList | null, rules: RulesId): Promise<void>;
  /** Resolves with those of the words that were new. With memory off, none is learned. */
  learnFromBoard(words: readonly string[], rules: RulesId): Promise<string[]>;
  forgetLearned(words: readonly string[], rules: RulesId): Promise<void>;
  /** Resolves with false where memory is off, or the game has been forgotten meanwhile. */
  storeGame(write: GameWrite): Promise<boolean>;
  storeLastGameId(id: string | null): Promise<void>;
  /** The words that only this game taught go with it. */
  forgetGame(id: string): Promise<ForgottenGames>;
  bringBack(forgotten: ForgottenGames): Promise<void>;
}

/** It holds what was deleted, so it lasts only as long as the page that has it. */
export type Undo = () => Promise<void>;

/** The options may do more with storage than a panel in someone else's page. */
export interface OptionsStorage extends PlayerStorage {
  chooseDictionary(change: Partial<DictionarySettings>, rules: RulesId): Promise<void>;
  setGameMemory(isOn: boolean): Promise<void>;
  /** This also removes every learned word, and the games that could not be read. */
  forgetAllGames(): Promise<Undo>;
  /** Undoes `forgetLearned`. */
  relearn(words: readonly string[], rules: RulesId): Promise<void>;
  /** Null where the dictionary is damaged. */
  countWords(name: BuiltInDictionary, rules: RulesId): Promise<number | null>;
  findFaultOfImported(id: string): Promise<Problem | null>;
  openList(file: File, rules: RulesId): OpenList;
  /** Swaps one of the earlier lists with the one in use. */
  useEarlierList(id: string, rules: RulesId): Promise<void>;
  deleteList(id: string, rules: RulesId): Promise<Undo>;
  makeBackup(): Promise<Backup>;
  /** Rejects with the cause, before anything has changed, where the file is no sound backup. */
  restoreBackup(file: Blob): Promise<RestoreReport>;
}
