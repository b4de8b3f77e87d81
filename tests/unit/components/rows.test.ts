import { describe, expect, test } from 'vitest';
import { hintStepsOf } from '@/components/plays/hint-steps';
import { describeEnding, formatMeasure, partsOf } from '@/components/plays/measure';
import { explainFirst, explainFirstWord } from '@/components/plays/reasons';
import { toPosition } from '@/game/position';
import { rankMoves } from '@/session/ranking';
import { rowsOf } from '@/session/rows';
import { boardWith, ENDGAME } from '@/tests/support/boards';
import { sum } from '@/utils/statistics';

const position = toPosition({ board: boardWith('CAT'), rack: 'BDERSUV' });
const suggest = (letter, score, keptValue, figures = {}) => ({
  action: { kind: 'play', tiles: [{ row: 7, col: 10, letter }], score },
  equity: score + keptValue + (figures.boardValue ?? 0),
  keptValue,
  boardValue: 0,
  prospect: { gain: score, deviation: 60 },
  doubtfulWords: [],
  ...figures,
});
const [first, second, third] = [suggest('B', 1, 12.04), suggest('D', 2, 9), suggest('E', 3, 5)];
const top = suggest('S', 9, 1, { boardValue: -4, opens: 'T' });
const advice = { suggestions: [first, second, third], topScoring: top, hasMore: true, unknownWords: [] };
const rated = (move, points, rest) => ({
  ...move,
  value: -points,
  exact: false,
  behind: { points, error: 1.5 },
  ...rest,
});
const rank = (ratedMoves, method = 'look-ahead') =>
  rankMoves(position, advice, 'equity', ratedMoves && { method, ratedMoves });
const summaryOf = (list, limit = 10) =>
  rowsOf(position, list, limit).map(
    (row) =>
      `${row.suggestion.action.score}${row.isTopScoring ? '*' : ''} ${row.isAboutEqual ? '≈' : ''}${formatMeasure(row, list, position)}`,
  );

describe('the list', () => {
  test('always holds the top-scoring play, and the best one too', () => {
    expect(summaryOf(rank(), 3)).toEqual(['1 13.0', '2 11.0', '9* 6.0']);
    expect(summaryOf(rank(), 1)).toEqual(['1 13.0', '9* 6.0']);
  });

  test.each([
    [first, top, 'it leaves you better tiles'],
    [suggest('B', 1, 1, { boardValue: 9 }), top, 'it leaves them less to score'],
    [first, suggest('s', 9, 1), 'it saves your blank'],
  ])('of good words says in plain words why the first is not the top score (%#)', (one, other, why) => {
    const withBlank = toPosition({ board: boardWith('CAT'), rack: 'BDERSU?' });
    const explain = (...suggestions) =>
      explainFirstWord(rowsOf(withBlank, rankMoves(withBlank, { ...advice, suggestions }, 'everyday'), 3), withBlank);
    expect([explain(one, other), explain(other, one)]).toEqual([`Fewer points now, but ${why}.`, undefined]);
  });

  test('always holds the best sure play, and marks it where a better play may be refused', () => {
    const suggestions = [first, second].map((move) => ({ ...move, doubtfulWords: ['CATB'] }));
    const list = rankMoves(position, { ...advice, suggestions, bestSure: { ...third, equity: 7 } }, 'equity');
    expect(summaryOf(list, 2)).toEqual(['1 13.0', '3 7.0', '9* 6.0']);
    expect(rowsOf(position, list, 4).map(({ isBestSure }) => isBestSure)).toEqual([false, false, true, false]);
    expect(rowsOf(position, rank(), 4).some(({ isBestSure }) => isBestSure)).toBe(false);
  });

  test('says where a proof rests on a word that may be refused', () => {
    const list = rank([{ ...top, value: 5, exact: true, doubtfulInLine: ['UNI'] }], 'endgame');
    expect(explainFirst(rowsOf(position, list, 4), list, position)).toMatch(
      /perfectly.* rests on UNI, which the game may refuse/,
    );
  });

  test('changes its first row for a clear gain, and its measure still falls', () => {
    expect(summaryOf(rank([rated(top, 0), rated(first, 4), rated(third, 7)]))).toEqual([
      '9* 17.0',
      '1 13.0',
      '3 10.0',
      '2 10.0',
    ]);
  });

  test('keeps its first row where look-ahead cannot tell, and says so', () => {
    expect(summaryOf(rank([rated(second, 0), rated(first, 1), rated(top, 5)]))).toEqual([
      '1 13.0',
      '2 ≈13.0',
      '9* 9.0',
      '3 8.0',
    ]);
  });

  test('shows the chance of winning where it tells plays apart, and points where the game is as good as decided', () => {
    const withChances = (chance) =>
      rank([rated(first, 0, { winChance: chance }), rated(top, 3, { winChance: chance - 0.004 })]);
    expect(summaryOf(withChances(0.763)).slice(0, 2)).toEqual(['1 76.3%', '9* 75.9%']);
    expect(withChances(0.999).measure).toBe('value');
  });

  test('gives way to any proved gain in an endgame', () => {
    const proved = (move, value) => ({ ...move, value, exact: true });
    expect(summaryOf(rank([proved(top, 5), proved(first, 4)], 'endgame')).slice(0, 2)).toEqual(['9* +5', '1 +4']);
  });
});

describe('of two plays about as good', () => {
  const doubtful = (move) => ({ ...move, doubtfulWords: ['CATB'] });
  const listOf = (suggestions, { ranking = 'equity', ratedMoves, method = 'look-ahead', reading } = {}) =>
    rankMoves(position, { suggestions, topScoring: null }, ranking, ratedMoves && { method, ratedMoves }, reading);
  const orderOf = ({ moves }) => moves.map(({ suggestion }) => suggestion.action.tiles[0].letter).join('');
  const [bold, near, far] = [doubtful(suggest('B', 9, 4)), suggest('D', 8, 3.5), suggest('E', 8, 2.5)];

  test('the sure one comes first, and the measure still falls and adds up', () => {
    const list = listOf([bold, near, far]);
    expect(summaryOf(list)).toEqual(['8 11.5', '9* 11.5', '8 10.5']);
    const rows = rowsOf(position, list, 3);
    expect(partsOf(rows[1], list, position).parts.map(({ points }) => points)).toEqual([9, -1.5, 4, 0]);
    expect(explainFirst(rows, list, position)).toBe('CATD scores 1 fewer than CATB, but is not in doubt.');
    expect(orderOf(listOf([bold, far]))).toBe('BE');
  });

  test('a play that rests on an unsure rack tile gives way too', () => {
    const reading = { unsure: [], unsureRack: [1], rack: position.rack };
    expect(orderOf(listOf([near, far]))).toBe('DE');
    expect(orderOf(listOf([near, far], { reading }))).toBe('ED');
  });

  test('the same holds after look-ahead, by what it finds', () => {
    const after = (points) =>
      listOf([bold, far], {
        ratedMoves: [rated(bold, 0, { winChance: 0.6 }), rated(far, points, { winChance: 0.59 })],
      });
    expect(summaryOf(after(1.8))).toEqual(['8 59.0%', '9* ≈59.0%']);
    expect(summaryOf(after(2.2))).toEqual(['9* 60.0%', '8 59.0%']);
  });

  test('by score, only an equal score gives way', () => {
    expect(orderOf(listOf([bold, doubtful(near), far], { ranking: 'score' }))).toBe('BED');
  });

  test('a proved endgame gives up no point', () => {
    const ending = (value, exact) =>
      listOf([bold, near], {
        method: 'endgame',
        ratedMoves: [
          { ...bold, value: 5, exact: true },
          { ...near, value, exact },
        ],
      });
    expect([ending(4, true), ending(5, false), ending(5, true)].map(orderOf)).toEqual(['BD', 'BD', 'DB']);
  });
});

describe('reasons', () => {
  test('say in points what the first play has over the top-scoring one', () => {
    expect(explainFirst(rowsOf(position, rank(), 10), rank(), position)).toBe(
      'CATB scores 8 fewer than CATS, but keeps DERSUV instead of BDERUV (11 better) and leaves no triple word open (4 better).',
    );
    const topFirst = rank([rated(top, 0), rated(first, 4)]);
    expect(explainFirst(rowsOf(position, topFirst, 10), topFirst, position)).toBeUndefined();
  });

  test('add up to the measure', () => {
    for (const list of [rank(), rank([rated(second, 0), rated(first, 3.33), rated(top, 5.17)])]) {
      for (const row of rowsOf(position, list, 10)) {
        const { parts, total } = partsOf(row, list, position);
        expect(sum(parts.map(({ points }) => points))).toBeCloseTo(total.points, 6);
        expect(total.points.toFixed(1)).toBe(formatMeasure(row, list, position));
      }
    }
  });

  test('give an endgame’s result exactly only where it is proved', () => {
    const ending = (value, exact, scores) => describeEnding({ value, exact }, toPosition({ ...ENDGAME, scores }));
    expect(ending(16, true, [388, 392])).toBe('you win by 12');
    expect(ending(16, false, [300, 392])).toBe('you lose by about 76');
    expect(ending(0, true)).toBe('you score as much as they do from here');
  });
});

describe('hints', () => {
  test('name the first tile to lay, and not a tile that is on the board already', () => {
    const tiles = [...'ErS'].map((letter, index) => ({ row: 7, col: 10 + index, letter }));
    expect(
      hintStepsOf(position, { kind: 'play', tiles, score: 9 }, false).map(({ fact, clueTo }) => fact ?? clueTo),
    ).toEqual(['9 points', 'row 8, column 8, across', 'E, S, blank', 'CATERS', 'E at row 8, column 11', 'CATERS']);
  });
});
