import { boardOf, type GameRecord } from '@/game/record';
import type { RememberedGame } from '@/protocol/remembered-game';
import { blankGame } from './games/seen-position';
import { type Cause, gameById, place, withGame } from './memory';
import type { SessionState } from './state';

export type StorageEvent =
  | { readonly type: 'gamesLoaded'; readonly games: readonly RememberedGame[]; readonly unreadableCount: number }
  /** Another tab, or this one, has stored or forgotten games. */
  | {
      readonly type: 'gamesChanged';
      readonly stored: readonly RememberedGame[];
      readonly forgottenIds: readonly string[];
    }
  | { readonly type: 'gameImported'; readonly record: GameRecord }
  | { readonly type: 'storageAnswered'; readonly fault: string | null };

/** The same file gives the same id, so importing it twice lists it once. */
export function importedGame(record: GameRecord): RememberedGame {
  const { premiums, entries, isOver, finalScores } = record;
  return {
    ...blankGame(record, []),
    board: boardOf(record),
    premiums,
    imported: record,
    summary: { scores: isOver ? finalScores : (entries.at(-1)?.scores ?? null), turn: null, isOver },
  };
}

function placedAgain(state: SessionState, cause: Cause, now: number): SessionState {
  const source = state.givenBoard ?? state.lastRead;
  return source ? { ...state, ...place(state, source, cause, now) } : state;
}

export function withStorageEvent(state: SessionState, event: StorageEvent, now: number): SessionState {
  switch (event.type) {
    case 'gamesLoaded':
      return placedAgain(
        { ...state, games: event.games, unreadableCount: event.unreadableCount, sighting: null, areGamesLoaded: true },
        'reading',
        now,
      );
    case 'gamesChanged': {
      const newer = event.stored.filter(({ id, revision }) => revision > (gameById(state, id)?.revision ?? 0));
      const staleIds = [...event.forgottenIds.filter((id) => gameById(state, id)), ...newer.map(({ id }) => id)];
      if (staleIds.length === 0) return state;
      const next = { ...state, games: [...newer, ...state.games.filter(({ id }) => !staleIds.includes(id))] };
      return staleIds.some((id) => id === state.sighting?.gameId) ? placedAgain(next, 'storage', now) : next;
    }
    case 'gameImported': {
      const game = importedGame(event.record);
      return gameById(state, game.id) ? state : { ...state, ...withGame(state, game, 'player', now) };
    }
    case 'storageAnswered':
      return event.fault === state.storageFault ? state : { ...state, storageFault: event.fault };
  }
}
