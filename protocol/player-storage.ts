import type { Problem } from '@/game/problem';
import type { LastBoard, RememberedGame } from './remembered-game';
import type { Settings } from './settings';
import type { OpenList } from './word-list';
import type { BuiltInDictionary, LearnedWords, OwnList, OwnWords } from './words';

export interface Stored<Value> {
  readonly value: Value;
  /** Set where some or all of `value` is a fallback. */
  readonly notice?: Problem;
}

/** An item that has not changed stays the same object. */
export interface StoredPreferences {
  readonly settings: Stored<Settings>;
  readonly ownWords: Stored<OwnWords>;
  readonly learnedWords: Stored<LearnedWords>;
  readonly gameMemory: Stored<{ readonly isOn: boolean }>;
}

export interface StoredGames {
  readonly games: readonly RememberedGame[];
  readonly unreadableCount: number;
}

/** A choice that cannot be read may have been "off". */
export const isMemoryOn = ({ value, notice }: StoredPreferences['gameMemory']): boolean => value.isOn && !notice;

export const isFromNewerVersion = ({ notice }: Stored<unknown>): boolean => notice?.code === 'stored-newer';

/**
 * What the player has stored. Writes are commands, since those of a content script cross a message. One rejects where
 * a newer version wrote its item, or where storage is full.
 */
export interface PlayerStorage {
  /** Reports them now, and after every change. */
  watchPreferences(listener: (preferences: StoredPreferences) => void, signal: AbortSignal): void;
  readGames(): Promise<StoredGames>;
  /** Reports the games that any tab stores or forgets. */
  watchGames(
    listener: (stored: readonly RememberedGame[], forgottenIds: readonly string[]) => void,
    signal: AbortSignal,
  ): void;
  readLastBoard(): Promise<LastBoard | null>;

  changeSettings(change: Partial<Settings>): Promise<void>;
  /** Puts the words into one list and out of the other, or with null into neither. */
  moveWords(words: readonly string[], list: OwnList | null): Promise<void>;
  /** Resolves with those of the words that were new. */
  learnFromBoard(words: readonly string[]): Promise<string[]>;
  forgetLearned(words: readonly string[]): Promise<void>;
  storeGame(game: RememberedGame): Promise<void>;
  storeLastBoard(board: LastBoard | null): Promise<void>;
  forgetGames(ids: readonly string[]): Promise<void>;
}

/** The options may do more with storage than a panel in someone else's page. */
export interface OptionsStorage extends PlayerStorage {
  setGameMemory(isOn: boolean): Promise<void>;
  /** This also removes what could not be read. */
  forgetAllGames(): Promise<void>;
  /** Null where the dictionary is damaged. */
  countWords(name: BuiltInDictionary): Promise<number | null>;
  findFaultOfImported(id: string): Promise<Problem | null>;
  openList(file: File): OpenList;
  removeImported(): Promise<void>;
}
