import { emptyBoard, withTiles } from './board';
import type { Setup } from './position';

const across = [...'HINTED'].map((letter, index) => ({ row: 7, col: 4 + index, letter }));
const down = [...'WORDS'].map((letter, index) => ({ row: 4 + index, col: 9, letter }));

/** An ordinary position, on which the readers and the search can be warmed up. */
export const SAMPLE_GAME: Setup = { board: withTiles(emptyBoard(15), [...across, ...down]), rack: 'AEGLOTV' };
