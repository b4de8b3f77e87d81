// GCG names a play by its main word and the square where that starts. The row comes first for a word across ("8D") and
// the column first for a word down ("D8"). A small letter is a blank, and a dot is a tile already on the board.

import { type Board, describeSquare, letterAt, type PlacedTile, step } from '../board';
import type { Problem } from '../problem';
import { ALPHABET, EMPTY } from '../rules';
import type { ScoredWord } from '../scorer';

export const COORDINATES = /^(?:\d{1,2}[A-Z]|[A-Z]\d{1,2})$/i;
const PLAYED_THROUGH = '.';

/** With `spellsAll`, the tiles already on the board are written in brackets, which is easier for people to read. */
export function formatPlay({ direction, tiles }: ScoredWord, spellsAll = false): string {
  const [row, column] = [tiles[0].row + 1, ALPHABET[tiles[0].col]];
  const letters = tiles.map(({ letter, isNew }) => (isNew ? letter : spellsAll ? `(${letter})` : PLAYED_THROUGH));
  return `${direction === 'across' ? row + column : column + row} ${letters.join('').replaceAll(')(', '')}`;
}

/**
 * The tiles that a play adds to the board. A tile already there may be written as a dot, as its letter, or as its
 * letter in brackets. Whether the tiles are well placed is not checked.
 */
export function parsePlay(board: Board, coordinates: string, word: string): PlacedTile[] | Problem {
  const direction = /^\d/.test(coordinates) ? 'across' : 'down';
  const start = {
    row: Number(coordinates.replace(/\D/, '')) - 1,
    col: ALPHABET.indexOf(coordinates.replace(/\d+/, '').toUpperCase()),
  };
  const tiles: PlacedTile[] = [];
  let isInBrackets = false;
  let distance = 0;
  for (const letter of word) {
    if (letter === '(' || letter === ')') {
      isInBrackets = letter === '(';
      continue;
    }
    const square = step(start, direction, distance++);
    const standing = letterAt(board, square);
    if (standing === EMPTY) {
      if (letter === PLAYED_THROUGH || isInBrackets) {
        return { code: 'gap-in-line', message: `The word goes through ${describeSquare(square)}, which is empty.` };
      }
      tiles.push({ ...square, letter });
    } else if (letter !== PLAYED_THROUGH && letter.toUpperCase() !== standing.toUpperCase()) {
      const message = `The word has ${letter} at ${describeSquare(square)}, where the board has ${standing}.`;
      return { code: 'occupied-square', message };
    }
  }
  return tiles;
}
