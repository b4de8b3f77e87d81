/**
 * The session: all that one tab knows, in one plain object that only `nextState` changes.
 *
 * The readers' reports come in as `page`, which picks the one that counts. A board that the player pastes or types
 * stands in for it until the page's own board changes. That reading is placed in a remembered game, whose corrections
 * apply to it and whose record gives the scores and the turn. `situationOf` then puts it through the gate.
 * `questionsOf` lists what the engine must still say about it, and the runner brings the `answers`.
 *
 * Of most stored games it holds only a summary. A board waits until those that it may belong to have been read.
 *
 * The session trusts no reading: any may be unsure, impossible, or caught halfway through a change. It asks nothing of
 * the browser, so the time comes with each event.
 */

import type { Action } from '@/game/move';
import type { Reading } from '@/game/reading';
import type { GameRecord } from '@/game/record';
import { DEFAULT_RULES, type RulesId } from '@/game/rules';
import type { MoveFilter } from '@/protocol/advice';
import type { Source } from '@/protocol/remembered-game';
import { forEachGame } from '@/protocol/words';
import type { Scoped } from '@/utils/scoped';
import { type Answers, NO_ANSWERS } from './answers';
import type { Replaced } from './corrections';
import type { Memory } from './memory';
import { NO_PAGE, type PageState } from './page';
import { type PanelState, UNDECIDED_PANEL } from './panel';
import { type Preferences, UNREAD_PREFERENCES } from './preferences';

/** What the player has asked of the list. Each choice lapses with its turn or its game. */
export interface ListChoices {
  readonly isRequested?: Scoped<boolean>;
  /** A player who gets good words has asked for more. */
  readonly isFullList?: Scoped<boolean>;
  readonly extraRows?: Scoped<number>;
  readonly filter?: Scoped<MoveFilter>;
  readonly isByLength?: Scoped<boolean>;
  /** The player's pointer or keyboard is in the list, so its order must not change. */
  readonly isHeld?: boolean;
}

/** The player is trying plays in the view of plays. That changes no game, and ends with the turn on screen. */
export interface Exploring {
  /** A typed board that goes on from the page's game. Without one, it is the position on screen. */
  readonly typed?: Reading;
  /** The turn to begin with. */
  readonly action?: Action;
}

export interface BoardWords {
  /** Those just learned from the board on screen, until the player has seen the notice. */
  readonly learned?: Scoped<readonly string[]>;
  /** The player wants these neither learned nor offered. */
  readonly declined: Readonly<Record<RulesId, readonly string[]>>;
  /** These could not be learned unasked, so they are offered. */
  readonly unlearned: Readonly<Record<RulesId, readonly string[]>>;
}

/** An event that cannot be worked through without certain stored games. */
export type GameRequest =
  | { readonly type: 'pageTrusted' }
  | { readonly type: 'boardGiven'; readonly source: Source | null; readonly gameId?: string }
  | { readonly type: 'gameResumed'; readonly gameId: string }
  | { readonly type: 'gameImported'; readonly record: GameRecord; readonly opensReview: boolean };

export interface SessionState extends Memory {
  readonly page: PageState;
  readonly panel: PanelState;
  readonly lastRead: Source | null;
  /** A pasted or typed board that stands in for the page's. */
  readonly givenBoard: Source | null;
  /** A given board that gave way to the page, until the player has seen the notice. */
  readonly setAside: (Source & { readonly gameId: string }) | null;
  readonly exploring?: Scoped<Exploring>;
  /** What this tab's corrections replaced, oldest first. */
  readonly replaced?: Scoped<readonly Replaced[]>;
  /** Nothing is placed in a game before the stored ones have been listed. */
  readonly areGamesListed: boolean;
  /** These wait, in order, until the stored games that they need have been read. */
  readonly waiting: readonly GameRequest[];
  readonly unreadableCount: number;
  readonly storageFault: string | null;
  readonly preferences: Preferences;
  /** The rules that Finder and the other tools use while there is no board. */
  readonly toolRules: RulesId;
  readonly isTabVisible: boolean;
  /** The view that is open. Null for one that needs nothing of the session, or for none. */
  readonly view: 'plays' | 'games' | null;
  /** The game that is open in the view of games. */
  readonly openGameId: string | null;
  /** The view of games shows the puzzles. */
  readonly arePuzzlesOpen: boolean;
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
  games: [],
  summaries: new Map(),
  sighting: null,
  isPageTrusted: false,
  areGamesListed: true,
  waiting: [],
  unreadableCount: 0,
  storageFault: null,
  preferences: UNREAD_PREFERENCES,
  toolRules: DEFAULT_RULES,
  isTabVisible: true,
  view: null,
  openGameId: null,
  arePuzzlesOpen: false,
  list: {},
  boardWords: { declined: forEachGame(() => []), unlearned: forEachGame(() => []) },
  answers: NO_ANSWERS,
};

/** Whether the player can see the suggestions. */
export const isWatched = ({ isTabVisible, view }: SessionState): boolean => isTabVisible && view === 'plays';
