import { type Board, emptyBoard, type PlacedTile, withTiles } from '@/game/board';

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

/** The top play in `MIDGAME`, for 58. */
export const HAZE: readonly PlacedTile[] = [...'HAZE'].map((letter, row) => ({ row, col: 11, letter }));

/** The bag is empty, and the opponent holds OOSST. With Current, the best play gains 26. */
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

/** An endgame in which the solver puts another play first than the instant ranking does. */
export const SUBTLE_ENDGAME = {
  board: [
    '...B.......B...',
    '...O.A...QUAY..',
    '...W.R.....I.C.',
    'ETHYNE.....ZEAL',
    '...E.OF....E.v.',
    '...R.LO.APT..EM',
    '....WAR..AUK.AM',
    '....I.DJINNI.T.',
    '....P..A..ENVOI',
    'GOADED.G.....R.',
    '.......G.......',
    'OUTCROSS.......',
    '...H...........',
    '..HEaVIEST.....',
    '...F...ROILED..',
  ],
  rack: 'HILSTUX',
};
