import type { Square } from '@/game/board';
import type { Source, SquareChange } from '@/protocol/remembered-game';
import type { Store } from '@/utils/store';
import { type BoardWordEvent, nextBoardWords } from './board-words';
import { correct } from './correct-game';
import { correctRack, correctSquare, NO_CORRECTIONS } from './corrections';
import { type ListEvent, nextListChoices } from './list';
import { gameOnScreen } from './memory';
import { type NoteEvent, withNote } from './notes';
import { nextPage, type PageEvent } from './page';
import { nextPanel, type PanelEvent } from './panel';
import { nextPreferences, type PreferenceEvent } from './preferences';
import { layInSecondTry, type SecondTry } from './second-try';
import { sourceOf } from './situation';
import { withGivenBoard, withPage, withTrustedPage } from './sources';
import type { SessionState } from './state';
import { type StorageEvent, withStorageEvent } from './stored-games';
import { type AnswerEvent, inNewRound, withAnswerEvent } from './take-answer';

export type SessionEvent =
  | PageEvent
  | PanelEvent
  | NoteEvent
  | StorageEvent
  | PreferenceEvent
  | ListEvent
  | AnswerEvent
  | BoardWordEvent
  | { readonly type: 'boardGiven'; readonly source: Source | null; readonly gameId?: string }
  | { readonly type: 'secondTryChosen'; readonly secondTry: SecondTry | null }
  | { readonly type: 'squareCorrected'; readonly square: Square; readonly change: SquareChange }
  | { readonly type: 'rackCorrected'; readonly tiles: string }
  | { readonly type: 'unusualTilesAccepted' }
  | { readonly type: 'otherGameOverruled'; readonly isOverruled: boolean }
  | { readonly type: 'correctionsUndone' }
  | { readonly type: 'setAsideDismissed' }
  | { readonly type: 'pageTrusted' }
  | { readonly type: 'tabVisibilityChanged'; readonly isVisible: boolean }
  | { readonly type: 'viewOpened'; readonly view: SessionState['view'] }
  | { readonly type: 'gameOpened'; readonly gameId: string | null };

export type SessionStore = Store<SessionState, SessionEvent>;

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
    case 'pageTrusted':
      return state.isPageTrusted ? state : withTrustedPage(state, now);
    case 'setAsideDismissed':
      return { ...state, setAside: null };
    case 'tabVisibilityChanged':
      return event.isVisible === state.isTabVisible ? state : { ...state, isTabVisible: event.isVisible };
    case 'viewOpened':
      return event.view === state.view ? state : { ...state, view: event.view };
    case 'gameOpened':
      return { ...state, openGameId: event.gameId };
    case 'preferencesRead':
    case 'settingsChanged':
    case 'settingsNotStored': {
      const next = { ...state, preferences: nextPreferences(state.preferences, event) };
      return next.preferences.choice === state.preferences.choice ? next : inNewRound(next);
    }
    case 'adviceRequested':
    case 'moreRowsRequested':
    case 'filterChosen':
    case 'longestFirstChosen':
      return { ...state, list: nextListChoices(state, event) };
    case 'wordsLearned':
    case 'learnedWordsDismissed':
    case 'wordsDeclined':
      return { ...state, boardWords: nextBoardWords(state.boardWords, event) };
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
    case 'scoresTyped':
    case 'turnStated':
    case 'resultStated':
    case 'hintsRevealed':
    case 'playPinned':
    case 'wordsChecked':
      return withNote(state, event, now);
    default:
      return withAnswerEvent(state, event, now);
  }
}
