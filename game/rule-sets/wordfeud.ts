import { byLetter, mirrored, type Rules } from '../rules';

/** It is unconfirmed whether a swap counts among the three passes that end a game. */
export const WORDFEUD: Rules = {
  id: 'wordfeud',
  name: 'Wordfeud',
  values: byLetter(0, [1, 4, 4, 2, 1, 4, 3, 4, 1, 10, 5, 1, 3, 1, 1, 4, 10, 1, 1, 1, 2, 4, 4, 8, 4, 10]),
  boards: [
    {
      size: 15,
      tiles: byLetter(2, [10, 2, 2, 5, 12, 2, 3, 3, 9, 1, 1, 4, 2, 6, 7, 2, 1, 6, 5, 7, 4, 2, 2, 1, 2, 1]),
      layouts: [
        mirrored(
          't...T..d..T...t',
          '.d...t...t...d.',
          '..D...d.d...D..',
          '...t...D...t...',
          'T...D.d.d.D...T',
          '.t...t...t...t.',
          '..d.d.....d.d..',
          'd..D.......D..d',
        ),
      ],
    },
  ],
  hasRandomLayouts: true,
  bingoBonus: 40,
  leastBagToSwap: 7,
  ending: 'rackMoves',
  scoreless: { turns: 3, losesOwnRack: true, endsAtNilNil: true, isSwapSureToCount: false },
};
