// A reading counts only if it accounts for the whole file. What it leaves out must hold nothing of the board: no row,
// no tile or placed word that the board lacks, no blank and no other size.

import { type Board, runsOn, spell } from '../board';
import { premiumNamed } from '../premium-names';
import type { RulesId } from '../rules';
import { type Cells, type Grid, type LeftOut, quoted } from './grid';
import { readGrid, type TypedBoard } from './read-grid';

/** What is said of tiles off the board, or of how to read it, is no part of it. */
const ASIDE = /^\W*(?:\w+\W+)?\w*(?:rack|hand|bag)|lower.?case|small letter/i;
const SIZE =
  /\b(\d\d) ?[x×] ?\1\b|\b(?:board.?)?(?:size|width|height|dimensions?|rows|col(?:umn)?s)\W{1,4}([12][13579])\b/i;
const SQUARE = /\b(?:[A-O]1?\d|1?\d[A-O])\b|\b(?:row|[rxy])\W{1,3}\d|[[(]\d\d?(?:, ?|\]\[)\d/;
const WORD = /\b[A-Z][A-Za-z]*[A-Z]\b|(?<=word\W{1,4})[a-z]{2,}/g;
const LETTER = /(?<=["'])[A-Z](?=["'])/g;
const BLANK = /(?:blank|joker|wildcard)(?! (?:square|cell|board)|\w{0,20}"?: ?(?:false|null|none|0\b|\[\]|""))/i;

function conflictWith({ cells: { length: size }, leftOut, labelCount = 0 }: Grid): string | undefined {
  const but = `but the squares are ${size} × ${size}`;
  if (labelCount > size) return `The labels count ${labelCount} rows or columns, ${but}.`;
  for (const { name, text, isRow } of leftOut) {
    if (isRow) return `${name} looks like a part of the board, but does not fit its ${size} rows and columns.`;
    const stated = Number(SIZE.exec(text)?.slice(1).join('') ?? size);
    if (stated !== size && !ASIDE.test(text)) return `${name} gives a size of ${stated}, ${but}.`;
  }
}

const isPartOf = (board: Board, cells: Cells): boolean =>
  cells.every((texts, row) =>
    texts.every((text, col) => !/^[a-z]\W*$/i.test(text) || board[row]?.[col]?.toUpperCase() === text[0].toUpperCase()),
  );

/** Why the board may lack something that a part of the file has. `words` are the board's, in capitals. */
function lossIn({ name, text, boards }: LeftOut, board: Board, words: string): string | undefined {
  if (boards?.every((cells) => !isPartOf(board, cells)))
    return `${name} holds other tiles than the board that was read. Keep one board in the file.`;
  if (ASIDE.test(text)) return undefined;
  if (BLANK.test(text) && !/[a-z]/.test(board.join('')))
    return `${name} may mark a blank, which was not read. Write a played blank as a small letter, and take that out.`;
  const placed = (text.match(WORD) ?? text.match(LETTER) ?? []).filter((word) => !premiumNamed(word));
  if (!boards && SQUARE.test(text) && placed.length > 0 && !placed.some((word) => words.includes(word.toUpperCase())))
    return `${name} places words or tiles, such as ${quoted(placed[0])}, that were not read. Write each tile on its square.`;
}

/** Reads a grid, and holds it against the rest of the file. */
export function readAccountedFor(grid: Grid, rules: RulesId | undefined): TypedBoard {
  const conflict = conflictWith(grid);
  if (conflict) return { ok: false, problem: { code: 'against-the-file', message: conflict } };
  const typed = readGrid(grid, rules);
  if (!typed.ok) return typed;
  const words = runsOn(typed.board).map(spell).join().toUpperCase();
  const message = grid.leftOut.map((part) => lossIn(part, typed.board, words)).find(Boolean);
  const [first, ...more] = new Set(grid.leftOut.map(({ name }) => name));
  const notes = first ? [`${first} was left out${more.length > 0 ? `, and ${more.length} more` : ''}.`] : [];
  if (!message) return { ...typed, notes: [...notes, ...typed.notes] };
  const problem = { code: 'left-out', message };
  // The player may know that the rest does not matter, but a board without a word is of no use.
  return words === '' ? { ok: false, problem } : { ...typed, doubt: problem };
}
