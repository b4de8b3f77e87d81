import type { Square } from '@/game/board';

/**
 * The search holds each square twice, as a cell of its row's lane and of its column's, so that both directions are
 * walked by adding one. A lane has 16 cells, and a cell's "place" is its index in its lane. The cells past the board's
 * edge, and a whole lane before each half, take no letter, so a walk stops there with no test of its bounds.
 */
export const LANE_LENGTH = 16;
export const FIRST_DOWN_CELL = 256;
export const CELL_COUNT = 2 * FIRST_DOWN_CELL + LANE_LENGTH;
export const LANE_COUNT = (2 * FIRST_DOWN_CELL) / LANE_LENGTH;
/** A mask with every lane's bit set. */
export const ALL_LANES = -1;

export const laneOf = (cell: number): number => cell >> 4;
export const placeOf = (cell: number): number => cell & 15;
export const lowestBit = (mask: number): number => 31 - Math.clz32(mask & -mask);

export function acrossCell({ row, col }: Square): number {
  return (row + 1) * LANE_LENGTH + col;
}

/** The cell of the same square in the lane that crosses this one. */
export function crossCellOf(cell: number): number {
  return (~cell & FIRST_DOWN_CELL) + (placeOf(cell) + 1) * LANE_LENGTH + (laneOf(cell) & 15) - 1;
}

/** A square's cell in its row. */
export const acrossCellOf = (cell: number): number => (cell < FIRST_DOWN_CELL ? cell : crossCellOf(cell));

export function squareOf(cell: number): Square {
  const across = acrossCellOf(cell);
  return { row: laneOf(across) - 1, col: placeOf(across) };
}
