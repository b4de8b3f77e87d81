import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tilesOn } from '@/game/board';
import { tilesById } from '@/game/tile-ids';
import { parseGames } from '@/reading/game-object/ask';
import { summariseGame } from '@/reading/game-object/extract';
import { checkAgainstNearestGame, matchScreen } from '@/reading/game-object/match-screen';
import { replay } from '@/reading/game-object/replay';
import { across, readingOf } from '@/tests/support/readings';
import { range } from '@/utils/statistics';

const id = (tile, copy = 0) => tilesById(15).indexOf(tile) + copy;
const move = (from_x, from_y, to_x, to_y, text) => ({ from_x, from_y, to_x, to_y, text });
const CAT = move(7, 7, 9, 7, `${id('C')},0,a,${id('T')},`);
const SCATS = move(6, 7, 10, 7, `${id('S')},*,*,*,${id('S', 1)},`);
const SEEDED = { seed: 1, numRuns: 300 };

describe('replay', () => {
  test('lays tiles, blanks and bridges, and skips passes and swaps', () => {
    const moves = [
      CAT,
      move(0, 0, 0, 0, '(null)'),
      summariseGame({ moves: [move(101, 0, 0, 0, '5,6,')] }).moves[0],
      SCATS,
      move(9, 7, 9, 8, `*,${id('O')},`),
    ];
    expect(replay(moves, 15).slice(7, 9)).toEqual(['......SCaTS....', '.........O.....']);
  });

  test('counts ids by the small set on the small board', () => {
    expect(replay([move(5, 5, 6, 5, '9,2,')], 11)[5]).toBe('.....AE....');
  });

  test.each([
    ['a covered tile', move(7, 7, 7, 8, '20,21,')],
    ['a bridge over nothing', move(0, 1, 1, 1, '*,20,')],
    ['a tile used twice', move(10, 7, 10, 7, `${id('T')},`)],
    ['an unknown id', move(10, 7, 10, 7, '104,')],
    ['a blank with no letter', move(10, 7, 10, 7, '1,')],
    ['a word off the edge', move(14, 0, 14, 0, '20,21,')],
    ['a diagonal', move(1, 1, 2, 2, '20,21,')],
  ])('refuses %s', (_name, bad) => expect(replay([CAT, bad], 15)).toBeNull());

  test('gives a well-formed board or none for any text', () => {
    const token = fc.oneof(
      fc.constantFrom('*', '0', '1', 'a', 'length', '-1', '1e1'),
      fc.nat(110).map(String),
      fc.string(),
    );
    const place = fc.nat(15);
    const anyMove = fc.tuple(place, place, fc.array(token)).map(([x, y, tokens]) => move(x, y, 14, y, tokens.join()));
    const isSound = (board) => board === null || /^([.A-Za-z]{15},){15}$/.test(`${board},`);
    fc.assert(
      fc.property(fc.array(anyMove, { maxLength: 3 }), (moves) => isSound(replay(moves, 15))),
      SEEDED,
    );
  });
});

describe('what leaves the page’s world', () => {
  const record = (turn_type, current_move_user_id) => ({
    turn_type,
    current_move_user_id,
    moves: [{ ...CAT, user_id: 7, data: { scores: { 7: 10, 8: 0 } } }],
  });

  test.each([
    ['YourTurn', 8, [0, 10], 'me'],
    ['TheirTurn', 8, [10, 0], 'opponent'],
    ['GameOver', 8, undefined, undefined],
    ['YourTurn', 9, undefined, 'me'],
  ])('on %s with %i to move, the scores are %o', (turnType, mover, scores, turn) => {
    expect(summariseGame({ data: record(turnType, mover) })).toEqual({ moves: [CAT], scores, turn });
  });

  test('a finished game has no turn', () => {
    const [game] = parseGames(JSON.stringify([summariseGame({ ...record('YourTurn', 7), is_over: true })]));
    expect(game).toEqual({ moves: [CAT], scores: [10, 0], isOver: true });
  });

  test('a game with only a text form is read, and its seed stays behind', () => {
    const game = { toJSON: () => JSON.stringify({ data: { ...record('YourTurn', 7), random_seed: 424242 } }) };
    expect(summariseGame(game)).toEqual({ moves: [CAT], scores: [10, 0], turn: 'me' });
  });

  test('the tiles of a swap stay behind', () => {
    expect(summariseGame({ moves: [move(101, 0, 0, 0, '5,6,')] }).moves[0].text).toBeNull();
  });

  test('any answer parses to well-formed games or none', () => {
    const nearlyGame = fc.record(
      { moves: fc.array(fc.oneof(fc.constant(CAT), fc.jsonValue())), scores: fc.jsonValue() },
      { requiredKeys: ['moves'] },
    );
    const answer = fc.oneof(
      fc.string(),
      fc.json(),
      fc.array(nearlyGame).map((games) => JSON.stringify(games)),
    );
    const isSound = ({ moves, scores = [0, 0] }) => moves.every(({ text }) => text === CAT.text) && scores.length === 2;
    fc.assert(
      fc.property(answer, (text) => parseGames(text).every(isSound)),
      SEEDED,
    );
  });
});

describe('matching the screen', () => {
  const game = { moves: [CAT], scores: [10, 0] };

  test('supplies blanks and scores, and settles an unsure letter', () => {
    const screen = readingOf(across(7, 7, 'GAT'), 'RETAINS', { unsure: [{ row: 7, col: 7 }] });
    expect(matchScreen([{ moves: [] }, game], screen, null)).toEqual(
      readingOf(across(7, 7, 'CaT'), 'RETAINS', { scores: [10, 0] }),
    );
  });

  test.each([
    ['a clear letter differs', 'BAT'],
    ['the record is ahead', 'CA'],
    ['the record is behind', 'CATS'],
  ])('is not used where %s', (_name, word) => {
    expect(matchScreen([game], readingOf(across(7, 7, word), 'RETAINS'), null)).toBeUndefined();
  });

  test('marks a clear letter that the nearest game has otherwise, unless most letters differ', () => {
    const unsureOf = (word) => checkAgainstNearestGame([game], readingOf(across(7, 7, word), 'RETAINS')).unsure;
    expect(['BAT', 'DOG', 'BATS'].map(unsureOf)).toEqual([[{ row: 7, col: 7 }], [], []]);
  });

  test('tiles beyond the record are pending where they came from the rack', () => {
    const screen = readingOf(across(7, 7, 'CATS'), 'EQ');
    expect(matchScreen([game], screen, 'SEQ').pending).toEqual(across(7, 10, 'S'));
    expect(matchScreen([game], screen, 'EQ')).toBeUndefined();
  });

  test('with an empty bag, tiles beyond the record do not make a short rack whole', () => {
    const ids = [...tilesById(15).keys()].slice(2, 92);
    const moves = range(6).map((row) => move(0, row + 2, 14, row + 2, `${ids.slice(15 * row, 15 * row + 15)},`));
    const recorded = tilesOn(replay(moves, 15));
    const match = (tiles) =>
      matchScreen(
        [{ moves: moves.slice(0, tiles.length / 15) }],
        readingOf([...tiles, ...across(8, 0, 'OS')], 'ADIOU'),
        'ADIOU',
      );
    expect(match(recorded.slice(0, 30)).pending).toHaveLength(2);
    expect(match(recorded)).toBeUndefined();
  });

  test('gives the turn and the end only where all matching games agree', () => {
    const screen = readingOf(across(7, 7, 'CAT'), 'RETAINS');
    const running = { ...game, turn: 'me', isOver: false };
    expect(matchScreen([running], screen, null)).toMatchObject({ turn: 'me', isOver: false });
    const { turn, isOver } = matchScreen([running, { ...game, isOver: true }], screen, null);
    expect([turn, isOver]).toEqual([undefined, undefined]);
    expect(matchScreen([{ moves: [], isOver: true }], readingOf([], 'RETAINS'), null)).not.toHaveProperty('isOver');
  });

  test('two games with one board give no scores', () => {
    const screen = readingOf(across(7, 7, 'CAT'), 'RETAINS');
    expect(matchScreen([game, { ...game, scores: [0, 10] }], screen, null)).not.toHaveProperty('scores');
  });
});
