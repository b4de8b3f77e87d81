// Decides what each square of a grid holds: a tile, a premium or nothing.

import { commonest } from '@/utils/statistics';
import { type Board, describeSquare, emptyBoard, hasTiles, sameSquare, withoutTiles, withTiles } from '../board';
import { isConnected } from '../connection';
import type { Problem } from '../problem';
import { RULES } from '../rule-sets';
import { BLANK, DEFAULT_RULES, EMPTY, PREMIUMS, type RulesId, tileSetFor } from '../rules';
import { whichGame } from '../which-game';
import { withUsualCase } from './blanks';
import { type Cell, readCell, showsValue } from './cell';
import { type Cells, type Grid, quoted, squaresOf } from './grid';
import { findLetterMarks } from './letter-marks';
import { findStrayMark, layoutFrom, type Mark } from './premiums';

export interface UnderstoodBoard {
  readonly ok: true;
  readonly board: Board;
  /** Set where the text shows the premiums. */
  readonly premiums?: Board;
  /** The game that was named, or else the one that the premiums show, where that is not the default. */
  readonly rules?: RulesId;
  /** Whole sentences on how the text was understood. */
  readonly notes: readonly string[];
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
  const message = `Row ${row + 1} holds ${quoted(text)} in column ${col + 1}, which is not a letter, an empty square or a bonus square.${advice}`;
  return { ok: false, problem: { code: 'unknown-letter', message, squares: [{ row, col }] } };
}

function doubtAbout(squares: readonly Mark[]): Problem | undefined {
  if (squares.length === 0) return undefined;
  const more = squares.length > 1 ? `, and so may ${squares.length - 1} more` : '';
  const message = `The ${squares[0].text} at ${describeSquare(squares[0])} may be a tile or the mark of a bonus square${more}. Type a dot for a bonus square, or type the tiles in the other case than the marks.`;
  return { code: 'tile-or-premium', message, squares: squares.map(({ row, col }) => ({ row, col })) };
}

/** A grid of premiums alone is in our own notation, or else has names or marks like any board. */
function layoutOfCells(cells: Cells): Board | undefined {
  const isOwnNotation =
    cells.flat().every((text) => Object.hasOwn(PREMIUMS, text)) && cells.flat().some((text) => text !== EMPTY);
  if (isOwnNotation) return cells.map((row) => row.join(''));
  const typed = readGrid({ cells });
  return typed.ok ? typed.premiums : undefined;
}

export function readGrid({ cells, premiumCells, notes = [] }: Omit<Grid, 'leftOut'>, namedRules?: RulesId): TypedBoard {
  const size = cells.length;
  const blanksOf = (id = DEFAULT_RULES): number => tileSetFor(RULES[id], size)[BLANK];
  const centre = { row: size >> 1, col: size >> 1 };
  const filler = fillerOf(cells);
  const placed = placedCells(cells, filler);
  const letters = placed.filter((cell) => cell.kind === 'letter');
  const written = withTiles(emptyBoard(size), letters);
  const { marks: letterMarks, doubtful = [] } = findLetterMarks(written, blanksOf(namedRules));
  const tiles = withoutTiles(written, letterMarks);

  const signs = placed.filter((cell) => cell.kind === 'mark' && !sameSquare(cell, centre));
  // The first word covers the centre, so its star shows only on an empty board.
  const star = placed.find((cell) => cell.kind === 'mark' && sameSquare(cell, centre) && hasTiles(tiles));
  const stray = placed.find(({ kind }) => kind === 'unknown') ?? findStrayMark(written, signs) ?? star;
  if (stray) return refuseSquare(stray);

  const among = (squares: typeof letterMarks): Mark[] =>
    letters.filter((cell) => !sameSquare(cell, centre) && squares.some((square) => sameSquare(square, cell)));
  const marks = [...signs, ...among(letterMarks)];
  const named = placed.flatMap((cell) => (cell.kind === 'premium' ? { ...cell, letter: cell.premium } : []));
  const showsPremiums = named.length + marks.length > 0;
  const shown = showsPremiums ? layoutFrom(tiles, named, marks) : undefined;
  const premiums = premiumCells ? layoutOfCells(premiumCells) : shown;
  const marked = letters.filter(({ isBlank }) => isBlank);
  const rules = namedRules ?? (premiums && whichGame({ board: tiles, premiums, rack: null }, []).rules);
  const { board, note, doubt } = withUsualCase(tiles, marked, blanksOf(rules));
  const areMarksPlain = shown && marks.every(({ row, col }) => shown[row][col] === EMPTY);
  const allNotes = [
    ...notes,
    filler !== undefined && `${quoted(filler)} was taken as an empty square.`,
    marks.length > 0 && `These were taken as ${areMarksPlain ? 'plain' : 'premium'} squares: ${listed(marks)}.`,
    (showsPremiums || premiumCells) && !premiums && 'The bonus squares follow no known layout, so they were not used.',
    note,
    !isConnected(board) && 'The tiles do not form one group through the centre, as those of a game do.',
  ].filter((sentence) => typeof sentence === 'string');
  const unclearBlanks = doubt === undefined ? undefined : { code: 'unclear-blanks', message: doubt };
  return { ok: true, board, premiums, rules, notes: allNotes, doubt: doubtAbout(among(doubtful)) ?? unclearBlanks };
}
