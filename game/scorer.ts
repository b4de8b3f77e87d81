import { type Board, type Direction, type PlacedTile, runThrough, sameSquare, spell, withTiles } from './board';
import type { Action } from './move';
import { rulesOf } from './rule-sets';
import { faceValue, type NamesRules, PREMIUMS, RACK_SIZE, UNKNOWN_PREMIUM } from './rules';

interface ScoredTile extends PlacedTile {
  readonly isNew: boolean;
  readonly value: number;
  readonly multiplier: number;
}

export interface ScoredWord {
  readonly word: string;
  readonly direction: Direction;
  readonly tiles: readonly ScoredTile[];
  readonly multiplier: number;
  readonly score: number;
}

export interface ScoredPlay {
  /** The main word first. A single tile's main word is the longer one, or the one across. */
  readonly words: readonly ScoredWord[];
  readonly bonus: number;
  /** A tile covers a square whose premium is unknown, so the play may score more. */
  readonly isMinimum: boolean;
  readonly score: number;
}

export interface BoardWithPremiums extends NamesRules {
  readonly board: Board;
  readonly premiums: readonly string[];
}

/** Scores tiles laid in one line, in the plain way. It does not check the words. */
export function scorePlay(before: BoardWithPremiums, placed: readonly PlacedTile[]): ScoredPlay {
  const { board, premiums } = before;
  const rules = rulesOf(before);
  const after = withTiles(board, placed);
  const wordThrough = (origin: PlacedTile, direction: Direction): ScoredWord => {
    let multiplier = 1;
    const tiles = runThrough(after, origin, direction).map((tile): ScoredTile => {
      const isNew = placed.some((other) => sameSquare(other, tile));
      const premium = PREMIUMS[isNew ? premiums[tile.row][tile.col] : '.'];
      multiplier *= premium.word;
      return { ...tile, isNew, value: faceValue(rules, tile.letter), multiplier: premium.letter };
    });
    const letterTotal = tiles.reduce((sum, tile) => sum + tile.value * tile.multiplier, 0);
    return { word: spell(tiles), direction, tiles, multiplier, score: letterTotal * multiplier };
  };

  const [first, second] = placed;
  const isAcross = second
    ? first.row === second.row
    : runThrough(after, first, 'across').length >= runThrough(after, first, 'down').length;
  const words = [
    wordThrough(first, isAcross ? 'across' : 'down'),
    ...placed.map((tile) => wordThrough(tile, isAcross ? 'down' : 'across')).filter(({ word }) => word.length > 1),
  ];
  const bonus = placed.length === RACK_SIZE ? rules.bingoBonus : 0;
  const isMinimum = placed.some(({ row, col }) => premiums[row][col] === UNKNOWN_PREMIUM);
  return { words, bonus, isMinimum, score: words.reduce((sum, word) => sum + word.score, bonus) };
}

/** Scores turns that are made one after another. A swap or a pass gives null. */
export function scoreLine(before: BoardWithPremiums, line: readonly Action[]): (ScoredPlay | null)[] {
  let { board } = before;
  return line.map((action) => {
    if (action.kind !== 'play') return null;
    const play = scorePlay({ ...before, board }, action.tiles);
    board = withTiles(board, action.tiles);
    return play;
  });
}
