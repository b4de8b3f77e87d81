// Of most stored games the session holds only a summary. This says which of them must be read whole.

import type { Board } from '@/game/board';
import { boardOf } from '@/game/record';
import { mayShareGameWith } from '@/protocol/game-summary';
import type { Source } from '@/protocol/remembered-game';
import { gameById } from './memory';
import type { GameRequest, SessionState } from './state';

/** Whether storage has a later revision than this tab. */
function isUnread(state: SessionState, id: string): boolean {
  const summary = state.summaries.get(id);
  return summary !== undefined && summary.revision > (gameById(state, id)?.revision ?? 0);
}

function unreadGamesFor(state: SessionState, board: Board | undefined): string[] {
  if (!board) return [];
  const mayShareGame = mayShareGameWith(board);
  return [...state.summaries.values()]
    .filter(({ id, squares }) => mayShareGame(squares) && isUnread(state, id))
    .map(({ id }) => id);
}

function gamesNeededBy(state: SessionState, request: GameRequest): string[] {
  switch (request.type) {
    case 'pageTrusted':
      return unreadGamesFor(state, state.lastRead?.reading.board);
    case 'boardGiven':
      return unreadGamesFor(state, (request.source ?? state.lastRead)?.reading.board);
    case 'gameResumed':
      return isUnread(state, request.gameId) ? [request.gameId] : [];
    case 'gameImported':
      return unreadGamesFor(state, boardOf(request.record));
  }
}

/** What the page shows, where it has not been placed in a game yet. */
export function unplacedSourceOf({ page: { status }, lastRead }: SessionState): Source | null {
  if (status.state !== 'read' || status.reading === lastRead?.reading) return null;
  return { reader: status.reader, reading: status.reading };
}

export const isReadyFor = (state: SessionState, request: GameRequest): boolean =>
  state.areGamesListed && gamesNeededBy(state, request).length === 0;

/** The games that something waits for, and those held here that another tab has changed. */
export function gamesToRead(state: SessionState): string[] {
  const [request] = state.waiting;
  const held = [...state.games.map(({ id }) => id), state.openGameId ?? ''];
  return [
    ...new Set([
      ...(request ? gamesNeededBy(state, request) : []),
      ...unreadGamesFor(state, unplacedSourceOf(state)?.reading.board),
      ...held.filter((id) => isUnread(state, id)),
    ]),
  ];
}
