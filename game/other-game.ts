// Other word games look much like this one, and scoring them by its rules gives figures that are simply wrong.

import { sum } from '@/utils/statistics';
import { type Board, tilesOn } from './board';
import { OTHER_RULES, type OtherRules } from './other-rules';
import { WWF, WWF_LAYOUTS } from './rule-sets/wwf';
import { BLANK, BOARD_SIZES, EMPTY, PREMIUMS, RACK_SIZE, rackTiles, type TileCounts, tileSetFor } from './rules';

export const OTHER_GAME_SIGNS = ['values', 'tiles', 'layout'] as const;
/** What shows that a board is not of Words with Friends. */
export type OtherGameSign = (typeof OTHER_GAME_SIGNS)[number];

const REASONS: Readonly<Record<OtherGameSign, string>> = {
  values: 'its tiles show other values than those of Words with Friends',
  tiles: 'its layout and its set of tiles are not those of Words with Friends',
  layout: 'its premium squares are not laid out as in Words with Friends',
};

export const describeOtherGame = (sign: OtherGameSign): string => `This looks like another game: ${REASONS[sign]}.`;

/** A capital, and the value that was clearly read beside it. */
export interface PrintedValue {
  readonly letter: string;
  readonly value: number;
}

interface Seen {
  readonly board: Board;
  readonly premiums: readonly string[];
  readonly rack: string | null;
}

/** One letter with a telling value may be a misreading, or a tile under a score badge. */
const LEAST_LETTERS = 2;
/** Two layouts are the same if they agree on this share of the premiums in view, and on this many. */
const [LEAST_SHARE_ALIKE, LEAST_ALIKE] = [0.85, 12];

/** The letters of which most copies show another value than `values` gives. A blank shows 0 or nothing. */
function lettersAgainst(values: TileCounts, printed: readonly PrintedValue[]): string[] {
  const balance = new Map<string, number>();
  for (const { letter, value } of printed) {
    if (value === WWF.values[BLANK] || !(letter in values)) continue;
    balance.set(letter, (balance.get(letter) ?? 0) + (value === values[letter] ? -1 : 1));
  }
  return [...balance].flatMap(([letter, against]) => (against > 0 ? letter : []));
}

/** Whether several letters show a value that this game does not give them. */
export function hasOtherValues(printed: readonly PrintedValue[]): boolean {
  return lettersAgainst(WWF.values, printed).length >= LEAST_LETTERS;
}

/** Premiums under tiles are only guessed, and boards differ in what they show at the centre. */
function hasLayout({ board, premiums }: Seen, layout: readonly string[]): boolean {
  if (layout.length !== board.length) return false;
  const middle = board.length >> 1;
  const agreements = layout.flatMap((line, row) =>
    [...line].flatMap((expected, col) => {
      const shown = premiums[row]?.[col];
      const isInView = board[row][col] === EMPTY && shown in PREMIUMS && (row !== middle || col !== middle);
      return isInView && (shown !== EMPTY || expected !== EMPTY) ? [Number(shown === expected)] : [];
    }),
  );
  return sum(agreements) >= Math.max(LEAST_ALIKE, LEAST_SHARE_ALIKE * agreements.length);
}

/** Small boards come with sets of their own, so the largest set is the measure. Any surplus letter may be a blank. */
function hasOtherTiles({ board, rack }: Seen): boolean {
  const tiles = rackTiles(tilesOn(board)) + (rack ?? '');
  const { [BLANK]: blanks, ...letters } = tileSetFor(WWF, Math.max(...BOARD_SIZES));
  const countOf = (tile: string): number => tiles.split(tile).length - 1;
  const surplus = sum(Object.entries(letters).map(([letter, copies]) => Math.max(0, countOf(letter) - copies)));
  return (rack ?? '').length > RACK_SIZE || surplus + countOf(BLANK) > blanks;
}

/**
 * Judges a board by its printed values, its layout and its tiles. An unknown layout is no sign by itself, since Solo
 * Challenge has many, and nor is a lack of values.
 */
export function findOtherGameSign(seen: Seen, printed: readonly PrintedValue[]): OtherGameSign | undefined {
  if (hasOtherValues(printed)) return 'values';
  if (Object.values(WWF_LAYOUTS).some((layout) => hasLayout(seen, layout))) return undefined;

  const hasOddValue = lettersAgainst(WWF.values, printed).length > 0;
  const countAgainst = ({ values }: OtherRules): number => lettersAgainst(values, printed).length;
  const isRuledOut = (rules: OtherRules): boolean => !hasOddValue && countAgainst(rules) >= LEAST_LETTERS;
  if (OTHER_RULES.some((rules) => hasLayout(seen, rules.layout) && !isRuledOut(rules))) return 'layout';
  // On a strange layout, one odd value is enough if another game accounts for it and for all the rest.
  if (hasOddValue && OTHER_RULES.some((rules) => countAgainst(rules) === 0)) return 'values';
  return hasOtherTiles(seen) && !OTHER_RULES.every(isRuledOut) ? 'tiles' : undefined;
}
