import type { RememberedGame } from '@/protocol/remembered-game';
import { isStorageFull, messageOf } from '@/utils/errors';
import { isErrorReply, isExtensionAlive, send } from './messaging';

/** A new position is painted before it is stored, and the panel's notes on it go along in the same write. */
const WRITE_DELAY_MS = 150;

export interface GameWriter {
  /** Stores each game that has changed since it was last stored. */
  write(games: readonly RememberedGame[], isUrgent: boolean): void;
  noteStored(games: readonly RememberedGame[]): void;
  noteForgotten(ids: readonly string[]): void;
}

/** `onAnswer` hears why a write failed, or null once one has worked. */
export function createGameWriter(onAnswer: (fault: string | null) => void, signal: AbortSignal): GameWriter {
  const storedRevisions = new Map<string, number>();
  let latest: readonly RememberedGame[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    if (signal.aborted || !isExtensionAlive()) return;
    for (const game of latest.filter(({ id, revision }) => revision > (storedRevisions.get(id) ?? 0))) {
      storedRevisions.set(game.id, game.revision);
      send('storeGame', game)
        // A service worker that stops in mid-request is there again for the next.
        .catch((error: unknown) => (isErrorReply(error) ? Promise.reject(error) : send('storeGame', game)))
        .then(
          () => onAnswer(null),
          (error: unknown) => {
            // The game goes along again with the next write.
            if (storedRevisions.get(game.id) === game.revision) storedRevisions.delete(game.id);
            onAnswer(isStorageFull(error) ? 'The browser’s storage is full.' : messageOf(error));
          },
        );
    }
  }

  addEventListener('pagehide', flush, { signal });
  document.addEventListener('visibilitychange', flush, { signal });
  return {
    write(games, isUrgent): void {
      latest = games;
      if (isUrgent) flush();
      else timer ??= setTimeout(flush, WRITE_DELAY_MS);
    },
    noteStored(games): void {
      for (const { id, revision } of games) storedRevisions.set(id, Math.max(revision, storedRevisions.get(id) ?? 0));
    },
    noteForgotten(ids): void {
      for (const id of ids) storedRevisions.delete(id);
    },
  };
}
