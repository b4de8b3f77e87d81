import { type Board, emptyBoard, type PlacedTile, withTiles } from './board';
import type { Action } from './move';
import type { Scores } from './position';
import type { NamesRules } from './rules';

export type Player = 'me' | 'opponent';

/** How a turn compares with the best one. */
export interface Rating {
  readonly ranking: 'equity' | 'score' | 'everyday';
  readonly best: Action;
  /** The points by which the turn falls short of `best`. It is never negative. */
  readonly loss: number;
  /** The values of both turns are proved to the end of the game. */
  readonly exact: boolean;
}

export interface RecordedTurn {
  readonly kind: 'turn';
  readonly by: Player;
  /** The rack before the turn, or null where it is not known. */
  readonly rack: string | null;
  /** A swap of unknown tiles has the tiles ''. An opponent's pass or swap that was not seen is a pass. */
  readonly action: Action;
  /** The scores after the turn, or null where they are not known. */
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

/** What is known of one game, from its empty board on. It holds no names. */
export interface GameRecord extends NamesRules {
  /** The layout, which also gives the board's size. */
  readonly premiums: readonly string[];
  readonly entries: readonly RecordEntry[];
  readonly isOver: boolean;
  /** These include the settlement of the racks left. They are null where they are not known. */
  readonly finalScores: Scores | null;
}

export interface EntryOnBoard {
  readonly index: number;
  readonly entry: RecordEntry;
  /** The board before the entry. */
  readonly board: Board;
}

export const otherPlayer = (player: Player): Player => (player === 'me' ? 'opponent' : 'me');

/** The tiles that an entry put on the board. */
export function tilesLaidBy(entry: RecordEntry): readonly PlacedTile[] {
  if (entry.kind === 'gap') return entry.tiles;
  return entry.action.kind === 'play' ? entry.action.tiles : [];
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
