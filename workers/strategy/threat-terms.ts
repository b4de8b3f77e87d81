/** A table of factors within the one list of threat weights. */
export class FactorTable {
  readonly end: number;

  constructor(
    readonly first: number,
    readonly rows: number,
    readonly columns: number,
  ) {
    this.end = first + rows * columns;
  }

  /** The last row and column stand for all beyond them. */
  at(row: number, column: number): number {
    return this.first + Math.min(row, this.rows - 1) * this.columns + Math.min(column, this.columns - 1);
  }
}

export const after = (previous: FactorTable, rows: number, columns: number): FactorTable =>
  new FactorTable(previous.end, rows, columns);

/** What may go on a cell. */
export const FREE = 0;
export const VOWELS_ONLY = 1;
export const CONSONANTS_ONLY = 2;
export const EITHER = 3;
export const S_ONLY = 4;
const HOOK_KINDS = 5;

/** Estimated scores are put in steps of about 9%. */
export const STEPS_PER_DOUBLING = 8;

// The factors of a span as a whole. Each table's comment says what selects its row, by what selects its column.
/** The estimated score's step. */
export const SPAN_SCORE = new FactorTable(0, 1, 10 * STEPS_PER_DOUBLING);
/** Tiles laid, by the estimated score in half doublings. */
export const TILES_BY_SCORE = after(SPAN_SCORE, 8, 15);
/** Tiles laid, by hooks covered (up to 3) plus 4 for each run of tiles played through. */
export const SHAPE = after(TILES_BY_SCORE, 8, 12);
/** The word multiplier, by the letter multipliers' excess. */
export const MULTIPLIERS = after(SHAPE, 7, 5);
/** The last board letter, by the tiles laid after it. */
export const LETTER_BEFORE_END = after(MULTIPLIERS, 26, 4);
/** The kind of the last cell, by tiles laid. */
export const LAST_CELL = after(LETTER_BEFORE_END, HOOK_KINDS, 5);

// The factors of each run of board tiles in a span.
/** Its first letter, by the tiles laid before it. */
export const LETTER_AFTER_START = after(LAST_CELL, 26, 4);
/** Its length, by the tiles laid before it. */
export const RUN_LENGTH = after(LETTER_AFTER_START, 6, 5);
/** For a run that starts the word: its length, by how many letters can follow it. */
export const RUN_FOLLOWERS = after(RUN_LENGTH, 5, 10);
/** For a second run: whether each of the two is a vowel, by the gap between them. */
export const RUN_GAP = after(RUN_FOLLOWERS, 4, 5);

// The factors of each empty cell in a span.
/** A hook's kind, by how likely the opponent is to hold a letter for it. */
export const HOOK_CHANCE = after(RUN_GAP, HOOK_KINDS, 10);
/** A hook's multiplier, by how likely a letter of 8 points or more is for it. */
export const HOOK_HEAVY = after(HOOK_CHANCE, 4, 5);
/** A cell's kind, by what comes before it: another kind of cell, or one of the three below. */
export const CELL_SEQUENCE = after(HOOK_HEAVY, HOOK_KINDS, HOOK_KINDS + 3);
export const WORD_START = HOOK_KINDS;
export const BOARD_VOWEL = HOOK_KINDS + 1;
export const BOARD_CONSONANT = HOOK_KINDS + 2;
/** A letter multiplier, by the board letters before and after the cell: none, vowel or consonant. */
export const PREMIUM_NEIGHBOURS = after(CELL_SEQUENCE, 4, 9);

/** Turns the whole board's threat into points: the board's size, by the square root of the tiles in the bag. */
export const SCALE = after(PREMIUM_NEIGHBOURS, 2, 9);
export const THREAT_TERM_COUNT = SCALE.end;

/** The opponent takes only one of the good spots, so their sum counts by this power. */
export const THREAT_POWER = 0.4;
