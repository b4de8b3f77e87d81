import type { PlacedTile, Square } from '@/game/board';
import type { Move } from '@/game/move';
import type { Position } from '@/game/position';
import { ALPHABET, BLANK, rackTiles, tileOf } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import { acrossCell, crossCellOf, placeOf, squareOf } from './cells';
import { type Grid, NO_LETTER } from './grid';
import type { MoveList } from './move-list';
import { type Rack, toTiles } from './rack';

/** Turns a listed move into its tiles and score. `grid` is the board before the move. */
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

/** A mask of the places in its lane where a listed move lays a tile. `grid` is the board before the move. */
export function placesOf(grid: Grid, moves: MoveList, move: number): number {
  let places = 0;
  for (let cell = moves.start(move); cell < moves.end(move); cell++)
    if (grid.letters[cell] === NO_LETTER) places |= 1 << placeOf(cell);
  return places;
}

/** Appends a play, made from `rack` in `position`, to `moves`, and returns it. */
export function packMove(position: Position, rack: Rack, { tiles, score }: Move, moves: MoveList): number {
  const [main] = scorePlay(position, tiles).words;
  const cellOf = (square: Square): number =>
    main.direction === 'across' ? acrossCell(square) : crossCellOf(acrossCell(square));
  const start = cellOf(main.tiles[0]);
  const word = moves.addWord(Int32Array.from(toTiles(main.word)), 0, main.word.length);
  const blanks = tiles
    .filter(({ letter }) => tileOf(letter) === BLANK)
    .reduce((mask, tile) => mask | (1 << placeOf(cellOf(tile))), 0);
  const kept = rack.withoutAll(rackTiles(tiles));
  moves.add(start, start + main.word.length, word, blanks, kept, score);
  return moves.count - 1;
}
