import { type Board, emptyBoard, withTiles } from './board';

const across = [...'HINTED'].map((letter, index) => ({ row: 7, col: 4 + index, letter }));
const down = [...'WORDS'].map((letter, index) => ({ row: 4 + index, col: 9, letter }));

/** An ordinary board, on which the readers and the search can be warmed up. */
export const SAMPLE_BOARD: Board = withTiles(emptyBoard(15), [...across, ...down]);
