// What all the games share, and the shape of what differs. Each game's own figures are in `rule-sets/`.

/** The games whose rules are known. Whatever names none is of the first. */
export const RULES_IDS = ['wwf', 'scrabble', 'wordfeud', 'crossplay'] as const;
export type RulesId = (typeof RULES_IDS)[number];
export const DEFAULT_RULES: RulesId = 'wwf';

export const BLANK = '?';
export const EMPTY = '.';
export const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const RACK_SIZE = 7;
export const MIN_WORD_LENGTH = 2;
export const MAX_WORD_LENGTH = 15;

/** How many there are of each tile; `?` is the blank. */
export type TileCounts = Readonly<Record<string, number>>;

/** Keys figures by tile. `letters` runs from A to Z. */
export function byLetter(blank: number, letters: readonly number[]): TileCounts {
  return { [BLANK]: blank, ...Object.fromEntries(letters.map((figure, index) => [ALPHABET[index], figure])) };
}

/** The sizes that the engine and the readers can handle. */
export const BOARD_SIZES: readonly number[] = [15, 11];

/** Rows of the keys of `PREMIUMS`. */
export type Layout = readonly string[];

export interface Rules {
  readonly id: RulesId;
  readonly name: string;
  readonly values: TileCounts;
  /** The usual board comes first, and so does each board's usual layout. */
  readonly boards: readonly {
    readonly size: number;
    readonly tiles: TileCounts;
    readonly layouts: readonly Layout[];
  }[];
  /** Any layout may be this game's, with its usual tiles. */
  readonly hasRandomLayouts: boolean;
  readonly bingoBonus: number;
  readonly leastBagToSwap: number;
  /**
   * Whoever goes out gains the other rack, which its owner loses, or else gains it twice. With `lastTurnEach` nobody
   * goes out: once a draw empties the bag, the opponent has one more turn, and then the player who drew.
   */
  readonly ending: 'rackMoves' | 'rackDoubled' | 'lastTurnEach';
  /** How passes and swaps in a row end the game. Null where they do not. */
  readonly scoreless: {
    readonly turns: number;
    readonly losesOwnRack: boolean;
    readonly endsAtNilNil: boolean;
    /** Where this is false a swap is counted, but no advice relies on it to win. */
    readonly isSwapSureToCount: boolean;
  } | null;
}

/** The key cannot be left out, so that nothing drops a game's rules by accident. No id means the default. */
export interface NamesRules {
  readonly rules: RulesId | undefined;
}

/** Whether nobody goes out, and each player has one last turn once the bag is empty. */
export const hasLastTurns = ({ ending }: Rules): boolean => ending === 'lastTurnEach';

export const hasBoardOfSize = ({ boards }: Rules, size: number): boolean => boards.some((one) => one.size === size);

/** The usual board stands in for a size that the game lacks. `checkPosition` refuses such a board. */
const boardOfSize = ({ boards }: Rules, size: number): Rules['boards'][number] =>
  boards.find((one) => one.size === size) ?? boards[0];

export const tileSetFor = (rules: Rules, size: number): TileCounts => boardOfSize(rules, size).tiles;

export interface Premium {
  readonly letter: number;
  readonly word: number;
  readonly label: string;
  readonly name: string;
}

/** A mystery square, or one that a reader did not understand. It scores as plain, which is the least that it can. */
export const UNKNOWN_PREMIUM = '?';

/** Keyed by a layout's characters: small for a letter premium, capital for a word premium. */
export const PREMIUMS: Readonly<Record<string, Premium>> = {
  '.': { letter: 1, word: 1, label: '', name: 'plain square' },
  d: { letter: 2, word: 1, label: 'DL', name: 'double letter' },
  t: { letter: 3, word: 1, label: 'TL', name: 'triple letter' },
  q: { letter: 4, word: 1, label: 'QL', name: 'quadruple letter' },
  D: { letter: 1, word: 2, label: 'DW', name: 'double word' },
  T: { letter: 1, word: 3, label: 'TW', name: 'triple word' },
  Q: { letter: 1, word: 4, label: 'QW', name: 'quadruple word' },
  [UNKNOWN_PREMIUM]: { letter: 1, word: 1, label: '?', name: 'unknown premium' },
};

export const isKnownPremium = (symbol: string): boolean => symbol in PREMIUMS && symbol !== UNKNOWN_PREMIUM;

/** Completes a symmetric layout from its rows down to the middle one. */
export function mirrored(...upperRows: string[]): Layout {
  return [...upperRows, ...upperRows.slice(0, -1).reverse()];
}

export function layoutsOfSize({ boards }: Rules, size: number): readonly Layout[] {
  return boards.find((one) => one.size === size)?.layouts ?? [];
}

/** The known layouts that have these premiums on all the board's empty squares. A mystery square may show anything. */
export function layoutsMatching(rules: Rules, board: readonly string[], premiums: Layout): Layout[] {
  return layoutsOfSize(rules, board.length).filter((layout) =>
    layout.every((line, row) =>
      [...line].every(
        (premium, col) => board[row][col] !== EMPTY || [UNKNOWN_PREMIUM, premiums[row][col]].includes(premium),
      ),
    ),
  );
}

export const defaultLayoutFor = (rules: Rules, size: number): Layout => boardOfSize(rules, size).layouts[0];

/** The rack tile behind a letter on the board, where a small letter is a played blank. */
export function tileOf(letter: string): string {
  return letter >= 'a' && letter <= 'z' ? BLANK : letter;
}

export function faceValue({ values }: Rules, letters: Iterable<string>): number {
  let total = 0;
  for (const letter of letters) total += values[tileOf(letter)];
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
