// Other word games look much like this one, and scoring them by its rules gives figures that are simply wrong.

import { BLANK, TILE_VALUES } from './rules';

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

/** One letter with an odd value may be a misreading, or a tile under a score badge. */
const LEAST_ODD_LETTERS = 2;

/** Whether several letters show a value that this game does not give them. A blank shows 0 or nothing. */
export function hasOtherValues(printed: readonly PrintedValue[]): boolean {
  const odd = printed.filter(({ letter, value }) => value !== TILE_VALUES[BLANK] && value !== TILE_VALUES[letter]);
  return new Set(odd.map(({ letter }) => letter)).size >= LEAST_ODD_LETTERS;
}
