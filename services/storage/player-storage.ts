import type { PlayerStorage, StoredPreferences } from '@/protocol/player-storage';
import { forgetLearned, LEARNED_WORDS_FORMAT, learnFromBoard } from './learned-words';
import { OWN_WORDS_FORMAT, withWords } from './own-words';
import {
  forgetGames,
  GAME_MEMORY_FORMAT,
  readGames,
  readLastBoard,
  storeGame,
  storeLastBoard,
  watchGames,
} from './remembered-games';
import { SETTINGS_FORMAT } from './settings';
import { type ItemFormat, type Items, openStored, type StorageArea, updateItem } from './stored-item';

/** Each is stored under the name that `StoredPreferences` gives it. */
const PREFERENCES: readonly ItemFormat<object>[] = [
  SETTINGS_FORMAT,
  OWN_WORDS_FORMAT,
  LEARNED_WORDS_FORMAT,
  GAME_MEMORY_FORMAT,
];

function watchPreferences(
  area: StorageArea,
  ...[listener, signal]: Parameters<PlayerStorage['watchPreferences']>
): void {
  const opened: Record<string, unknown> = {};
  const take = (formats: typeof PREFERENCES, items: Items): void => {
    for (const format of formats) opened[format.key] = openStored(format, items[format.key]);
    const isWhole = PREFERENCES.every(({ key }) => key in opened);
    if (isWhole && formats.length > 0 && !signal.aborted) listener({ ...opened } as unknown as StoredPreferences);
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
  readGames: () => readGames(area),
  watchGames: (listener, signal) => watchGames(area, listener, signal),
  readLastBoard: () => readLastBoard(area),
  changeSettings: (change) => updateItem(area, SETTINGS_FORMAT, (settings) => ({ ...settings, ...change })),
  moveWords: (words, list) => updateItem(area, OWN_WORDS_FORMAT, (own) => withWords(own, words, list)),
  learnFromBoard: (words) => learnFromBoard(area, words),
  forgetLearned: (words) => forgetLearned(area, words),
  storeGame: (game) => storeGame(area, game),
  storeLastBoard: (board) => storeLastBoard(area, board),
  forgetGames: (ids) => forgetGames(area, ids),
});
