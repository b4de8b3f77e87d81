import { type Board, emptyBoard, withTiles } from './board';
import type { Reading } from './reading';
import { WWF } from './rule-sets/wwf';
import { defaultLayoutFor } from './rules';

const across = [...'HINTED'].map((letter, index) => ({ row: 7, col: 4 + index, letter }));
const down = [...'WORDS'].map((letter, index) => ({ row: 4 + index, col: 9, letter }));

/** An ordinary board, on which the readers and the search can be warmed up. */
export const SAMPLE_BOARD: Board = withTiles(emptyBoard(15), [...across, ...down]);

/** A turn on that board, for a new player to try. */
export const SAMPLE_READING = {
  board: SAMPLE_BOARD,
  premiums: defaultLayoutFor(WWF, SAMPLE_BOARD.length),
  rack: 'AEFLOPY',
  pending: [],
  unsure: [],
  unsureRack: [],
} satisfies Reading;
