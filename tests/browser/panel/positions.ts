import { type Board, emptyBoard, withTiles } from '@/game/board';

/** A board with one word across from the centre. */
export function boardWith(word: string, size = 15): Board {
  const middle = size >> 1;
  return withTiles(
    emptyBoard(size),
    [...word].map((letter, index) => ({ row: middle, col: middle + index, letter })),
  );
}

export const MIDGAME = {
  board: [
    '...............',
    '...............',
    '...............',
    '..........P....',
    '..........L....',
    '.......W..A....',
    '.......O..N....',
    '.....FORGET....',
    '.......D.X.....',
    '.......S.I.....',
    '.........TOKEN.',
    '...............',
    '...............',
    '...............',
    '...............',
  ],
  rack: 'AEHRSUZ',
};

/** The bag is empty, and the opponent holds OOSST. Best play gains 16. */
export const ENDGAME = {
  board: [
    '...B....VEGIE..',
    'UPHROE..I......',
    '...U...EM......',
    '.FOXTROtS.....B',
    '....OY.H......E',
    '..UNGENiAL....F',
    '.......C......R',
    '...ENVOI....AWE',
    '.......Z....LAT',
    '.K...G.E....IT.',
    '.N...REDD...YA.',
    'RECITAL..ENRAPT',
    '.L...D..HM.....',
    '.T...E.QIS.....',
    '...HADJIS......',
  ],
  rack: 'AADIOUW',
};
