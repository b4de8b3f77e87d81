// Which board the session follows: the page's, or one that the player has pasted or typed in its place.

import { letterAt, tilesOn } from '@/game/board';
import { type Reading, wholeRack } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { EMPTY, RACK_SIZE, sortTiles } from '@/game/rules';
import type { Source } from '@/protocol/remembered-game';
import { correct } from './correct-game';
import { hasCorrections, lastingCorrections, NO_CORRECTIONS, withoutCorrections } from './corrections';
import { withExploring } from './explore/exploring';
import { changeOfRules } from './games/rules-of-game';
import { gameOnScreen, isWellShaped, place } from './memory';
import type { PageState } from './page';
import { showForGame } from './panel';
import { sourceOf } from './situation';
import type { SessionState } from './state';

/** Two games may have the same board, but a rack that is short or hidden is only being played with. */
function showsOtherPosition(before: Source | null, { reading }: Source): boolean {
  if (before?.reading.board.join() !== reading.board.join()) return true;
  const [then, now] = [before.reading, reading].map((one) => sortTiles(wholeRack(one) ?? ''));
  return then.length === RACK_SIZE && now.length === RACK_SIZE && then !== now;
}

export function withPage(state: SessionState, page: PageState): SessionState {
  return page === state.page ? state : { ...state, page, panel: showForGame(state.panel, page.status) };
}

export function withPageReading(state: SessionState, lastRead: Source, now: number): SessionState {
  const hasMoved = showsOtherPosition(state.lastRead, lastRead);
  if (state.givenBoard && !hasMoved) return { ...state, lastRead };
  const { givenBoard, sighting } = state;
  const setAside = hasMoved ? givenBoard && sighting && { ...givenBoard, gameId: sighting.gameId } : state.setAside;
  return { ...state, ...place(state, lastRead, 'reading', now), lastRead, givenBoard: null, setAside };
}

/** The games that were drafts are kept from now on, unless the one on screen turns out to be stored already. */
export function withTrustedPage(before: SessionState, now: number): SessionState {
  const state = { ...before, isPageTrusted: true };
  const { games, givenBoard, lastRead } = state;
  if (before.isPageTrusted) return before;
  if (givenBoard || !lastRead) return state;
  const kept = games.filter(({ isDraft }) => !isDraft);
  const amongKept = place({ ...state, games: kept }, lastRead, 'reading', now);
  if (kept.some(({ id }) => id === amongKept.sighting?.gameId)) return { ...state, ...amongKept };
  return { ...state, games: games.map(({ isDraft: _, ...game }) => game) };
}

/** Whether a typed board puts right the one on screen, and is neither a turn later nor another game. */
function mendsSlip(before: Reading, typed: Reading, wasTyped: boolean): boolean {
  if (!isWellShaped(typed) || before.board.length !== typed.board.length) return false;
  const tiles = tilesOn(before.board);
  const lost = tiles.filter((tile) => letterAt(typed.board, tile) !== tile.letter).length;
  const gained = tilesOn(typed.board).filter((tile) => letterAt(before.board, tile) === EMPTY).length;
  if (lost === 0) return gained <= Number(sortTiles(before.rack ?? '') === sortTiles(typed.rack ?? ''));
  // A typed word may have stood in the wrong place, but one that a picture showed did not.
  return 2 * lost < tiles.length && (lost + gained <= 2 || (wasTyped && tilesOn(typed.board).length >= tiles.length));
}

/** What the player has just typed is what they mean. The other corrections still serve the board as it was read. */
function asTyped(state: SessionState, source: Source, now: number): SessionState {
  const game = gameOnScreen(state);
  const corrections = game?.corrections ?? NO_CORRECTIONS;
  const others = withoutCorrections(corrections, lastingCorrections(corrections, source.reading));
  const rules =
    game && rulesOf(game) !== rulesOf(source.reading) && changeOfRules(game, source.reading.rules, source.reading);
  return { ...state, ...correct(state, source, { ...rules, corrections: others }, now) };
}

/** Whether a typed board would become part of the page's game, which only the page and corrections may change. */
function touchesPageGame(state: SessionState, source: Source, now: number): boolean {
  const onPage = sourceOf({ ...state, givenBoard: null });
  const memory = onPage && place({ ...state, sighting: null }, onPage, 'storage', now);
  if (!memory?.sighting) return false;
  const { gameId, reading } = memory.sighting;
  const placed = place({ ...memory, sighting: null }, source, 'player', now);
  return placed.sighting?.gameId === gameId || mendsSlip(reading, source.reading, false);
}

export function withGivenBoard(
  state: SessionState,
  givenBoard: Source | null,
  gameId: string | undefined,
  now: number,
): SessionState {
  // A forgotten game is wanted again once the player gives its board.
  const games = givenBoard
    ? state.games.map((game) => (game.isForgotten ? { ...game, isForgotten: undefined } : game))
    : state.games;
  const next = { ...state, games, givenBoard, setAside: null, exploring: undefined, sighting: null };
  const source = givenBoard ?? state.lastRead;
  if (!source) return next;
  const isTyped = source.reader === 'typed';
  const isFreshlyTyped = isTyped && gameId === undefined;
  const { sighting } = state;
  const shown = state.givenBoard && state.givenBoard.reader !== 'sample' ? sighting?.reading : undefined;
  if (isFreshlyTyped && shown && mendsSlip(shown, source.reading, state.givenBoard?.reader === 'typed')) {
    return asTyped({ ...next, sighting }, source, now);
  }
  if (isFreshlyTyped && touchesPageGame(next, source, now)) return withExploring(state, { typed: source.reading });
  const placed = {
    ...next,
    ...place(next, source, givenBoard ? 'player' : 'reading', now, isFreshlyTyped ? undefined : gameId),
  };
  return isFreshlyTyped && hasCorrections(placed.sighting?.corrections ?? NO_CORRECTIONS)
    ? asTyped(placed, source, now)
    : placed;
}
