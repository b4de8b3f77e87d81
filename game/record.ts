import { type Board, emptyBoard, type PlacedTile, withTiles } from './board';
import { type Action, type Move, tilesOf } from './move';
import type { Scores } from './position';
import type { NamesRules } from './rules';

/** In the order of their scores. */
export const PLAYERS = ['me', 'opponent'] as const;
export type Player = (typeof PLAYERS)[number];

/** How a turn compares with the best one. */
export interface Rating {
  readonly ranking: 'equity' | 'score' | 'everyday';
  readonly best: Action;
  /** The points by which the turn falls short of `best`. It is never negative. */
  readonly loss: number;
  /** The values of both turns are proved to the end of the game. */
  readonly exact: boolean;
  /** A review has played both turns out, or searched them to the end without a proof. */
  readonly isChecked?: boolean;
}

export interface RecordedTurn {
  readonly kind: 'turn';
  readonly by: Player;
  /** The rack before the turn, or null where it is not known. */
  readonly rack: string | null;
  /** A swap of unknown tiles has the tiles ''. An opponent's pass or swap that was not seen is a pass. */
  readonly action: Action;
  /** How many tiles a swap of unknown tiles had, where that is known. */
  readonly swapCount?: number;
  /** A play that was challenged off the board. It cost its turn, so the action is a pass. */
  readonly withdrawn?: Move;
  /** The pass is a turn that was lost by challenging a play that stood. */
  readonly isLostChallenge?: boolean;
  /** What each player gained or lost because this turn was challenged. */
  readonly challengePoints?: Scores;
  /** The scores after the turn and its challenge, or null where they are not known. */
  readonly scores: Scores | null;
  readonly rating?: Rating;
}

/** Any number of turns that were not seen. A game that was first seen under way starts with one. */
export interface Gap {
  readonly kind: 'gap';
  /** All the tiles that those turns added, in reading order. */
  readonly tiles: readonly PlacedTile[];
  /** The scores after those turns, or null where they are not known. */
  readonly scores: Scores | null;
}

export type RecordEntry = RecordedTurn | Gap;

/** What a game is played on. */
export interface GameBoard extends NamesRules {
  /** The layout, which also gives the board's size. */
  readonly premiums: readonly string[];
}

export interface Turns extends GameBoard {
  readonly entries: readonly RecordEntry[];
}

/** What is known of one game, from its empty board on. It holds no player's name. */
export interface GameRecord extends Turns {
  readonly isOver: boolean;
  /** These include the settlement of the racks left, and time penalties. They are null where they are not known. */
  readonly finalScores: Scores | null;
  /** The points that each player lost on the clock. */
  readonly timePenalties?: Scores;
  /** The whole racks after the last entry, where a file gives them. */
  readonly lastRacks?: Readonly<Partial<Record<Player, string>>>;
  /** The word list that a file names, such as CSW21. */
  readonly lexicon?: string;
}

/** What a record's `lexicon` may be, since it is shown and written to files again. */
export const LEXICON_NAME = /^[\w .+-]{1,30}$/;

export interface EntryOnBoard {
  readonly index: number;
  readonly entry: RecordEntry;
  /** The board before the entry. */
  readonly board: Board;
}

export const otherPlayer = (player: Player): Player => (player === 'me' ? 'opponent' : 'me');

/** What the player did, even if it was a play that was then withdrawn. */
export const attemptOf = ({ action, withdrawn }: RecordedTurn): Action =>
  withdrawn ? { kind: 'play', ...withdrawn } : action;

/** The tiles that an entry put on the board. */
export function tilesLaidBy(entry: RecordEntry): readonly PlacedTile[] {
  if (entry.kind === 'gap') return entry.tiles;
  return tilesOf(entry.action);
}

/** Gives each entry with the board before it. */
export function turnsOf({ premiums, entries }: Pick<GameRecord, 'premiums' | 'entries'>): EntryOnBoard[] {
  let after = emptyBoard(premiums.length);
  return entries.map((entry, index) => {
    const board = after;
    after = withTiles(board, tilesLaidBy(entry));
    return { index, entry, board };
  });
}

/** The board after the last entry. */
export function boardOf({ premiums, entries }: Pick<GameRecord, 'premiums' | 'entries'>): Board {
  return withTiles(emptyBoard(premiums.length), entries.flatMap(tilesLaidBy));
}

/** Adds points to one player's score. */
export function withPoints([mine, theirs]: Scores, player: Player, points: number): Scores {
  return player === 'me' ? [mine + points, theirs] : [mine, theirs + points];
}
