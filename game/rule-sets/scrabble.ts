import { byLetter, mirrored, type Rules } from '../rules';

/** Scrabble GO, Woogles, Word Master and most boards that people write for themselves have these rules. */
export const SCRABBLE: Rules = {
  id: 'scrabble',
  name: 'Scrabble',
  values: byLetter(0, [1, 3, 3, 2, 1, 4, 2, 4, 1, 8, 5, 1, 3, 1, 1, 3, 10, 1, 1, 1, 1, 4, 4, 8, 4, 10]),
  boards: [
    {
      size: 15,
      tiles: byLetter(2, [9, 2, 2, 4, 12, 2, 3, 2, 9, 1, 1, 4, 2, 6, 8, 2, 1, 6, 4, 6, 4, 2, 2, 1, 2, 1]),
      layouts: [
        mirrored(
          'T..d...T...d..T',
          '.D...t...t...D.',
          '..D...d.d...D..',
          'd..D...d...D..d',
          '....D.....D....',
          '.t...t...t...t.',
          '..d...d.d...d..',
          'T..d...D...d..T',
        ),
      ],
    },
  ],
  hasRandomLayouts: false,
  bingoBonus: 50,
  leastBagToSwap: 7,
  ending: 'rackDoubled',
  scoreless: { turns: 6, losesOwnRack: true, endsAtNilNil: true, isSwapSureToCount: true },
};
