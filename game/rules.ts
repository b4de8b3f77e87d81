/** The games whose rules are known. Whatever names none is of the first. */
export const RULES_IDS = ['wwf'] as const;
export type RulesId = (typeof RULES_IDS)[number];
export const DEFAULT_RULES: RulesId = 'wwf';

export const BLANK = '?';
export const EMPTY = '.';
export const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const RACK_SIZE = 7;
export const BINGO_BONUS = 35;
export const SCORELESS_TURNS_TO_END = 3;
export const MIN_WORD_LENGTH = 2;
export const MAX_WORD_LENGTH = 15;

/** How many there are of each tile; `?` is the blank. */
export type TileCounts = Readonly<Record<string, number>>;

/** Keys figures by tile. `letters` runs from A to Z. */
export function byLetter(blank: number, letters: readonly number[]): TileCounts {
  return { [BLANK]: blank, ...Object.fromEntries(letters.map((figure, index) => [ALPHABET[index], figure])) };
}

export const TILE_VALUES: TileCounts = byLetter(
  0,
  [1, 4, 4, 2, 1, 4, 3, 3, 1, 10, 5, 2, 4, 2, 1, 4, 10, 1, 1, 1, 2, 5, 4, 8, 3, 10],
);

const CLASSIC_TILES = byLetter(2, [9, 2, 2, 5, 13, 2, 3, 4, 8, 1, 1, 4, 2, 5, 8, 2, 1, 6, 5, 7, 4, 2, 2, 1, 2, 1]);
const FAST_TILES = byLetter(2, [5, 1, 1, 2, 7, 1, 1, 1, 4, 1, 1, 2, 1, 2, 4, 1, 1, 2, 4, 2, 1, 1, 1, 1, 1, 1]);

export const BOARD_SIZES: readonly number[] = [15, 11];

export function tileSetFor(size: number): TileCounts {
  return size === 11 ? FAST_TILES : CLASSIC_TILES;
}

export interface Premium {
  readonly letter: number;
  readonly word: number;
  readonly label: string;
  readonly name: string;
}

/** Keyed by a layout's characters: small for a letter premium, capital for a word premium. */
export const PREMIUMS: Readonly<Record<string, Premium>> = {
  '.': { letter: 1, word: 1, label: '', name: 'plain square' },
  d: { letter: 2, word: 1, label: 'DL', name: 'double letter' },
  t: { letter: 3, word: 1, label: 'TL', name: 'triple letter' },
  q: { letter: 4, word: 1, label: 'QL', name: 'quadruple letter' },
  D: { letter: 1, word: 2, label: 'DW', name: 'double word' },
  T: { letter: 1, word: 3, label: 'TW', name: 'triple word' },
  Q: { letter: 1, word: 4, label: 'QW', name: 'quadruple word' },
};

/** Completes a symmetric layout from its rows down to the middle one. */
export function mirrored(...upperRows: string[]): readonly string[] {
  return [...upperRows, ...upperRows.slice(0, -1).reverse()];
}

export const LAYOUTS = {
  classic: mirrored(
    '...T..t.t..T...',
    '..d..D...D..d..',
    '.d..d.....d..d.',
    'T..t...D...t..T',
    '..d...d.d...d..',
    '.D...t...t...D.',
    't...d.....d...t',
    '...D.......D...',
  ),
  fast: mirrored('t.T.....T.t', '.D...D...D.', 'T.t.d.d.t.T', '...t...t...', '..d.....d..', '.D.......D.'),
  solo: mirrored('t.T.....T.t', '.D...D...D.', 'T.d.d.d.d.T', '...t...t...', '..d.....d..', '.D.......D.'),
} as const;

export function layoutsOfSize(size: number): (readonly string[])[] {
  return Object.values(LAYOUTS).filter((layout) => layout.length === size);
}

/** The known layouts that have these premiums on all the board's empty squares. */
export function layoutsMatching(board: readonly string[], premiums: readonly string[]): (readonly string[])[] {
  return layoutsOfSize(board.length).filter((layout) =>
    layout.every((line, row) =>
      [...line].every((premium, col) => board[row][col] !== EMPTY || premium === premiums[row][col]),
    ),
  );
}

export function defaultLayoutFor(size: number): readonly string[] {
  return size === 11 ? LAYOUTS.fast : LAYOUTS.classic;
}

/** The rack tile behind a letter on the board, where a small letter is a played blank. */
export function tileOf(letter: string): string {
  return letter >= 'a' && letter <= 'z' ? BLANK : letter;
}

export function faceValue(letters: Iterable<string>): number {
  let total = 0;
  for (const letter of letters) total += TILE_VALUES[tileOf(letter)];
  return total;
}

/** Sorts tiles by the alphabet, with blanks last. */
export function sortTiles(tiles: string): string {
  return [...tiles]
    .sort()
    .join('')
    .replace(/^(\?+)(.*)/, '$2$1');
}

/** The rack tiles behind tiles on the board. */
export function rackTiles(tiles: readonly { readonly letter: string }[]): string {
  return tiles.map(({ letter }) => tileOf(letter)).join('');
}

/** The tiles of `wanted` that `held` lacks. Each copy of a letter counts. */
export function tilesMissing(wanted: string, held: string): string {
  return [...held].reduce((left, tile) => left.replace(tile, ''), wanted);
}

export function holdsAll(rack: string, tiles: Iterable<string>): boolean {
  return tilesMissing([...tiles].join(''), rack) === '';
}

/** The most blanks that a game of any size has. */
export const BLANK_COUNT = Math.max(...BOARD_SIZES.map((size) => tileSetFor(size)[BLANK]));
