import { byLetter, mirrored, type Rules } from '../rules';

export const WWF_LAYOUTS = {
  classic: mirrored(
    '...T..t.t..T...',
    '..d..D...D..d..',
    '.d..d.....d..d.',
    'T..t...D...t..T',
    '..d...d.d...d..',
    '.D...t...t...D.',
    't...d.....d...t',
    '...D.......D...',
  ),
  superScore: mirrored(
    '..Q...q.q...Q..',
    '.?...T...T...?.',
    'Q...d.....d...Q',
    '...?...D...?...',
    '..d...t.t...d..',
    '.T...?...?...T.',
    'q...t.....t...q',
    '...D.......D...',
  ),
  fast: mirrored('t.T.....T.t', '.D...D...D.', 'T.t.d.d.t.T', '...t...t...', '..d.....d..', '.D.......D.'),
  solo: mirrored('t.T.....T.t', '.D...D...D.', 'T.d.d.d.d.T', '...t...t...', '..d.....d..', '.D.......D.'),
} as const;

export const WWF: Rules = {
  id: 'wwf',
  name: 'Words with Friends',
  values: byLetter(0, [1, 4, 4, 2, 1, 4, 3, 3, 1, 10, 5, 2, 4, 2, 1, 4, 10, 1, 1, 1, 2, 5, 4, 8, 3, 10]),
  boards: [
    {
      size: 15,
      tiles: byLetter(2, [9, 2, 2, 5, 13, 2, 3, 4, 8, 1, 1, 4, 2, 5, 8, 2, 1, 6, 5, 7, 4, 2, 2, 1, 2, 1]),
      layouts: [WWF_LAYOUTS.classic, WWF_LAYOUTS.superScore],
    },
    {
      size: 11,
      tiles: byLetter(2, [5, 1, 1, 2, 7, 1, 1, 1, 4, 1, 1, 2, 1, 2, 4, 1, 1, 2, 4, 2, 1, 1, 1, 1, 1, 1]),
      layouts: [WWF_LAYOUTS.fast, WWF_LAYOUTS.solo],
    },
  ],
  hasRandomLayouts: false,
  bingoBonus: 35,
  leastBagToSwap: 1,
  ending: 'rackMoves',
  scoreless: { turns: 3, losesOwnRack: false, endsAtNilNil: false, isSwapSureToCount: true },
};
