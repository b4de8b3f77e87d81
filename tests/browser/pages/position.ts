import { WWF, WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { faceValue, PREMIUMS } from '@/game/rules';

/** A middle game with a played blank, on a layout that no reader may take for granted. */
export const POSITION = {
  board: [
    '...........',
    '...........',
    '.......L...',
    '.......O...',
    '.......v...',
    '...WHILE...',
    '.....D.....',
    '.....EXAM..',
    '.....A.....',
    '...........',
    '...........',
  ],
  premiums: WWF_LAYOUTS.solo,
  rack: 'QUIT?RS',
};
export const SIZE = POSITION.board.length;
export const PITCH = 44;
export const SIDE = SIZE * PITCH;

export interface Cell {
  readonly row: number;
  readonly col: number;
  readonly x: number;
  readonly y: number;
  readonly premium: string;
  readonly label: string;
  /** A capital, or empty. */
  readonly letter: string;
  /** Empty for a blank. */
  readonly value: string;
}

export const faceOf = (tile: string): Pick<Cell, 'letter' | 'value'> => ({
  letter: tile.replace(/[.?]/, '').toUpperCase(),
  value: String(faceValue(WWF, tile.replace('.', '')) || ''),
});

export const CELLS: readonly Cell[] = POSITION.board.flatMap((line, row) =>
  [...line].map((tile, col) => {
    const premium = POSITION.premiums[row][col];
    return { row, col, x: col * PITCH, y: row * PITCH, premium, label: PREMIUMS[premium].label, ...faceOf(tile) };
  }),
);
export const TILES: readonly Cell[] = CELLS.filter(({ letter }) => letter);
export const RACK = [...POSITION.rack].map(faceOf);

export function each<Item>(items: readonly Item[], write: (item: Item, index: number) => string): string {
  return items.map(write).join('');
}

export function pageOf(body: string): string {
  return `<!doctype html><html lang="en"><title>Game</title><body style="margin:20px;font:16px sans-serif">${body}`;
}
