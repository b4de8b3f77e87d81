/**
 * The session: all that one tab knows, in one plain object that only `nextState` changes.
 *
 * The readers' reports come in as `page`, which picks the one that counts. A board that the player pastes or types
 * stands in for it until the page's own board changes. That reading is placed in a remembered game, whose corrections
 * apply to it and whose record gives the scores and the turn. `situationOf` then puts it through the gate.
 * `questionsOf` lists what the engine must still say about it, and the runner brings the `answers`.
 *
 * The session trusts no reading: any may be unsure, impossible, or caught halfway through a change. It asks nothing of
 * the browser, so the time comes with each event.
 */
import type { MoveFilter } from '@/protocol/advice';
import type { LastBoard, Source } from '@/protocol/remembered-game';
import type { Settings } from '@/protocol/settings';
import type { Scoped } from '@/utils/scoped';
import { type Answers, NO_ANSWERS } from './answers';
import type { Memory } from './memory';
import { NO_PAGE, type PageState } from './page';
import { type PanelState, UNDECIDED_PANEL } from './panel';
import { type Preferences, UNREAD_PREFERENCES } from './preferences';
import type { SecondTry } from './second-try';

/** What the player has asked of the list. Each choice lapses with its turn or its game. */
export interface ListChoices {
  readonly isRequested?: Scoped<boolean>;
  readonly extraRows?: Scoped<number>;
  readonly filter?: Scoped<MoveFilter>;
  readonly isByLength?: Scoped<boolean>;
  /** The player's pointer or keyboard is in the list, so its order must not change. */
  readonly isHeld?: boolean;
}

export interface BoardWords {
  /** Those just learned from the board on screen, until the player has seen the notice. */
  readonly learned?: Scoped<readonly string[]>;
  /** The player wants these neither learned nor offered. */
  readonly declined: readonly string[];
  /** These could not be learned unasked, so they are offered. */
  readonly unlearned: readonly string[];
}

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
  readonly preferences: Preferences;
  readonly isTabVisible: boolean;
  /** The view that is open. Null for one that needs nothing of the session, or for none. */
  readonly view: 'plays' | 'games' | null;
  /** The game that is open in the view of games. */
  readonly openGameId: string | null;
  readonly list: ListChoices;
  readonly boardWords: BoardWords;
  readonly answers: Answers;
}

export const NEW_SESSION: SessionState = {
  page: NO_PAGE,
  panel: UNDECIDED_PANEL,
  lastRead: null,
  givenBoard: null,
  setAside: null,
  secondTry: null,
  games: [],
  sighting: null,
  isPageTrusted: false,
  areGamesLoaded: false,
  unreadableCount: 0,
  storageFault: null,
  preferences: UNREAD_PREFERENCES,
  isTabVisible: true,
  view: null,
  openGameId: null,
  list: {},
  boardWords: { declined: [], unlearned: [] },
  answers: NO_ANSWERS,
};

/** Whether the player can see the suggestions. */
export const isWatched = ({ isTabVisible, view }: SessionState): boolean => isTabVisible && view === 'plays';

/** A turn is tried again with hints, whatever the player uses in their games. */
export function settingsOf({ preferences: { settings }, secondTry }: SessionState): Settings {
  return secondTry ? { ...settings, hints: true, automatic: true } : settings;
}
