import { describe, expect, test } from 'vitest';
import { reasonsFor } from '@/components/plays/reasons';
import { rowsOf } from '@/components/plays/rows';
import { toPosition } from '@/game/position';
import { boardWith, ENDGAME } from '@/tests/browser/panel/positions';

const position = toPosition({ board: boardWith('CAT'), rack: 'BDERSUV' });
const suggest = (letter, score, figures = {}) => ({
  action: { kind: 'play', tiles: [{ row: 7, col: 10, letter }], score },
  equity: score,
  keptValue: 0,
  boardValue: 0,
  doubtfulWords: [],
  ...figures,
});
const [first, second, third, top] = [suggest('B', 1), suggest('D', 2), suggest('E', 3), suggest('S', 9)];
const advice = { suggestions: [first, second, third], topScoring: top, hasMore: true, unknownWords: [] };
const scoresOf = (rows) =>
  rows.map(({ suggestion, isTopScoring }) => `${suggestion.action.score}${isTopScoring ? '*' : ''}`);

describe('the list', () => {
  test('always holds the top-scoring play, and the best one too', () => {
    expect(scoresOf(rowsOf(position, advice, undefined, 3))).toEqual(['1', '2', '9*']);
    expect(scoresOf(rowsOf(position, advice, undefined, 1))).toEqual(['1', '9*']);
  });

  test('puts look-ahead’s order first, with no play twice', () => {
    const analysis = { ratedMoves: [top, third] };
    expect(scoresOf(rowsOf(position, advice, analysis, 10))).toEqual(['9*', '3', '1', '2']);
  });
});

describe('reasons', () => {
  test('come from the figures', () => {
    const row = { suggestion: suggest('B', 1, { keptValue: 9, opens: 'T' }), kept: 'ERS', ratedMove: { winChance: 1 } };
    expect(reasonsFor(row, position)).toEqual(['99% to win', 'keeps ERS', 'opens a triple word']);
    expect(reasonsFor({ suggestion: first, kept: 'ERS' }, position)).toEqual([]);
  });

  test('say what a play has over the top-scoring one', () => {
    const topScoring = suggest('S', 9, { keptValue: -4, boardValue: -5 });
    expect(reasonsFor({ suggestion: first, kept: 'DU', topScoring }, position)).toEqual([
      'keeps DU',
      'leaves a safer board',
    ]);
  });

  test('claim best play only for a proved endgame', () => {
    const reason = (exact, scores) =>
      reasonsFor(
        { suggestion: first, kept: 'AO', ratedMove: { value: 16, exact } },
        toPosition({ ...ENDGAME, scores }),
      );
    expect(reason(true, [388, 392])).toEqual(['wins by 12 with best play']);
    expect(reason(false, [300, 392])).toEqual(['loses by about 76']);
    expect(reason(true)).toEqual(['gains 16 by the end with best play']);
  });
});
