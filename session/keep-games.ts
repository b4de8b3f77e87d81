// The part of the runner that reads the stored games which the session needs, and stores those that it changes.

import { isMemoryOn, type PlayerStorage } from '@/protocol/player-storage';
import type { RememberedGame } from '@/protocol/remembered-game';
import { isStorageFull, messageOf } from '@/utils/errors';
import { bestOf } from '@/utils/statistics';
import { sleep } from '@/utils/time';
import { accountsAt } from './games/accounts';
import { awaitsSuggestions } from './list';
import { gameById, gameOnScreen, isKept } from './memory';
import type { SessionStore } from './next-state';
import { puzzlesOf } from './review/puzzles';
import { isWatched, type SessionState } from './state';
import { gamesToRead } from './unread-games';

export const remembersGames = ({ preferences: { stored } }: SessionState): boolean =>
  !!stored && isMemoryOn(stored.gameMemory);

/** The first reading works through its whole game. Mostly that is the last one seen, so it is done in advance. */
async function warmUp(store: SessionStore, game: RememberedGame | undefined): Promise<void> {
  for (let index = 0; game && index < game.positions.length && !store.get().sighting; index++) {
    accountsAt(game, index);
    await sleep(0);
  }
}

export function keepGames(store: SessionStore, storage: PlayerStorage, signal: AbortSignal): void {
  /** Each game as this tab last read or wrote it. */
  const bases = new Map<string, RememberedGame | undefined>();
  const beingRead = new Set<string>();
  let lastWritten: readonly RememberedGame[] | undefined;
  const isNewer = ({ id, revision }: RememberedGame): boolean => revision > (bases.get(id)?.revision ?? 0);

  async function write(game: RememberedGame, joinedId: string | undefined): Promise<void> {
    const base = bases.get(game.id);
    bases.set(game.id, game);
    let fault: string | null = null;
    const isStored = await storage.storeGame({ game, base, joinedId }).catch((error: unknown) => {
      fault = isStorageFull(error) ? 'The browser’s storage is full.' : messageOf(error);
    });
    // The game goes along again with the next write.
    if (!isStored && (bases.get(game.id)?.revision ?? 0) > (base?.revision ?? 0)) bases.set(game.id, base);
    store.dispatch({ type: 'storageAnswered', fault });
  }

  /** With memory off, games wait in this tab, and are stored if it is turned on. */
  function writeChanged(joinedId?: string): void {
    const state = store.get();
    if (!remembersGames(state)) return;
    lastWritten = state.games;
    for (const game of state.games.filter(isKept).filter(isNewer)) {
      void write(game, game === gameOnScreen(state) ? joinedId : undefined);
    }
  }

  async function read(ids: readonly string[]): Promise<void> {
    for (const id of ids) beingRead.add(id);
    const games = await storage.readGames(ids).catch(() => []);
    for (const id of ids) beingRead.delete(id);
    // What this tab has changed is sent first, and comes back merged with what it now reads.
    writeChanged();
    for (const game of games.filter(isNewer)) bases.set(game.id, game);
    store.dispatch({ type: 'gamesRead', ids, games });
  }

  store.subscribe((state, before) => {
    const wanted = gamesToRead(state).concat(puzzlesOf(state)?.unreadId ?? []);
    const unread = wanted.filter((id) => !beingRead.has(id));
    if (unread.length > 0) void read(unread);
    const joinedId = state.mergedId === before.mergedId ? undefined : state.mergedId;
    // A new position is painted before it is stored. A tab that is hidden or closing has no later chance.
    const isDue = state.games !== lastWritten && !(isWatched(state) && awaitsSuggestions(state));
    if (isDue || joinedId || (before.isTabVisible && !state.isTabVisible)) writeChanged(joinedId);
  }, signal);

  const listing = storage
    .listGames()
    .catch(() => ({ summaries: [], unreadableCount: 1 }))
    .then(({ summaries, unreadableCount }) => {
      store.dispatch({ type: 'gamesListed', summaries, unreadableCount });
      const last = bestOf(summaries, ({ seenAt }) => seenAt);
      if (last) void read([last.id]).then(() => warmUp(store, gameById(store.get(), last.id)));
    });
  storage.watchGames(async (stored, forgottenIds) => {
    await listing;
    for (const id of forgottenIds) bases.delete(id);
    store.dispatch({ type: 'gamesChanged', stored, forgottenIds });
  }, signal);
}
