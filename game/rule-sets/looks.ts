// What games look like, for the readers. That includes those which are only recognised, so that none passes for another.

import { BLANK, byLetter, type Layout, mirrored, type RulesId, type TileCounts } from '../rules';
import { ALL_RULES } from '.';

export interface GameLook {
  /** A game that is not played has none. */
  readonly id?: RulesId;
  readonly values: TileCounts;
  readonly layouts: readonly Layout[];
}

export const LEXULOUS: GameLook = {
  values: byLetter(0, [1, 4, 4, 2, 1, 5, 2, 5, 1, 8, 6, 1, 4, 1, 1, 4, 12, 1, 1, 2, 1, 5, 5, 8, 5, 12]),
  layouts: [
    mirrored(
      'T..d...T...d..T',
      '..D...d.d...D..',
      '.D...t...t...D.',
      '....D.....D....',
      '...D.......D...',
      '..t...d.d...t..',
      '.d...d...d...d.',
      'T.............T',
    ),
  ],
};

/** The default game comes first. */
export const GAME_LOOKS: readonly GameLook[] = [
  ...ALL_RULES.map(({ id, values, boards }) => ({ id, values, layouts: boards.flatMap(({ layouts }) => layouts) })),
  LEXULOUS,
];

/** Before the game is known, more bare tiles than this in one rack are far likelier to be empty slots. */
export const USUAL_BLANKS = ALL_RULES[0].boards[0].tiles[BLANK];

export const knownLayoutsOfSize = (size: number): Layout[] =>
  GAME_LOOKS.flatMap(({ layouts }) => layouts).filter(({ length }) => length === size);

/** Whether any game gives the letter this value. */
export const isKnownValue = (letter: string, value: number): boolean =>
  GAME_LOOKS.some(({ values }) => values[letter.toUpperCase()] === value);
