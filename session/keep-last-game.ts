import type { PlayerStorage } from '@/protocol/player-storage';
import { remembersGames } from './keep-games';
import { gameOnScreen, isKept } from './memory';
import type { SessionStore } from './next-state';
import type { SessionState } from './state';

const TAB_KEY = 'gameId';

/**
 * For a page that shows no game of its own. After a reload it opens on its own game, which `tab` holds, and in a new
 * tab on the last game that any such page showed.
 */
export function keepLastGame(
  store: SessionStore,
  storage: PlayerStorage,
  tab: Pick<Storage, 'getItem' | 'setItem'>,
  signal: AbortSignal,
): void {
  const idOnScreen = (state: SessionState): string | null => {
    const game = gameOnScreen(state);
    return game && isKept(game) ? game.id : null;
  };
  store.subscribe((state, before) => {
    const id = idOnScreen(state);
    const isNowRemembered = id !== null && remembersGames(state) && !remembersGames(before);
    if (id === idOnScreen(before) && !isNowRemembered) return;
    tab.setItem(TAB_KEY, id ?? '');
    storage.storeLastGameId(id).catch(() => {});
  }, signal);

  async function reopen(): Promise<void> {
    const gameId = tab.getItem(TAB_KEY) ?? (await storage.readLastGameId());
    const { givenBoard, waiting } = store.get();
    if (gameId && !givenBoard && waiting.length === 0) store.dispatch({ type: 'gameResumed', gameId });
  }
  reopen().catch(() => {});
}
