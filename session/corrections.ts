import { type Square, sameSquare, withTiles } from '@/game/board';
import { type Reading, wholeRack } from '@/game/reading';
import { EMPTY, sortTiles } from '@/game/rules';

export interface SquareChange {
  readonly letter?: string;
  readonly premium?: string;
}

interface SquareCorrection extends Square, SquareChange {
  /** How the square looked to the reader when the player corrected it. */
  readonly look: string;
}

/** What the player says is really there. */
export interface Corrections {
  readonly squares: readonly SquareCorrection[];
  readonly rack?: { readonly look: string; readonly tiles: string };
}

export const NO_CORRECTIONS: Corrections = { squares: [] };

function lookOfSquare({ board, premiums }: Reading, { row, col }: Square): string {
  const letter = board[row]?.[col];
  return `${board.length}${letter}${letter === EMPTY ? premiums[row]?.[col] : ''}`;
}

/** Shuffling changes nothing. A rack that cannot be seen is taken to change with the board. */
function lookOfRack(reading: Reading): string {
  const rack = wholeRack(reading);
  return rack === null ? reading.board.join('/') : sortTiles(rack);
}

/** An empty change confirms the square as it was read. */
export function correctSquare(
  corrections: Corrections,
  reading: Reading,
  { row, col }: Square,
  change: SquareChange,
): Corrections {
  const earlier = corrections.squares.find((square) => sameSquare(square, { row, col }));
  const correction = { ...earlier, ...change, row, col, look: lookOfSquare(reading, { row, col }) };
  return { ...corrections, squares: [...corrections.squares.filter((square) => square !== earlier), correction] };
}

export function correctRack(corrections: Corrections, reading: Reading, tiles: string): Corrections {
  return { ...corrections, rack: { look: lookOfRack(reading), tiles } };
}

/** A correction lasts while its square looks the same. */
export function lastingCorrections({ squares, rack }: Corrections, reading: Reading): Corrections {
  return {
    squares: squares.filter((square) => square.look === lookOfSquare(reading, square)),
    ...(rack?.look === lookOfRack(reading) && { rack }),
  };
}

/** The reading as the player has corrected it, with unsubmitted tiles back in the rack. */
export function applyCorrections({ squares, rack }: Corrections, reading: Reading): Reading {
  const changesTo = (field: keyof SquareChange): (Square & { letter: string })[] =>
    squares.flatMap(({ row, col, [field]: letter }) => (letter === undefined ? [] : [{ row, col, letter }]));
  return {
    ...reading,
    board: withTiles(reading.board, changesTo('letter')),
    premiums: withTiles(reading.premiums, changesTo('premium')),
    rack: rack ? rack.tiles : wholeRack(reading),
    pending: [],
    unsure: reading.unsure.filter((unsure) => !squares.some((square) => sameSquare(square, unsure))),
    unsureRack: rack ? [] : reading.unsureRack,
  };
}
