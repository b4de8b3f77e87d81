import { type Square, sameSquare, withTiles } from '@/game/board';
import { type Reading, wholeRack } from '@/game/reading';
import { EMPTY, sortTiles } from '@/game/rules';
import type { Corrections, SquareChange, SquareCorrection } from '@/protocol/remembered-game';

export const NO_CORRECTIONS: Corrections = { squares: [] };
const ROW_BREAK = '/';

export const hasCorrections = ({ squares, rack }: Corrections): boolean => squares.length > 0 || rack !== undefined;

function squareAsRead({ board, premiums }: Reading, { row, col }: Square): string {
  const letter = board[row]?.[col];
  return `${board.length}${letter}${letter === EMPTY ? premiums[row]?.[col] : ''}`;
}

/** Whether the player typed a tile where none was read. */
export const addsTile = ({ letter = EMPTY, readAs }: SquareCorrection): boolean =>
  letter !== EMPTY && readAs.replace(/^\d+/, '').startsWith(EMPTY);

/** Shuffling changes nothing. A rack that cannot be seen is taken to change with the board. */
function rackAsRead(reading: Reading): string {
  const rack = wholeRack(reading);
  return rack === null ? reading.board.join(ROW_BREAK) : sortTiles(rack);
}

/** An empty change confirms the square as it was read. */
export function correctSquare(
  corrections: Corrections,
  reading: Reading,
  { row, col }: Square,
  change: SquareChange,
): Corrections {
  const earlier = corrections.squares.find((square) => sameSquare(square, { row, col }));
  const correction = { ...earlier, ...change, row, col, readAs: squareAsRead(reading, { row, col }) };
  return { ...corrections, squares: [...corrections.squares.filter((square) => square !== earlier), correction] };
}

export function correctRack(corrections: Corrections, reading: Reading, tiles: string): Corrections {
  return { ...corrections, rack: { readAs: rackAsRead(reading), tiles } };
}

/** What one correction took the place of. A square or a rack that had none before has no `was`. */
export type Replaced =
  | { readonly kind: 'square'; readonly square: Square; readonly was?: SquareCorrection; readonly index: number }
  | { readonly kind: 'rack'; readonly was?: Corrections['rack'] }
  | { readonly kind: 'unusualTiles' };

export function withReplaced(corrections: Corrections, replaced: Replaced): Corrections {
  const { squares } = corrections;
  if (replaced.kind === 'rack') return { squares, ...(replaced.was && { rack: replaced.was }) };
  if (replaced.kind !== 'square') return corrections;
  const others = squares.filter((square) => !sameSquare(square, replaced.square));
  return { ...corrections, squares: replaced.was ? others.toSpliced(replaced.index, 0, replaced.was) : others };
}

/** A correction applies while its square is read the same. */
export function lastingCorrections({ squares, rack }: Corrections, reading: Reading): Corrections {
  return {
    squares: squares.filter((square) => square.readAs === squareAsRead(reading, square)),
    ...(rack?.readAs === rackAsRead(reading) && { rack }),
  };
}

export function withoutCorrections({ squares, rack }: Corrections, dropped: Corrections): Corrections {
  return {
    squares: squares.filter((square) => !dropped.squares.some((other) => sameSquare(other, square))),
    ...(rack && !dropped.rack && { rack }),
  };
}

/** Whether the player typed these sorted tiles because no rack could be seen. */
export const standsInForUnseenRack = ({ rack }: Corrections, tiles: string): boolean =>
  rack?.readAs.includes(ROW_BREAK) === true && sortTiles(rack.tiles) === tiles;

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
