import type { PlayerStorage, StoredPreferences } from '@/protocol/player-storage';
import type { OwnList, OwnWords } from '@/protocol/words';
import { withWords } from './own-words';

/** A word that the player adds or removes in a private window tells of a game there, so it lasts only for its tab. */
export function forPrivateWindow(storage: PlayerStorage): PlayerStorage {
  const moves: (readonly [readonly string[], OwnList | null])[] = [];
  const moved = new EventTarget();
  const withMoves = (own: OwnWords): OwnWords => moves.reduce((words, move) => withWords(words, ...move), own);
  return {
    ...storage,
    watchPreferences(listener, signal) {
      let stored: StoredPreferences | undefined;
      const report = (): void =>
        stored && listener({ ...stored, ownWords: { ...stored.ownWords, value: withMoves(stored.ownWords.value) } });
      moved.addEventListener('moved', report, { signal });
      storage.watchPreferences((preferences) => {
        stored = preferences;
        report();
      }, signal);
    },
    async moveWords(words, list) {
      moves.push([words, list]);
      moved.dispatchEvent(new Event('moved'));
    },
  };
}
