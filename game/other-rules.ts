// The English editions of games that look like this one. Their figures are here only so that they can be told apart.

import { byLetter, mirrored, type TileCounts } from './rules';

export interface OtherRules {
  readonly values: TileCounts;
  readonly layout: readonly string[];
}

/** Scrabble GO, Word Master and most boards that people write for themselves have these too. */
export const SCRABBLE: OtherRules = {
  values: byLetter(0, [1, 3, 3, 2, 1, 4, 2, 4, 1, 8, 5, 1, 3, 1, 1, 3, 10, 1, 1, 1, 1, 4, 4, 8, 4, 10]),
  layout: mirrored(
    'T..d...T...d..T',
    '.D...t...t...D.',
    '..D...d.d...D..',
    'd..D...d...D..d',
    '....D.....D....',
    '.t...t...t...t.',
    '..d...d.d...d..',
    'T..d...D...d..T',
  ),
};

export const WORDFEUD: OtherRules = {
  values: byLetter(0, [1, 4, 4, 2, 1, 4, 3, 4, 1, 10, 5, 1, 3, 1, 1, 4, 10, 1, 1, 1, 2, 4, 4, 8, 4, 10]),
  layout: mirrored(
    't...T..d..T...t',
    '.d...t...t...d.',
    '..D...d.d...D..',
    '...t...D...t...',
    'T...D.d.d.D...T',
    '.t...t...t...t.',
    '..d.d.....d.d..',
    'd..D.......D..d',
  ),
};

export const CROSSPLAY: OtherRules = {
  values: byLetter(0, [1, 4, 3, 2, 1, 4, 4, 3, 1, 10, 6, 2, 3, 1, 1, 3, 10, 1, 1, 1, 2, 6, 5, 8, 4, 10]),
  layout: mirrored(
    't..T...d...T..t',
    '.D....t.t....D.',
    '....d.....d....',
    'T..d...D...d..T',
    '..d..t...t..d..',
    '....t..d..t....',
    '.t...........t.',
    'd..D.d...d.D..d',
  ),
};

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

export const OTHER_RULES: readonly OtherRules[] = [SCRABBLE, WORDFEUD, CROSSPLAY, LEXULOUS];
