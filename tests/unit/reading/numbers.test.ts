import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createPageFacts, factsIn } from '@/reading/numbers/page-facts';
import { across, readingOf } from '@/tests/support/readings';

const BOARD = { x: 0, y: 300, width: 600, height: 600 };
const QUIZ = readingOf(across(7, 8, 'QUIZ'), 'RETAINS');

/** Makes a line whose centre is at the given place. */
function line(text, x, y, size = 24, rest = {}) {
  const width = 0.55 * size * text.length;
  return { text, size, rect: { x: x - width / 2, y: y - size / 2, width, height: size }, ...rest };
}
const header = (left, right, ...more) => [line(left, 150, 150, ...more), line(right, 450, 150, ...more)];
const factsOf = (lines) => factsIn(lines, QUIZ, BOARD);

describe('scores', () => {
  test.each([
    ['mirrored numbers', header('46', '0')],
    ['numbers with names', header('Bo42: 46', '0 pts Ann')],
    ['the player on the right', header('Ann 0', 'Bo (you) 46')],
    ['a label under the right number', [...header('0', '46'), line('You', 450, 175, 14)]],
    ['the opponent’s label on the left', header('Computer 0', '46 Bo')],
    ['one line', [line('Ann 0 – 46 You', 300, 200)]],
    ['a column beside the board', [line('Ann 0', 700, 400), line('You 46', 700, 430)]],
    ['a larger pair than the power-ups', [...header('46', '0'), line('20', 200, 250, 14), line('20', 400, 250, 14)]],
  ])('are read from %s', (_name, lines) => expect(factsOf(lines).scores).toEqual([46, 0]));

  test.each([
    ['coins', header('46 coins', '0 gems')],
    ['numbers labelled as something else', [...header('46', '0'), line('Wins', 150, 175, 14)]],
    ['a clock and a battery', header('0:46', '12')],
    ['a negative score', header('46', '-3')],
    ['the last play', header('You played QUIZ for 46', '0')],
    ['numbers that are not mirrored', [line('46', 280, 150), line('0', 580, 150)]],
    ['a column with no owner', [line('46', 450, 150), line('0', 450, 180)]],
    ['two players who are both "You"', header('You 46', 'You 0')],
    ['two pairs of one size', [...header('46', '0'), line('20', 200, 250), line('20', 400, 250)]],
    ['a row of three', [...header('20', '20'), line('3', 300, 150)]],
    ['a small pair under a large number', [line('46', 150, 100, 30), ...header('20', '20', 14)]],
    [
      'a doubtful pair over a sure one',
      [line('46', 150, 100, 30, { isDoubtful: true }), line('0', 450, 100, 30), ...header('20', '20')],
    ],
    ['a listed game', [line('You 46 – 0 Ann', 720, 400, 16, { isListed: true })]],
    ['a total below the tiles’ value', header('You 4', 'Ann 0')],
    ['an unlabelled total far above it', header('460', '0')],
  ])('are not read from %s', (_name, lines) => expect(factsOf(lines).scores).toBeUndefined());
});

test.each([
  [['86 letters left'], 86],
  [['Tiles remaining: 7'], 7],
  [['No tiles left'], 0],
  [['62', 'letters left'], 62],
  [['5 moves left'], undefined],
  [['Ann has 3 tiles left'], undefined],
  [['97 letters left'], undefined],
  [['86 letters left', '12 letters left'], undefined],
])('%o gives %s tiles left', (texts, count) => {
  expect(factsOf(texts.map((text, index) => line(text, 300, 920 + 20 * index, 16))).tilesLeft).toBe(count);
});

test.each([
  ['Your turn. Drag a tile.', 300, 'me'],
  ['Opponent’s turn', 300, 'opponent'],
  ['Your turn', 700, undefined],
  ['Your turn in 3 games', 300, undefined],
  ['Ann’s turn', 300, undefined],
  ['Waiting for the server', 300, undefined],
])('"%s" at x = %i gives the turn %s', (text, x, turn) => expect(factsOf([line(text, x, 280)]).turn).toBe(turn));

describe('over time', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  const LONGER = readingOf(across(7, 8, 'QUIZZED'), 'RETAINS');
  function startPage() {
    let lines = [];
    const linesNear = vi.fn(() => lines);
    const addFacts = createPageFacts({ pageVersion: () => JSON.stringify(lines), linesNear, pollAgainIn() {} });
    const scoresAfter = (ms, reading, mine, theirs, isRecorded = false) => {
      vi.advanceTimersByTime(ms);
      lines = header(`You ${mine}`, `Ann ${theirs}`);
      return addFacts(reading, BOARD, isRecorded).scores;
    };
    expect(scoresAfter(0, QUIZ, 46, 0)).toEqual([46, 0]);
    return { scoresAfter, linesNear };
  }

  test('scores that come before their board are never given with the old one', () => {
    const { scoresAfter } = startPage();
    expect(scoresAfter(5000, QUIZ, 46, 36)).toEqual([46, 0]);
    expect(scoresAfter(300, LONGER, 46, 36)).toEqual([46, 36]);
  });

  test('scores that come after their board are unread until then', () => {
    const { scoresAfter } = startPage();
    expect(scoresAfter(5000, LONGER, 46, 0)).toBeUndefined();
    expect(scoresAfter(500, LONGER, 46, 36)).toBeUndefined();
    expect(scoresAfter(400, LONGER, 46, 36)).toEqual([46, 36]);
  });

  test('a page that does not change is read once, and only the game’s record overrules it', () => {
    const { scoresAfter, linesNear } = startPage();
    expect(scoresAfter(100, { ...QUIZ, scores: [48, 0] }, 46, 0)).toBeUndefined();
    expect(scoresAfter(100, { ...QUIZ, scores: [48, 0] }, 46, 0, true)).toEqual([48, 0]);
    expect(linesNear).toHaveBeenCalledTimes(1);
  });
});
