import type { RulesId } from '@/game/rules';
import type { PlayerStorage, StoredPreferences, StoredWords } from '@/protocol/player-storage';
import { forEachGame } from '@/protocol/words';
import { withWords } from './own-words';

/** A word that the player adds or removes in a private window tells of a game there, so it lasts only for its tab. */
export function forPrivateWindow(storage: PlayerStorage): PlayerStorage {
  const moves: Parameters<PlayerStorage['moveWords']>[] = [];
  const moved = new EventTarget();
  const withMoves = (stored: StoredWords, rules: RulesId): StoredWords => {
    const own = moves.filter(([, , movedIn]) => movedIn === rules);
    const value = own.reduce((lists, [words, list]) => withWords(lists, words, list), stored.ownWords.value);
    return { ...stored, ownWords: { ...stored.ownWords, value } };
  };
  return {
    ...storage,
    watchPreferences(listener, signal) {
      let stored: StoredPreferences | undefined;
      const report = (): void => {
        if (!stored) return;
        const { words } = stored;
        listener({ ...stored, words: forEachGame((rules) => withMoves(words[rules], rules)) });
      };
      moved.addEventListener('moved', report, { signal });
      storage.watchPreferences((preferences) => {
        stored = preferences;
        report();
      }, signal);
    },
    async moveWords(...move) {
      moves.push(move);
      moved.dispatchEvent(new Event('moved'));
    },
  };
}
