import { hasTiles } from '@/game/board';
import { type GameSummary, isUnstarted, summaryOf } from '@/protocol/game-summary';
import type { StoredGames } from '@/protocol/player-storage';
import type { RememberedGame } from '@/protocol/remembered-game';
import { rememberLast } from '@/utils/memo';
import { isSame } from '@/utils/same';
import { restartedAt } from './games/seen-position';
import { endingAt } from './import-game';
import { gameById, gameOnScreen, place, settle } from './memory';
import { withResumedGame } from './resume-game';
import type { SessionState } from './state';

export type StorageEvent =
  | ({ readonly type: 'gamesListed' } & StoredGames)
  /** Another tab, or this one, has stored or forgotten games. */
  | { readonly type: 'gamesChanged'; readonly stored: readonly GameSummary[]; readonly forgottenIds: readonly string[] }
  /** Those of the `ids` that are not among the `games` could not be read. */
  | { readonly type: 'gamesRead'; readonly ids: readonly string[]; readonly games: readonly RememberedGame[] }
  | { readonly type: 'storageAnswered'; readonly fault: string | null };

/** Empty boards belong to no game yet. The most recent comes first. */
export const inListOrder = (summaries: Iterable<GameSummary>): GameSummary[] =>
  [...summaries].filter((summary) => !isUnstarted(summary)).sort((a, b) => b.seenAt - a.seenAt);

const listed = rememberLast((stored: SessionState['summaries'], games: SessionState['games']): GameSummary[] => {
  const held = games.filter(({ revision, lastSource }) => revision > 0 && lastSource?.reader !== 'sample');
  return inListOrder(new Map([...stored, ...held.map((game) => [game.id, summaryOf(game)] as const)]).values());
});

/** The stored games, and those that only this tab has. */
export const listedGamesOf = ({ summaries, games }: SessionState): GameSummary[] => listed(summaries, games);

function withSummaries(state: SessionState, stored: readonly GameSummary[], goneIds: readonly string[]): SessionState {
  const summaries = new Map(state.summaries);
  for (const summary of stored) summaries.set(summary.id, summary);
  for (const id of goneIds) summaries.delete(id);
  return { ...state, summaries };
}

/** A forgotten game that is on screen stays there, with nothing of its past. */
function withoutGames(state: SessionState, ids: readonly string[], now: number): SessionState {
  const { sighting } = state;
  const [game, source] = [gameOnScreen(state), state.givenBoard ?? state.lastRead];
  const next = { ...state, games: state.games.filter(({ id }) => !ids.includes(id)) };
  if (!game || !sighting || !source || !ids.includes(game.id))
    return next.games.length < state.games.length ? next : state;
  const { name: _, imported: __, puzzles: ___, ...kept } = game;
  const { reading } = sighting;
  const rest = { ...restartedAt(kept, reading), revision: 0, isForgotten: true, ratings: {}, checkedWords: {} };
  return { ...next, ...settle(next, { game: rest, index: 0, reading }, source, 'storage', now) };
}

/** A given board that no longer fits its game gives way to it. The page's board is what it is. */
function withScreenPlacedAgain(state: SessionState, now: number): SessionState {
  const [game, source] = [gameOnScreen(state), state.givenBoard ?? state.lastRead];
  if (!game || !source || !state.sighting) return state;
  const placed = { ...state, ...place(state, source, 'storage', now) };
  const fits = placed.sighting?.gameId === game.id && isSame(gameOnScreen(placed)?.board, game.board);
  if (fits || !state.givenBoard) return placed;
  if (hasTiles(state.sighting.reading.board)) return withResumedGame(state, game.id, now);
  // An empty board belongs to no game yet.
  return { ...state, ...place({ ...state, sighting: null }, source, 'storage', now) };
}

function withReadGames(state: SessionState, games: readonly RememberedGame[], now: number): SessionState {
  const newer = games
    .filter(({ id, revision }) => revision > (gameById(state, id)?.revision ?? 0))
    .map((game) => (game.imported && game.positions.length === 0 ? endingAt(game, game.imported) : game));
  const isReplaced = (id: string | undefined): boolean => newer.some((game) => game.id === id);
  const next = { ...state, games: [...newer, ...state.games.filter(({ id }) => !isReplaced(id))] };
  return isReplaced(state.sighting?.gameId) ? withScreenPlacedAgain(next, now) : next;
}

export function withStorageEvent(state: SessionState, event: StorageEvent, now: number): SessionState {
  switch (event.type) {
    case 'gamesListed':
      return {
        ...withSummaries(state, event.summaries, []),
        unreadableCount: event.unreadableCount,
        areGamesListed: true,
      };
    case 'gamesChanged':
      return withoutGames(withSummaries(state, event.stored, event.forgottenIds), event.forgottenIds, now);
    case 'gamesRead': {
      const { ids, games } = event;
      const lostIds = ids.filter((id) => state.summaries.has(id) && !games.some((game) => game.id === id));
      const next = withSummaries(state, games.map(summaryOf), lostIds);
      return { ...withReadGames(next, games, now), unreadableCount: state.unreadableCount + lostIds.length };
    }
    case 'storageAnswered':
      return event.fault === state.storageFault ? state : { ...state, storageFault: event.fault };
  }
}
