// Decides what each square of a grid holds: a tile, a premium or nothing.

import { commonest } from '@/utils/statistics';
import {
  type Board,
  describeSquare,
  emptyBoard,
  type PlacedTile,
  type Square,
  sameSquare,
  tilesOn,
  withoutTiles,
  withTiles,
} from '../board';
import { isConnected } from '../connection';
import type { Problem } from '../problem';
import { BLANK, EMPTY, PREMIUMS, tileSetFor } from '../rules';
import { type Cell, readCell, showsValue } from './cell';
import { type Cells, type Grid, quoted, squaresOf } from './grid';
import { findLetterMarks } from './letter-marks';
import { findStrayMark, layoutFrom, type Mark } from './premiums';

export interface UnderstoodBoard {
  readonly ok: true;
  readonly board: Board;
  /** Set where the text shows the premiums. */
  readonly premiums?: Board;
  /** Whole sentences on how the text was understood. */
  readonly notes?: readonly string[];
  /** Set where the board is only a guess, which the player must check. */
  readonly doubt?: Problem;
}

export type TypedBoard = UnderstoodBoard | { readonly ok: false; readonly problem: Problem };

type Placed = Mark & Cell;

/** No letter or premium fills this share of a board, so whatever does stands for an empty square. */
const FILLER_SHARE = 0.3;

const listed = (marks: readonly Mark[]): string => [...new Set(marks.map(({ text }) => quoted(text)))].join(', ');

function fillerOf(cells: Cells): string | undefined {
  const texts = cells.flat();
  const filler = commonest(texts) ?? '';
  const isFiller =
    readCell(filler).kind !== 'empty' && texts.filter((text) => text === filler).length > texts.length * FILLER_SHARE;
  return isFiller ? filler : undefined;
}

function placedCells(cells: Cells, filler: string | undefined): Placed[] {
  const hasValues = cells.flat().some(showsValue);
  return squaresOf(cells.length)
    .map((square) => ({ ...square, text: cells[square.row][square.col] }))
    .filter(({ text }) => text !== filler)
    .map((square) => ({ ...square, ...readCell(square.text, hasValues) }));
}

function refuseSquare({ row, col, text }: Mark): TypedBoard {
  const advice = /^[?*]$/.test(text) ? ' For a played blank, type the letter that it stands for, small.' : '';
  const message = `Row ${row + 1} holds ${quoted(text)} in column ${col + 1}, which is not a letter, an empty square or a premium.${advice}`;
  return { ok: false, problem: { code: 'unknown-letter', message, squares: [{ row, col }] } };
}

function markedBlanks(letters: readonly (Placed & { kind: 'letter' })[], size: number): Square[] {
  // More zeros than the game has blanks are no tiles' values.
  const areValues = letters.filter(({ value }) => value === 0).length <= tileSetFor(size)[BLANK];
  return letters.filter(({ isBlank, value }) => isBlank || (areValues && value === 0));
}

/** Capitals for tiles and small letters for blanks, whichever way the text has them. */
function withUsualCase(board: Board, blanks: readonly Square[]): { board: Board; note?: string; doubt?: Problem } {
  const tiles = tilesOn(board);
  const unmarked = tiles.filter((tile) => !blanks.some((blank) => sameSquare(blank, tile)));
  const small = unmarked.filter(({ letter }) => letter >= 'a');
  const capitals = unmarked.filter(({ letter }) => letter < 'a');
  const withBlanks = (others: readonly PlacedTile[]): Board => {
    const inCase = (tile: PlacedTile): PlacedTile => {
      const isBlank = others.includes(tile) || !unmarked.includes(tile);
      return { ...tile, letter: isBlank ? tile.letter.toLowerCase() : tile.letter.toUpperCase() };
    };
    return withTiles(board, tiles.map(inCase));
  };
  const limit = tileSetFor(board.length)[BLANK];
  // Without a single capital, small letters are a way of typing and not a board full of blanks.
  if (capitals.length === 0) return { board: withBlanks([]) };
  if (small.length <= limit) {
    // A phone's keyboard types "Cat" by itself.
    const note = small.length > capitals.length ? 'The small letters were taken as played blanks.' : undefined;
    return { board: withBlanks(small), note };
  }
  if (capitals.length <= limit) {
    return {
      board: withBlanks(capitals),
      note: 'Most tiles are small letters, so a capital was taken as a played blank.',
    };
  }
  const message = `There are ${small.length} small letters and ${capitals.length} capitals, but the game has only ${limit} blanks. Type the blanks small, and the other tiles as capitals.`;
  return { board: withBlanks([]), doubt: { code: 'unclear-blanks', message } };
}

function doubtAbout(doubtful: readonly PlacedTile[]): Problem | undefined {
  if (doubtful.length === 0) return undefined;
  const more = doubtful.length > 1 ? `, and so may ${doubtful.length - 1} more` : '';
  const message = `The ${doubtful[0].letter} at ${describeSquare(doubtful[0])} may be a tile or the mark of a premium${more}. Type a dot for a premium, or type the tiles in the other case than the marks.`;
  return { code: 'tile-or-premium', message, squares: doubtful.map(({ row, col }) => ({ row, col })) };
}

/** A grid of premiums alone is in our own notation, or else has names or marks like any board. */
function layoutOfCells(cells: Cells): Board | undefined {
  const isOwnNotation =
    cells.flat().every((text) => Object.hasOwn(PREMIUMS, text)) && cells.flat().some((text) => text !== EMPTY);
  if (isOwnNotation) return cells.map((row) => row.join(''));
  const typed = readGrid({ cells });
  return typed.ok ? typed.premiums : undefined;
}

export function readGrid({ cells, premiumCells, notes = [] }: Grid): TypedBoard {
  const size = cells.length;
  const centre = { row: size >> 1, col: size >> 1 };
  const filler = fillerOf(cells);
  const placed = placedCells(cells, filler);
  const letters = placed.filter((cell) => cell.kind === 'letter');
  const written = withTiles(emptyBoard(size), letters);
  const letterMarks = findLetterMarks(written);
  const tiles = withoutTiles(written, letterMarks.marks);
  const hasTiles = tilesOn(tiles).length > 0;

  const signs = placed.filter((cell) => cell.kind === 'mark' && !sameSquare(cell, centre));
  // The first word covers the centre, so its star shows only on an empty board.
  const star = placed.find((cell) => cell.kind === 'mark' && sameSquare(cell, centre));
  const stray = placed.find(({ kind }) => kind === 'unknown') ?? findStrayMark(written, signs) ?? (hasTiles && star);
  if (stray) return refuseSquare(stray);

  const lettered = letterMarks.marks
    .filter((mark) => !sameSquare(mark, centre))
    .map((mark) => ({ ...mark, text: mark.letter }));
  const marks = [...signs, ...lettered];
  const named = placed.flatMap((cell) => (cell.kind === 'premium' ? { ...cell, letter: cell.premium } : []));
  const showsPremiums = named.length + marks.length > 0;
  const shown = showsPremiums ? layoutFrom(tiles, named, marks) : undefined;
  const premiums = premiumCells ? layoutOfCells(premiumCells) : shown;
  const { board, note, doubt } = withUsualCase(tiles, markedBlanks(letters, size));
  const allNotes = [
    ...notes,
    filler !== undefined && `${quoted(filler)} was taken as an empty square.`,
    marks.length > 0 && `These were taken as premium squares: ${listed(marks)}.`,
    (showsPremiums || premiumCells) && !premiums && 'The premiums follow no known layout, so they were not used.',
    note,
    !isConnected(board) && 'The tiles do not form one group through the centre, as those of a game do.',
  ].filter((sentence) => typeof sentence === 'string');
  return {
    ok: true,
    board,
    premiums,
    notes: allNotes.length > 0 ? allNotes : undefined,
    doubt: doubtAbout(letterMarks.doubtful) ?? doubt,
  };
}
