import type { Square } from '@/game/board';
import type { Reading } from '@/game/reading';
import type { ReaderName } from '@/protocol/read-status';
import type { Store } from '@/utils/store';
import {
  type Corrections,
  correctRack,
  correctSquare,
  lastingCorrections,
  NO_CORRECTIONS,
  type SquareChange,
} from './corrections';
import { sourceOf } from './current';
import { NO_PAGE, nextPage, type PageEvent, type PageState } from './page';
import { nextPanel, type PanelEvent, type PanelState, showForGame, UNDECIDED_PANEL } from './panel';

export interface Source {
  readonly reader: ReaderName;
  readonly reading: Reading;
}

export interface SessionState {
  readonly page: PageState;
  readonly panel: PanelState;
  readonly lastRead: Source | null;
  readonly supplied: Source | null;
  readonly corrections: Corrections;
  readonly unusualTiles: boolean;
  readonly typedScores: readonly [number, number] | undefined;
}

export type SessionEvent =
  | PageEvent
  | PanelEvent
  | { readonly type: 'boardSupplied'; readonly source: Source | null }
  | { readonly type: 'squareCorrected'; readonly square: Square; readonly change: SquareChange }
  | { readonly type: 'rackCorrected'; readonly tiles: string }
  | { readonly type: 'unusualTilesAccepted' | 'correctionsUndone' }
  | { readonly type: 'scoresTyped'; readonly scores: readonly [number, number] | undefined };

export type SessionStore = Store<SessionState, SessionEvent>;

const UNCORRECTED = { corrections: NO_CORRECTIONS, unusualTiles: false };

export const NEW_SESSION: SessionState = {
  page: NO_PAGE,
  panel: UNDECIDED_PANEL,
  lastRead: null,
  supplied: null,
  typedScores: undefined,
  ...UNCORRECTED,
};

function withPage(state: SessionState, page: PageState): SessionState {
  if (page === state.page) return state;
  const next = { ...state, page, panel: showForGame(state.panel, page.status) };
  if (page.status.state !== 'read') return next;
  const { reading } = page.status;
  const before = state.lastRead?.reading.board;
  const hasMoved = reading.board.join() !== before?.join();
  if (state.supplied && !hasMoved) return { ...next, lastRead: page.status };
  return {
    ...next,
    lastRead: page.status,
    supplied: null,
    corrections: lastingCorrections(state.corrections, reading),
    unusualTiles: state.unusualTiles && reading.board.length === before?.length,
    typedScores: hasMoved ? undefined : state.typedScores,
  };
}

export function nextState(state: SessionState, event: SessionEvent): SessionState {
  const raw = sourceOf(state)?.reading;
  switch (event.type) {
    case 'framesReported':
    case 'tabCaptured':
    case 'framesChecked':
      return withPage(state, nextPage(state.page, event));
    case 'toolbarClicked':
    case 'panelOpened':
      return { ...state, panel: nextPanel(state.panel, event, state.page.status) };
    case 'boardSupplied':
      return { ...state, ...UNCORRECTED, supplied: event.source, typedScores: undefined };
    case 'squareCorrected':
      return raw ? { ...state, corrections: correctSquare(state.corrections, raw, event.square, event.change) } : state;
    case 'rackCorrected':
      return raw ? { ...state, corrections: correctRack(state.corrections, raw, event.tiles) } : state;
    case 'unusualTilesAccepted':
      return { ...state, unusualTiles: true };
    case 'correctionsUndone':
      return { ...state, ...UNCORRECTED };
    case 'scoresTyped':
      return { ...state, typedScores: event.scores };
  }
}
