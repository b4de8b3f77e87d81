import { ALPHABET } from '@/game/rules';
import { crossCellOf } from './cells';
import { type Grid, NO_LETTER } from './grid';
import type { MoveList } from './move-list';

function wordThrough({ letters }: Grid, gap: number, letter: number): string {
  let word = ALPHABET[letter];
  for (let cell = gap - 1; letters[cell] !== NO_LETTER; cell--) word = ALPHABET[letters[cell]] + word;
  for (let cell = gap + 1; letters[cell] !== NO_LETTER; cell++) word += ALPHABET[letters[cell]];
  return word;
}

/** The main word of a listed move, then its cross words, each once. `grid` is the board before the move. */
export function wordsFormed(grid: Grid, moves: MoveList, move: number): string[] {
  const words = [moves.word(move)];
  const start = moves.start(move);
  for (let cell = start; cell < moves.end(move); cell++) {
    if (grid.crossLength[cell] === 0) continue;
    const word = wordThrough(grid, crossCellOf(cell), moves.letter(move, cell - start));
    if (!words.includes(word)) words.push(word);
  }
  return words;
}
