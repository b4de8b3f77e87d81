/**
 * The session: all that one tab knows, in one plain object that only `nextState` changes.
 *
 * The readers' reports come in as `page`, which picks the one that counts. A board that the player pastes or types
 * stands in for it until the page's own board changes. That reading is placed in a remembered game, whose corrections
 * apply to it and whose record gives the scores and the turn. `situationOf` then puts it through the gate.
 *
 * The session trusts no reading: any may be unsure, impossible, or caught halfway through a change. It asks nothing of
 * the browser, so the time comes with each event, and what it needs of the dictionary is listed in its sighting.
 */
import type { Square } from '@/game/board';
import { wholeRack } from '@/game/reading';
import { RACK_SIZE, sortTiles } from '@/game/rules';
import type { LastBoard, Source, SquareChange } from '@/protocol/remembered-game';
import type { WordChoice } from '@/protocol/words';
import { hashOf } from '@/utils/hash';
import type { Store } from '@/utils/store';
import { correctRack, correctSquare, hasCorrections, NO_CORRECTIONS, withoutCorrections } from './corrections';
import { correct, gameOnScreen, type Memory, place } from './memory';
import { type NoteEvent, withNote } from './notes';
import { NO_PAGE, nextPage, type PageEvent, type PageState } from './page';
import { nextPanel, type PanelEvent, type PanelState, showForGame, UNDECIDED_PANEL } from './panel';
import { layInSecondTry, type SecondTry } from './second-try';
import { sourceOf } from './situation';
import { type StorageEvent, withStorageEvent } from './stored-games';

export interface SessionState extends Memory {
  readonly page: PageState;
  readonly panel: PanelState;
  readonly lastRead: Source | null;
  /** A pasted or typed board that stands in for the page's. */
  readonly givenBoard: Source | null;
  /** A given board that gave way to the page, until the player has seen the notice. */
  readonly setAside: LastBoard | null;
  /** A turn of a review that the player is trying again. It stands in for any reading, and changes no game. */
  readonly secondTry: SecondTry | null;
  /** Nothing is stored before the stored games have been read. */
  readonly areGamesLoaded: boolean;
  readonly unreadableCount: number;
  readonly storageFault: string | null;
  /** Stands for the words in use. Hints and pins that were chosen with other words are not shown. */
  readonly wordsKey: string;
}

export type SessionEvent =
  | PageEvent
  | PanelEvent
  | NoteEvent
  | StorageEvent
  | { readonly type: 'boardGiven'; readonly source: Source | null; readonly gameId?: string }
  | { readonly type: 'secondTryChosen'; readonly secondTry: SecondTry | null }
  | { readonly type: 'squareCorrected'; readonly square: Square; readonly change: SquareChange }
  | { readonly type: 'rackCorrected'; readonly tiles: string }
  | { readonly type: 'unusualTilesAccepted' }
  | { readonly type: 'otherGameOverruled'; readonly isOverruled: boolean }
  | { readonly type: 'correctionsUndone' }
  | { readonly type: 'setAsideDismissed' }
  | { readonly type: 'wordsChosen'; readonly choice: WordChoice };

export type SessionStore = Store<SessionState, SessionEvent>;

export const NEW_SESSION: SessionState = {
  page: NO_PAGE,
  panel: UNDECIDED_PANEL,
  lastRead: null,
  givenBoard: null,
  setAside: null,
  secondTry: null,
  games: [],
  sighting: null,
  areGamesLoaded: false,
  unreadableCount: 0,
  storageFault: null,
  wordsKey: '',
};

/** Two games may have the same board, but a rack that is short or hidden is only being played with. */
function showsOtherPosition(before: Source | null, { reading }: Source): boolean {
  if (before?.reading.board.join() !== reading.board.join()) return true;
  const [then, now] = [before.reading, reading].map((one) => sortTiles(wholeRack(one) ?? ''));
  return then.length === RACK_SIZE && now.length === RACK_SIZE && then !== now;
}

function withPage(state: SessionState, page: PageState, now: number): SessionState {
  if (page === state.page) return state;
  const next = { ...state, page, panel: showForGame(state.panel, page.status) };
  if (page.status.state !== 'read') return next;
  const lastRead = { reader: page.status.reader, reading: page.status.reading };
  if (lastRead.reading === state.lastRead?.reading) return next;
  const hasMoved = showsOtherPosition(state.lastRead, lastRead);
  if (state.givenBoard && !hasMoved) return { ...next, lastRead };
  const { givenBoard, sighting } = state;
  const setAside = hasMoved ? givenBoard && sighting && { ...givenBoard, gameId: sighting.gameId } : state.setAside;
  return { ...next, ...place(next, lastRead, 'reading', now), lastRead, givenBoard: null, setAside };
}

function withGivenBoard(
  state: SessionState,
  givenBoard: Source | null,
  gameId: string | undefined,
  now: number,
): SessionState {
  const next = { ...state, givenBoard, setAside: null, secondTry: null, sighting: null };
  const source = givenBoard ?? state.lastRead;
  if (!source) return next;
  const placed = { ...next, ...place(next, source, givenBoard ? 'player' : 'reading', now, gameId) };
  const game = gameOnScreen(placed);
  const applying = placed.sighting?.corrections ?? NO_CORRECTIONS;
  if (source.reader !== 'typed' || gameId !== undefined || !game || !hasCorrections(applying)) return placed;
  // What the player has just typed is what they mean. The other corrections still serve the page's board.
  return {
    ...placed,
    ...correct(placed, source, { corrections: withoutCorrections(game.corrections, applying) }, now),
  };
}

export function nextState(state: SessionState, event: SessionEvent, now: number): SessionState {
  const source = sourceOf(state);
  const game = gameOnScreen(state);
  const withCorrection = (change: Parameters<typeof correct>[2]): SessionState =>
    source && !state.secondTry ? { ...state, ...correct(state, source, change, now) } : state;
  switch (event.type) {
    case 'framesReported':
    case 'tabCaptured':
    case 'framesChecked':
    case 'rackChosen':
      return withPage(state, nextPage(state.page, event), now);
    case 'toolbarClicked':
    case 'panelOpened':
      return { ...state, panel: nextPanel(state.panel, event, state.page.status) };
    case 'boardGiven':
      return withGivenBoard(state, event.source, event.gameId, now);
    case 'setAsideDismissed':
      return { ...state, setAside: null };
    case 'wordsChosen': {
      // Words are learned unasked in any game, which must not cost another game its hints.
      const wordsKey = hashOf({ ...event.choice, learned: [] });
      return wordsKey === state.wordsKey ? state : { ...state, wordsKey };
    }
    case 'secondTryChosen':
      return { ...state, secondTry: event.secondTry };
    case 'squareCorrected':
      if (state.secondTry)
        return { ...state, secondTry: layInSecondTry(state.secondTry, event.square, event.change.letter) };
      if (!source || !game) return state;
      return withCorrection({
        corrections: correctSquare(game.corrections, source.reading, event.square, event.change),
      });
    case 'rackCorrected':
      if (!source || !game) return state;
      return withCorrection({ corrections: correctRack(game.corrections, source.reading, event.tiles) });
    case 'unusualTilesAccepted':
      return withCorrection({ unusualTiles: true });
    case 'otherGameOverruled':
      return withCorrection({ isOtherGameOverruled: event.isOverruled });
    case 'correctionsUndone':
      return withCorrection({ corrections: NO_CORRECTIONS, unusualTiles: false });
    case 'gamesLoaded':
    case 'gamesChanged':
    case 'gameImported':
    case 'storageAnswered':
      return withStorageEvent(state, event, now);
    default:
      return withNote(state, event, now);
  }
}
