import { DEFAULT_RULES, type RulesId } from '@/game/rules';
import type { PlayerStorage, Stored, StoredPreferences } from '@/protocol/player-storage';
import { forEachGame } from '@/protocol/words';
import { bringBack, forgetGame } from './forget-games';
import { listGames, readGames, watchGames } from './game-items';
import { GAME_MEMORY_FORMAT } from './game-memory';
import { readLastGameId, storeLastGameId } from './last-game';
import { forgetLearned, LEARNED_WORDS_FORMAT, learnFromBoard } from './learned-words';
import { OWN_WORDS_FORMAT, withWords } from './own-words';
import { SETTINGS_FORMAT } from './settings';
import { storeGame } from './store-game';
import { type ItemFormat, type Items, openStored, type StorageArea, updateItem } from './stored-item';

export const PREFERENCES: readonly ItemFormat<object>[] = [
  SETTINGS_FORMAT,
  OWN_WORDS_FORMAT,
  LEARNED_WORDS_FORMAT,
  GAME_MEMORY_FORMAT,
];

/** By an item's key, the item as each game has it. */
type Opened = Record<string, Readonly<Record<RulesId, Stored<object>>>>;

function preferencesOf(opened: Opened): StoredPreferences {
  const item = <Value>({ key }: ItemFormat<Value>, rules = DEFAULT_RULES): Stored<Value> =>
    opened[key][rules] as Stored<Value>;
  return {
    settings: item(SETTINGS_FORMAT),
    gameMemory: item(GAME_MEMORY_FORMAT),
    words: forEachGame((rules) => ({
      settings: item(SETTINGS_FORMAT, rules),
      ownWords: item(OWN_WORDS_FORMAT, rules),
      learnedWords: item(LEARNED_WORDS_FORMAT, rules),
    })),
  };
}

function watchPreferences(
  area: StorageArea,
  ...[listener, signal]: Parameters<PlayerStorage['watchPreferences']>
): void {
  const opened: Opened = {};
  const take = (formats: typeof PREFERENCES, items: Items): void => {
    for (const format of formats)
      opened[format.key] = forEachGame((rules) => openStored(format, items[format.key], rules));
    const isWhole = PREFERENCES.every(({ key }) => key in opened);
    if (isWhole && formats.length > 0 && !signal.aborted) listener(preferencesOf(opened));
  };
  area.watch(
    (changed) =>
      take(
        PREFERENCES.filter(({ key }) => key in changed),
        changed,
      ),
    signal,
  );
  // A change that came while the items were being read is the newer.
  void area.get(PREFERENCES.map(({ key }) => key)).then((items) =>
    take(
      PREFERENCES.filter(({ key }) => !(key in opened)),
      items,
    ),
  );
}

export const createPlayerStorage = (area: StorageArea): PlayerStorage => ({
  watchPreferences: (listener, signal) => watchPreferences(area, listener, signal),
  listGames: () => listGames(area),
  readGames: (ids) => readGames(area, ids),
  watchGames: (listener, signal) => watchGames(area, listener, signal),
  readLastGameId: () => readLastGameId(area),
  changeSettings: (change) => updateItem(area, SETTINGS_FORMAT, (settings) => ({ ...settings, ...change })),
  moveWords: (words, list, rules) => updateItem(area, OWN_WORDS_FORMAT, (own) => withWords(own, words, list), rules),
  learnFromBoard: (words, rules) => learnFromBoard(area, words, rules),
  forgetLearned: (words, rules) => forgetLearned(area, words, rules),
  storeGame: (write) => storeGame(area, write),
  storeLastGameId: (id) => storeLastGameId(area, id),
  forgetGame: (id) => forgetGame(area, id),
  bringBack: (forgotten) => bringBack(area, forgotten),
});
