import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createPageFacts } from '@/reading/numbers/page-facts';
import { across, readingOf } from '@/tests/support/readings';

const BOARD = { x: 0, y: 300, width: 600, height: 600 };
const QUIZ = readingOf(across(7, 8, 'QUIZ'), 'RETAINS');
const LONGER = readingOf(across(7, 8, 'QUIZZED'), 'RETAINS');

/** Makes a line whose centre is at the given place. */
function line(text, x, y, size = 24, rest = {}) {
  const width = 0.55 * size * text.length;
  return { text, size, rect: { x: x - width / 2, y: y - size / 2, width, height: size }, ...rest };
}
const header = (left, right, ...more) => [line(left, 150, 150, ...more), line(right, 450, 150, ...more)];
/** Makes a table beside the board, in which each cell is a line. */
const table = (...rows) =>
  rows.flatMap((cells, row) => cells.map((text, col) => line(text, 660 + 60 * col, 400 + 24 * row, 16)));
const listed = (lines, itemOf = () => 1) =>
  lines.map((one, index) => ({ ...one, isListed: true, item: itemOf(index) }));

/** Returns a function that shows a page, and gives its reading. That is once it has settled, or else at once. */
function openPage() {
  let shown = [];
  const addFacts = createPageFacts({
    pageVersion: () => JSON.stringify(shown),
    linesNear: () => shown,
    pollAgainIn() {},
  });
  return (lines, reading = QUIZ, waitMs = 5000) => {
    shown = lines;
    addFacts(reading, BOARD, false);
    vi.advanceTimersByTime(waitMs);
    return addFacts(reading, BOARD, false);
  };
}
const factsOf = (lines, reading = QUIZ) => openPage()(lines, reading);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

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
    [
      'numbers under a name and a status',
      [...header('46', '0'), line('Your turn', 150, 128, 14), line('Solo Play', 450, 128, 14)],
    ],
    ['numbers after a status mark', table(['Computer ● 0'], ['You', '● 46'])],
    ['numbers that touch an icon', header('You 🙂46', '🤖0 Ann')],
    ['numbers after a count in brackets', table(['Ann (7) ● 0'], ['You (5) ● 46'])],
    ['numbers after a count of tiles', header('You 7 tiles 46', 'Ann 7 tiles 0')],
    ['numbers after a bare count', table(['Ann', '7', '0'], ['You', '7', '46'])],
    ['numbers after a rating', header('You 1500 · 46', 'Ann 1480 · 0')],
    ['numbers before a bare count', table(['Ann', '0 · 7'], ['You', '46 · 7'])],
    ['numbers after a clock', table(['Ann 12:30 0'], ['You 9:05 46'])],
    ['numbers before a unit', table(['Ann', '0 points'], ['You', '46pts'])],
    ['numbers before coins', header('You 46 Coins: 20', 'Ann 0 Coins: 20')],
    ['a number before what the laid tiles would add', header('You 46 + 24', 'Ann 0')],
    ['two buttons', listed(table(['Ann 0'], ['You 46']), (index) => index)],
    ['a table under two small counts', [...header('2', '3'), ...table(['Ann 0'], ['You 46'])]],
    ['a header beside another game', [...header('46', '0'), ...listed(table(['Cy 24'], ['You 21']))]],
    ['a header over a report of the last play', [...header('46', '0'), line('You scored 46', 450, 175, 14)]],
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
    ['coins after an icon', header('You 🪙 26', 'Ann 🪙 20')],
    ['a word that may belong to either number', header('You 46 coins 20', 'Ann 0 coins 26')],
    ['unnamed numbers after unlike icons', header('⭐ 26', '🔥 20')],
    ['two clocks', table(['Ann 0:46'], ['You 12:00'])],
    ['counts of tiles', table(['Ann', '7'], ['You', '7'])],
    ['two columns that both suit the board', table(['Ann', '20', '0'], ['You', '20', '46'])],
    ['a row with one number more than the other', table(['Ann', '22'], ['You', '24', '46'])],
    ['two numbers of one player', table(['You', '22', '24'])],
    ['a number with no name under the player’s', [line('You 22', 700, 400), line('24', 720, 430)]],
    ['a log in words', table(['You scored 24'], ['Computer scored 22'])],
    ['a log in columns', table(['You', '2'], ['Ann', '3'], ['You', '41'])],
    ['the button that plays', table(['You 22'], ['Play 24'])],
    ['a header that a table contradicts', [...header('20', '20'), ...table(['Ann 0'], ['You 46'])]],
    ['a name that may belong to either number', [line('Ann', 60, 150), line('0 You', 250, 150), line('46', 400, 150)]],
  ])('are not read from %s', (_name, lines) => expect(factsOf(lines).scores).toBeUndefined());

  test('are not read from two full racks, even where their total suits the board', () => {
    const reading = readingOf(across(7, 7, 'CHAT'), 'RETAINS');
    expect(factsOf(header('You 7', 'Ann 7'), reading).scores).toBeUndefined();
    expect(factsOf(header('You 7 · 10', 'Ann 7 · 0'), reading).scores).toEqual([10, 0]);
  });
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

  test('the rack after a swap is never given with the turn from before it', () => {
    const show = openPage();
    const swapped = { ...QUIZ, rack: 'AENRRTU' };
    expect(show([line('Your turn', 300, 280)]).turn).toBe('me');
    expect(show([line('Their turn', 300, 280)], swapped, 0).turn).toBeUndefined();
    expect(show([line('Their turn', 300, 280)], swapped).turn).toBe('opponent');
  });

  test('a page that does not change is read once, and only the game’s record overrules it', () => {
    const { scoresAfter, linesNear } = startPage();
    expect(scoresAfter(100, { ...QUIZ, scores: [48, 0] }, 46, 0)).toBeUndefined();
    expect(scoresAfter(100, { ...QUIZ, scores: [48, 0] }, 46, 0, true)).toEqual([48, 0]);
    expect(linesNear).toHaveBeenCalledTimes(1);
  });
});

describe('as tiles are played', () => {
  test('scores that a play has left unchanged stay unread, unless its tiles may be unsubmitted', () => {
    for (const [rack, scores] of [
      ['RETAINS', undefined],
      ['TINS', [46, 0]],
    ]) {
      const show = openPage();
      show(header('You 46', 'Ann 0'));
      expect(show(header('You 46', 'Ann 0'), { ...LONGER, rack }).scores).toEqual(scores);
    }
  });

  test('numbers that run down are no scores', () => {
    const show = openPage();
    show(header('You 300', 'Ann 300'));
    expect(show(header('You 300', 'Ann 280'), LONGER).scores).toBeUndefined();
  });

  test('another game may have lower scores', () => {
    const show = openPage();
    show(header('You 46', 'Ann 36'), LONGER);
    expect(show(header('You 46', 'Cy 0')).scores).toEqual([46, 0]);
  });

  test('what laid tiles would score is not counted in', () => {
    const show = openPage();
    show(header('You 46', 'Ann 0'));
    expect(show(header('You 70', 'Ann 0'), { ...QUIZ, rack: 'RETAIN', pending: across(7, 12, 'S') }).scores).toEqual([
      46, 0,
    ]);
    expect(show(header('You 46', 'Ann 0'), QUIZ, 0).scores).toEqual([46, 0]);
  });

  test.each([
    ['the opponent’s play', 'RETAINS', [46, 36]],
    ['a play that may be the player’s', 'BOXCARS', [36, 46]],
  ])('the left of two unlabelled numbers rises with %s', (_name, rack, scores) => {
    const show = openPage();
    show(header('0', '46'));
    expect(show(header('36', '46'), { ...LONGER, rack }).scores).toEqual(scores);
  });

  test('numbers in a list count once they have risen with a play, and not after it', () => {
    const [first, second] = [0, 36].map((score) => listed(table([`Ann ${score}`], ['You 46'])));
    const [show, showOther] = [openPage(), openPage()];
    expect([show(first).scores, show(second, LONGER).scores]).toEqual([undefined, [46, 36]]);
    showOther(first);
    showOther(first, LONGER);
    expect(showOther(second, LONGER).scores).toBeUndefined();
  });
});

describe('the status', () => {
  const SCORES = header('You 46', 'Ann 0');
  const status = (text) => [...SCORES, line(text, 300, 280, 16)];
  const aside = (...texts) => [...SCORES, ...table(...texts.map((text) => [text]))];
  const stateOf = ({ turn, isOver }) => (isOver ? 'over' : turn);
  function statesOf(...pages) {
    const show = openPage();
    return pages.map((lines) => stateOf(show(lines)));
  }

  test.each([
    ['The computer passed.', 'me'],
    ['Your opponent swapped 3 tiles', 'me'],
    ['Ann has passed her turn', 'me'],
    ['Cy passed, your turn!', 'me'],
    ['You passed.', 'opponent'],
    ['You exchanged tiles.', 'opponent'],
    ['Waiting for Ann…', 'opponent'],
    ['You passed. You win by 46.', 'over'],
    ['The computer played AD for 3. It is a tie.', 'over'],
    ['Game over: 46 to 0', 'over'],
    ['Ann resigned', 'over'],
    ['You won 46–0!', 'over'],
    ['Cy passed.', undefined],
    ['You passed level 3', undefined],
    ['You won 20 coins!', undefined],
    ['You lost your turn', undefined],
    ['Game over?', undefined],
    ['Ann: you win!', undefined],
    ['Pass once more. You lose.', undefined],
    ['The game is over after three passes', undefined],
  ])('"%s" gives %s', (text, state) => expect(statesOf(SCORES, status(text))).toEqual([undefined, state]));

  test('a pass holds after its notice has gone, and until the next play', () => {
    expect(statesOf(status('You passed.'), SCORES)).toEqual(['opponent', 'opponent']);
    const show = openPage();
    show(status('You passed.'));
    expect(show(status('You passed.'), LONGER).turn).toBeUndefined();
  });

  test('a pass may be told before the play that it answers is noticed', () => {
    const show = openPage();
    show(status('Ann passed.'), QUIZ, 100);
    expect(show(status('Ann passed.'), LONGER).turn).toBe('me');
  });

  test('beside the board, only what changes counts', () => {
    expect(statesOf(aside('Their turn'), aside('Your turn'))).toEqual([undefined, 'me']);
    expect(statesOf(aside('You won'), aside('Game over'))).toEqual([undefined, 'over']);
    const log = ['Ann passed', 'You passed', 'Ann passed'];
    expect(statesOf(...[1, 2, 3].map((count) => aside(...log.slice(0, count))))).toEqual([undefined, 'opponent', 'me']);
  });

  test('the headings of past turns say nothing', () => {
    expect(statesOf(SCORES, aside('Ann’s turn'), aside('Ann’s turn', 'Your turn')).filter(Boolean)).toEqual([]);
  });

  test('a list tells of the end only as the scores are settled', () => {
    const log = listed(table(['Opponent passed'], ['Game over']));
    expect(statesOf(SCORES, [...SCORES, ...log])).toEqual([undefined, undefined]);
    expect(statesOf(SCORES, [...header('You 50', 'Ann 0'), ...log])).toEqual([undefined, 'over']);
  });

  test('a list of games that comes into view, or one of them that ends, is not this game’s end', () => {
    const [before, after] = [21, 25].map((score) => listed([line(`You ${score} – 24 Cy`, 720, 500, 16)]));
    for (const pages of [
      [SCORES, [...aside('Game over'), ...before]],
      [SCORES, aside('Your turn', 'Bo', 'Game over', 'Cy')],
      [before, [...after, ...listed(table(['You won']))]],
    ])
      expect(statesOf(...pages)).toEqual([undefined, undefined]);
  });

  test('the opponent’s name may be part of a word', () => {
    expect(factsOf([...header('You 46', 'Yo 0'), line('Your turn', 300, 280)]).turn).toBe('me');
  });

  test('a dialog’s title labels no number', () => {
    const title = { text: 'Tile bag', rect: BOARD, size: 0 };
    expect(factsOf([line('12', 300, 950), title]).tilesLeft).toBeUndefined();
  });

  test('the final scores are read, though the board is as it was', () => {
    const show = openPage();
    show(header('You 40', 'Ann 10'));
    expect(show(status('You resigned.'))).toMatchObject({ isOver: true, scores: [46, 0] });
  });

  test('the end of one game is not carried into the next', () => {
    const show = openPage();
    show(status('You win!'), LONGER);
    expect(show(status('You win!'), QUIZ, 100).isOver).toBeUndefined();
    expect(show(status('You win!'), readingOf([], 'RETAINS')).isOver).toBeUndefined();
    expect(stateOf(factsOf([...status('You win!'), line('Your turn', 300, 250)]))).toBe('me');
  });
});
