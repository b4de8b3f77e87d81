import type { PlacedTile } from '../../game/board';
import type { Move } from '../../game/move';
import { ALPHABET } from '../../game/rules';
import { placeOf, squareOf } from './cells';
import { type Grid, NO_LETTER } from './grid';
import type { MoveList } from './move-list';

/** `grid` is the board before the move. */
export function unpackMove(grid: Grid, moves: MoveList, move: number): Move {
  const tiles: PlacedTile[] = [];
  const start = moves.start(move);
  for (let cell = start; cell < moves.end(move); cell++) {
    if (grid.letters[cell] !== NO_LETTER) continue;
    const { row, col } = squareOf(cell);
    const capital = ALPHABET[moves.letter(move, cell - start)];
    tiles.push({ row, col, letter: (moves.blanks(move) >> placeOf(cell)) & 1 ? capital.toLowerCase() : capital });
  }
  return { tiles, score: moves.score(move) };
}
