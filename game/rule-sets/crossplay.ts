import { byLetter, mirrored, type Rules } from '../rules';

/** The bag that a swap needs is unconfirmed, and no limit on scoreless turns is known. */
export const CROSSPLAY: Rules = {
  id: 'crossplay',
  name: 'Crossplay',
  values: byLetter(0, [1, 4, 3, 2, 1, 4, 4, 3, 1, 10, 6, 2, 3, 1, 1, 3, 10, 1, 1, 1, 2, 6, 5, 8, 4, 10]),
  boards: [
    {
      size: 15,
      tiles: byLetter(3, [9, 2, 2, 4, 12, 2, 3, 3, 8, 1, 1, 4, 2, 5, 8, 2, 1, 6, 5, 6, 3, 2, 2, 1, 2, 1]),
      layouts: [
        mirrored(
          't..T...d...T..t',
          '.D....t.t....D.',
          '....d.....d....',
          'T..d...D...d..T',
          '..d..t...t..d..',
          '....t..d..t....',
          '.t...........t.',
          'd..D.d...d.D..d',
        ),
      ],
    },
  ],
  hasRandomLayouts: false,
  bingoBonus: 40,
  leastBagToSwap: 7,
  ending: 'lastTurnEach',
  scoreless: null,
};
