import type { Board, Square } from '@/game/board';
import type { Action } from '@/game/move';
import type { Scores } from '@/game/position';
import type { Reading } from '@/game/reading';
import type { GameRecord, Player, Rating } from '@/game/record';
import type { RulesId } from '@/game/rules';
import type { Outcome } from './advice';
import type { ReaderName } from './read-status';

/** With more than this, each new game takes the place of an abandoned one, if there is any. */
export const KEPT_GAMES = 2000;
export const ABANDONED_AFTER_DAYS = 90;
export const MAX_NAME_LENGTH = 60;
/** Far more than a real game has, so that no page can make one record grow without end. */
export const MAX_POSITIONS = 120;
export const MAX_RATINGS = 120;
export const MAX_CHECKED_WORDS = 1000;

export interface Source {
  readonly reader: ReaderName;
  readonly reading: Reading;
}

export interface SquareChange {
  readonly letter?: string;
  readonly premium?: string;
}

export interface SquareCorrection extends Square, SquareChange {
  /** What the reader made of the square when the player corrected it. */
  readonly readAs: string;
}

/** What the player says is really there. */
export interface Corrections {
  readonly squares: readonly SquareCorrection[];
  readonly rack?: { readonly readAs: string; readonly tiles: string };
}

/** What the panel advised in one position. Moves are in the notation of `formatAction`. */
export interface ShownAdvice {
  readonly ranking: Rating['ranking'];
  /** Every move that has stood first in the unfiltered list. */
  readonly firstMoves: readonly string[];
  /** Look-ahead's results, best first, where it had finished. */
  readonly analysis?: {
    readonly best: Action;
    readonly bestEquity: number;
    readonly values: readonly { readonly move: string; readonly value: number; readonly exact: boolean }[];
  };
}

/** One position of a game, as it was seen. A square is named by its index, row by row. */
export interface SeenPosition {
  /** The squares that were filled since the position before. */
  readonly added: readonly number[];
  /** Sorted. */
  readonly rack: string;
  readonly unsureRackCount: number;
  readonly readScores?: Scores;
  readonly typedScores?: Scores;
  /** As the game or the player said it. */
  readonly turn?: Player;
  readonly isOver?: boolean;
  /** As the player set it. The scores do not tell who won a game that was resigned. */
  readonly result?: Outcome;
  /** The squares on which the player last had unsubmitted tiles. */
  readonly laid?: readonly number[];
  /** The position is impossible, or its rack is missing or short. The next reading replaces it. */
  readonly isFlawed?: boolean;
  /** The position was typed and has not been seen, so the game may never have had it. */
  readonly isTyped?: boolean;
  /** With an empty bag, tiles that are only laid look like a play. They may yet be taken back or added to. */
  readonly mayBeUnsubmitted?: boolean;
  /** There is no telling who scored what with the added tiles. */
  readonly isAmbiguous?: boolean;
  /** A blank may be hidden, or the layout is a guess, so the points of the added tiles cannot be worked out. */
  readonly isUnscored?: boolean;
  /** The squares of the whole board whose tiles may be blanks, where the turns have cleared the others. */
  readonly blankSuspects?: readonly number[];
  /** How often the page was seen to hand the turn over while nothing else changed. */
  readonly passes?: number;
  /** Squares that this position filled and the player has since cleared. A tile that is typed back belongs here. */
  readonly cleared?: readonly number[];
  readonly advice?: ShownAdvice;
}

/** What the player chose to see in one position. */
export interface TurnChoices {
  /** Stands for the position and the words in use. */
  readonly positionKey: string;
  readonly hintsRevealed: number;
  /** What the hints lead to, once the first has been given. */
  readonly hinted?: Action;
  readonly pinned: Action | null;
}

export interface PuzzleResult {
  /** At the first try, and with no hint. */
  readonly isSolved: boolean;
  readonly triedAt: number;
}

/** What is kept of one game. Its turns and scores are worked out from this, so a mended square mends them too. */
export interface RememberedGame {
  readonly id: string;
  /** Goes up with each change that is worth storing. A game at 0 is not stored. */
  readonly revision: number;
  readonly seenAt: number;
  readonly rules?: RulesId;
  /** As the player gave it. */
  readonly name?: string;
  /** It is followed in this tab alone, and never stored. */
  readonly isDraft?: boolean;
  /** It was forgotten while on screen, and is stored again only once it has a new position. */
  readonly isForgotten?: boolean;
  /** As it stands in the last position. */
  readonly board: Board;
  readonly premiums: readonly string[];
  readonly unsure: readonly number[];
  /** Oldest first. A game that was imported under version 1 has none. */
  readonly positions: readonly SeenPosition[];
  /** What gave the last position, before any correction. The game opens on it. */
  readonly lastSource?: Source;
  /** The turns that a file gave. The positions may go on from them. */
  readonly imported?: GameRecord;
  readonly corrections: Corrections;
  readonly unusualTiles: boolean;
  /** The player has named the rules, so what the board shows no longer counts. */
  readonly isRulesChosen?: boolean;
  /** Only for a game that ended under version 1: where nothing says who moved first, the likelier account is told. */
  readonly takesLikelierOrder?: boolean;
  /** The player wants suggestions that keep this game near level. */
  readonly isKeptClose?: boolean;
  readonly turnChoices?: TurnChoices;
  /** For the words that tell one account of a turn from another: whether any dictionary has them. */
  readonly checkedWords: Readonly<Record<string, boolean>>;
  readonly ratings: Readonly<Record<string, Rating>>;
  /** By the same keys as the ratings: how the player last fared with a turn as a puzzle. */
  readonly puzzles?: Readonly<Record<string, PuzzleResult>>;
  /** How the last position stands, so that a list of games need not work each one out. */
  readonly summary: {
    readonly scores: Scores | null;
    readonly turn: Player | null;
    readonly isOver: boolean;
    readonly result?: Outcome;
  };
}

export interface GameWrite {
  readonly game: RememberedGame;
  /** The game as this tab last knew it to be stored. What another tab has changed since is merged in. */
  readonly base?: RememberedGame;
  /** A stored game that has turned out to be part of this one. */
  readonly joinedId?: string;
}

/** What it takes to undo forgetting. */
export interface ForgottenGames {
  readonly games: readonly RememberedGame[];
  readonly learnedWords: readonly string[];
}
