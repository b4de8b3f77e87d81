import { EMPTY } from './rules';

/** Rows of `.`, capitals, and small letters for played blanks. */
export type Board = readonly string[];

export interface Square {
  readonly row: number;
  readonly col: number;
}

export interface PlacedTile extends Square {
  /** A capital, or a small letter for a blank. */
  readonly letter: string;
}

export type Direction = 'across' | 'down';

export function emptyBoard(size: number): Board {
  return Array.from({ length: size }, () => EMPTY.repeat(size));
}

export function sameSquare(a: Square, b: Square): boolean {
  return a.row === b.row && a.col === b.col;
}

/** Squares off the board count as empty. */
export function letterAt(board: Board, { row, col }: Square): string {
  return board[row]?.[col] ?? EMPTY;
}

export function step({ row, col }: Square, direction: Direction, distance: number): Square {
  return direction === 'across' ? { row, col: col + distance } : { row: row + distance, col };
}

/** The four squares that touch this one. Some may lie off the board. */
export function squaresBeside(square: Square): Square[] {
  return (['across', 'down'] as const).flatMap((direction) => [
    step(square, direction, -1),
    step(square, direction, 1),
  ]);
}

export const touchesTile = (board: Board, square: Square): boolean =>
  squaresBeside(square).some((other) => letterAt(board, other) !== EMPTY);

export const hasTiles = (board: Board): boolean => board.some((row) => /[^.]/.test(row));

export function tilesOn(board: Board): PlacedTile[] {
  const tiles: PlacedTile[] = [];
  for (const [row, line] of board.entries()) {
    for (let col = 0; col < line.length; col++) if (line[col] !== EMPTY) tiles.push({ row, col, letter: line[col] });
  }
  return tiles;
}

/** Whether the squares all lie in one row or in one column. */
export function isInOneLine(squares: readonly Square[]): boolean {
  return (['row', 'col'] as const).some((axis) => squares.every((square) => square[axis] === squares[0][axis]));
}

/** Sorts squares by row, and within a row by column. */
export function inReadingOrder<Item extends Square>(squares: readonly Item[]): Item[] {
  return [...squares].sort((a, b) => a.row - b.row || a.col - b.col);
}

export function withTiles(board: Board, tiles: readonly PlacedTile[]): Board {
  const rows = [...board];
  for (const { row, col, letter } of tiles) rows[row] = rows[row].slice(0, col) + letter + rows[row].slice(col + 1);
  return rows;
}

export function withoutTiles(board: Board, squares: readonly Square[]): Board {
  const gaps = squares.map(({ row, col }) => ({ row, col, letter: EMPTY }));
  return withTiles(board, gaps);
}

/** The unbroken run of tiles through a filled square. */
export function runThrough(board: Board, square: Square, direction: Direction): PlacedTile[] {
  let at = square;
  while (letterAt(board, step(at, direction, -1)) !== EMPTY) at = step(at, direction, -1);
  const run: PlacedTile[] = [];
  for (; letterAt(board, at) !== EMPTY; at = step(at, direction, 1)) {
    run.push({ row: at.row, col: at.col, letter: letterAt(board, at) });
  }
  return run;
}

export function spell(run: readonly PlacedTile[]): string {
  return run.map(({ letter }) => letter.toUpperCase()).join('');
}

/** Every run of two or more tiles, across and down. */
export function runsOn(board: Board): PlacedTile[][] {
  const tiles = tilesOn(board);
  return (['across', 'down'] as const).flatMap((direction) =>
    tiles
      .filter((tile) => letterAt(board, step(tile, direction, -1)) === EMPTY)
      .map((tile) => runThrough(board, tile, direction))
      .filter((run) => run.length > 1),
  );
}

/** A square as a player counts it, from 1. */
export function describeSquare({ row, col }: Square): string {
  return `row ${row + 1}, column ${col + 1}`;
}

/** The tiles that `after` adds to `before`. Null where it is of another size, or lacks one of the earlier tiles. */
export function tilesAdded(before: Board, after: Board): PlacedTile[] | null {
  const keepsAll =
    before.length === after.length && tilesOn(before).every((tile) => letterAt(after, tile) === tile.letter);
  return keepsAll ? tilesOn(after).filter((tile) => letterAt(before, tile) === EMPTY) : null;
}

/** Adds those of `more` that are not among the squares yet. */
export function withSquares(squares: readonly Square[], more: readonly Square[]): Square[] {
  return [...squares, ...more.filter((square) => !squares.some((other) => sameSquare(square, other)))];
}
