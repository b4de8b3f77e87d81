import { describe, expect, test } from 'vitest';
import { describeDraws } from '@/components/plays/draws';
import { describeHunches } from '@/components/plays/hunches';
import { formatMeasure } from '@/components/plays/measure';
import { explainFirst, warnOfStuckTiles } from '@/components/plays/reasons';
import { toPosition } from '@/game/position';
import { rankMoves } from '@/session/ranking';
import { rowsOf } from '@/session/rows';
import { boardWith, ENDGAME } from '@/tests/support/boards';

/** One of AEEINQST is in the bag. Each is worth 10 unless given. */
const drawsWith = (values) =>
  [...'AEINQST'].map((bag) => ({ bag, ways: bag === 'E' ? 2 : 1, value: values[bag] ?? 10 }));

test.each([
  [{}, 0, 'wins in all 8 draws'],
  [{}, -11, 'loses in all 8 draws'],
  [{ Q: -30 }, 0, 'wins in 7 of 8 draws; loses if the Q is in the bag'],
  [
    { Q: -30, E: -1, T: 0 },
    0,
    'wins in 4 of 8 draws; ties if the T is in the bag; loses if an E or the Q is in the bag',
  ],
  [{ S: 40 }, -20, 'wins in 1 of 8 draws, if the S is in the bag'],
  [{ A: -1, I: -1, N: -1, Q: -1 }, 0, 'wins in 4 of 8 draws; loses in 4'],
])('draws worth %j with a lead of %i: %s', (values, lead, text) => {
  expect(describeDraws(drawsWith(values), lead)).toBe(text);
});

test('with two tiles in the bag, it names the tile that decides, or else the pairs', () => {
  const tiles = [...'ABCDEFGQV'];
  const pairs = tiles.flatMap((tile, index) => tiles.slice(index + 1).map((other) => tile + other));
  const losing = (loses) =>
    describeDraws(
      pairs.map((bag) => ({ bag, ways: 1, value: loses(bag) ? -5 : 5 })),
      0,
    );
  expect(losing((bag) => bag.includes('Q'))).toBe('wins in 28 of 36 draws; loses if the Q is in the bag');
  expect(losing((bag) => bag === 'QV')).toBe('wins in 35 of 36 draws; loses if the bag holds Q + V');
});

test('the two most telling hunches are put in plain words', () => {
  const [s, blank, q] = [
    { tile: 'S', isHeld: true },
    { tile: '?', isHeld: false },
    { tile: 'Q', isHeld: true },
  ];
  expect(describeHunches([s, blank, q])).toBe('They probably have an S and no blank, going by their last turn.');
  expect(describeHunches([q])).toBe('They probably have a Q, going by their last turn.');
});

describe('the list', () => {
  const setup = { board: boardWith('CAT'), rack: 'BDERSUV' };
  const move = (letter, score, value, values, winChance) => ({
    action: { kind: 'play', tiles: [{ row: 7, col: 10, letter }], score },
    ...{ equity: score, keptValue: 0, boardValue: 0, prospect: { gain: score, deviation: 20 }, doubtfulWords: [] },
    ...{ value, exact: true, draws: drawsWith(values), winChance },
  });
  const [safe, bold] = [move('B', 1, 5, { Q: -30 }, 7 / 8), move('S', 9, 20, { E: -5, S: 120 }, 6 / 8)];
  const shown = (position, ratedMoves, method = 'pre-endgame') => {
    const list = rankMoves(position, { suggestions: [bold, safe], topScoring: bold }, 'equity', { method, ratedMoves });
    const rows = rowsOf(position, list, 5);
    return [rows.map((row) => formatMeasure(row, list, position)).join(' '), explainFirst(rows, list, position)];
  };

  test('ranks by the draws won where the scores are known', () => {
    expect(shown(toPosition({ ...setup, scores: [300, 300] }), [safe, bold])).toEqual([
      '7/8 6/8',
      'CATB scores 8 fewer than CATS, but wins in more draws. Wins in 7 of 8 draws; loses if the Q is in the bag.',
    ]);
  });

  test('gives the mean and the worst draw where they are not', () => {
    const moves = [bold, safe].map((one) => ({ ...one, winChance: undefined }));
    expect(shown(toPosition(setup), moves)).toEqual([
      '+20 +5',
      'Over the 8 draws, you outscore them by 20 on average from here; 25 points worse if an E is in the bag.',
    ]);
  });

  test('calls a proved win one before its margin is proved', () => {
    const won = { ...bold, draws: undefined, exact: false, outcome: 'win' };
    const [, reason] = shown(toPosition({ ...setup, scores: [300, 300] }), [won], 'endgame');
    expect(reason).toBe('If both play perfectly, you win by about 20.');
  });
});

test('a tile with no play is called the opponent’s only once the bag is empty', () => {
  const stuck = { mine: 'CV', unseen: 'Q' };
  expect(warnOfStuckTiles(stuck, toPosition(ENDGAME))).toEqual([
    'Your C and V cannot be played anywhere as the board stands.',
    'Their Q cannot be played anywhere as the board stands.',
  ]);
  expect(warnOfStuckTiles({ ...stuck, mine: '' }, toPosition({ ...ENDGAME, rack: 'AADI' }))).toEqual([
    'The unseen Q cannot be played anywhere as the board stands.',
  ]);
});
