// The English editions of games that look like this one. Their figures are here only so that they can be told apart.

import { CROSSPLAY as C } from './rule-sets/crossplay';
import { SCRABBLE as S } from './rule-sets/scrabble';
import { WORDFEUD as W } from './rule-sets/wordfeud';
import { byLetter, mirrored, type TileCounts } from './rules';

export interface OtherRules {
  readonly values: TileCounts;
  readonly layout: readonly string[];
}

export const LEXULOUS: OtherRules = {
  values: byLetter(0, [1, 4, 4, 2, 1, 5, 2, 5, 1, 8, 6, 1, 4, 1, 1, 4, 12, 1, 1, 2, 1, 5, 5, 8, 5, 12]),
  layout: mirrored(
    'T..d...T...d..T',
    '..D...d.d...D..',
    '.D...t...t...D.',
    '....D.....D....',
    '...D.......D...',
    '..t...d.d...t..',
    '.d...d...d...d.',
    'T.............T',
  ),
};

export const [SCRABBLE, WORDFEUD, CROSSPLAY] = [S, W, C].map(({ values, boards }) => ({
  values,
  layout: boards[0].layouts[0],
}));
export const OTHER_RULES: readonly OtherRules[] = [SCRABBLE, WORDFEUD, CROSSPLAY, LEXULOUS];
