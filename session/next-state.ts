import type { Store } from '@/utils/store';
import { type BoardWordEvent, nextBoardWords } from './board-words';
import { type CorrectionEvent, withCorrection } from './correction-events';
import { withExploring } from './explore/exploring';
import { withImportedGame } from './import-game';
import { type ListEvent, nextListChoices } from './list';
import { type NoteEvent, withNote } from './notes';
import { nextPage, type PageEvent } from './page';
import { nextPanel, type PanelEvent } from './panel';
import { nextPreferences, type PreferenceEvent } from './preferences';
import { withResumedGame } from './resume-game';
import { withGivenBoard, withPage, withPageReading, withTrustedPage } from './sources';
import type { Exploring, GameRequest, SessionState } from './state';
import { type StorageEvent, withStorageEvent } from './stored-games';
import { type AnswerEvent, inNewRound, withAnswerEvent } from './take-answer';
import { isReadyFor, unplacedSourceOf } from './unread-games';

export type SessionEvent =
  | PageEvent
  | PanelEvent
  | NoteEvent
  | StorageEvent
  | PreferenceEvent
  | ListEvent
  | AnswerEvent
  | BoardWordEvent
  | CorrectionEvent
  | GameRequest
  | { readonly type: 'exploringChosen'; readonly exploring: Exploring | null }
  | { readonly type: 'puzzlesOpened' }
  | { readonly type: 'otherSiteEntered' }
  | { readonly type: 'setAsideDismissed' }
  | { readonly type: 'tabVisibilityChanged'; readonly isVisible: boolean }
  | { readonly type: 'viewOpened'; readonly view: SessionState['view'] }
  | { readonly type: 'gameOpened'; readonly gameId: string | null };

export type SessionStore = Store<SessionState, SessionEvent>;

function withRequest(state: SessionState, request: GameRequest, now: number): SessionState {
  switch (request.type) {
    case 'pageTrusted':
      return withTrustedPage(state, now);
    case 'boardGiven':
      return withGivenBoard(state, request.source, request.gameId, now);
    case 'gameResumed':
      return withResumedGame(state, request.gameId, now);
    case 'gameImported':
      return withImportedGame(state, request.record, request.opensReview, now);
  }
}

/** Works through the requests and then the page's reading, as far as the stored games that they need have been read. */
function goOn(state: SessionState, now: number): SessionState {
  const [request, ...waiting] = state.waiting;
  if (request) return isReadyFor(state, request) ? goOn(withRequest({ ...state, waiting }, request, now), now) : state;
  const source = unplacedSourceOf(state);
  return source && isReadyFor(state, { type: 'boardGiven', source }) ? withPageReading(state, source, now) : state;
}

export function nextState(state: SessionState, event: SessionEvent, now: number): SessionState {
  switch (event.type) {
    case 'framesReported':
    case 'tabCaptured':
    case 'framesChecked':
    case 'rackChosen':
      return goOn(withPage(state, nextPage(state.page, event)), now);
    case 'toolbarClicked':
    case 'panelOpened':
      return { ...state, panel: nextPanel(state.panel, event, state.page.status) };
    case 'pageTrusted':
    case 'boardGiven':
    case 'gameResumed':
    case 'gameImported':
      return goOn({ ...state, waiting: [...state.waiting, event] }, now);
    case 'otherSiteEntered':
      return { ...state, panel: { ...state.panel, isOnOtherSite: true } };
    case 'setAsideDismissed':
      return { ...state, setAside: null };
    case 'tabVisibilityChanged':
      return event.isVisible === state.isTabVisible ? state : { ...state, isTabVisible: event.isVisible };
    case 'viewOpened':
      return event.view === state.view ? state : { ...state, view: event.view };
    case 'gameOpened':
      return { ...state, openGameId: event.gameId, arePuzzlesOpen: false };
    case 'puzzlesOpened':
      return { ...state, openGameId: null, arePuzzlesOpen: true };
    case 'preferencesRead':
    case 'settingsChanged':
    case 'settingsNotStored': {
      const next = { ...state, preferences: nextPreferences(state.preferences, event) };
      return next.preferences.choices === state.preferences.choices ? next : inNewRound(next);
    }
    case 'adviceRequested':
    case 'fullListShown':
    case 'moreRowsRequested':
    case 'filterChosen':
    case 'longestFirstChosen':
      return { ...state, list: nextListChoices(state, event) };
    case 'wordsLearned':
    case 'learnedWordsDismissed':
    case 'wordsDeclined':
      return { ...state, boardWords: nextBoardWords(state, event) };
    case 'exploringChosen':
      return withExploring(state, event.exploring);
    case 'squareCorrected':
    case 'rackCorrected':
    case 'unusualTilesAccepted':
    case 'rulesChosen':
    case 'rulesChoiceUndone':
    case 'correctionUndone':
      return withCorrection(state, event, now);
    case 'gamesListed':
    case 'gamesChanged':
    case 'gamesRead':
    case 'storageAnswered':
      return goOn(withStorageEvent(state, event, now), now);
    case 'scoresTyped':
    case 'turnStated':
    case 'resultStated':
    case 'hintsRevealed':
    case 'playPinned':
    case 'keptClose':
    case 'gameNamed':
    case 'puzzleTried':
    case 'wordsChecked':
      return withNote(state, event, now);
    default:
      return withAnswerEvent(state, event, now);
  }
}
