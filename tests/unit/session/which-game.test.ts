import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { selfPlayGame } from '@/scripts/bench/self-play-games';
import { turnChoicesOf } from '@/session/notes';
import { MIDGAME } from '@/tests/support/boards';
import { standard } from '@/tests/support/positions';
import { across, boardOfPlays, down, TestSession } from '@/tests/support/test-session';
import { seededRandom } from '@/utils/random';

const TORAH = across(7, 3, 'TORAH');
const opened = { board: boardOfPlays(TORAH), rack: 'AELOSUU' };
const wentOn = { board: boardOfPlays(TORAH, down(8, 3, 'OUSLE'), across(12, 4, 'BB')), rack: 'ADGINUV' };

describe('which game a position belongs to', () => {
  test('interleaved games stay whole and apart, with a third of the turns unseen', () => {
    const random = seededRandom(5);
    const games = [0, 1, 2, 3, 4, 5].map((seed) =>
      selfPlayGame(standard.playable, seed, { size: seed < 4 ? 15 : 11 }).slice(2),
    );
    const session = new TestSession();
    const ids = games.map(() => new Set());
    for (let turn = 0; turn < 8; turn++) {
      for (const [index, states] of games.entries()) {
        const { board, premiums, rack } = states[turn];
        if (random() > 1 / 3) ids[index].add(session.show({ board, premiums, rack }).gameId);
      }
    }
    expect(ids.map(({ size }) => size)).toEqual([1, 1, 1, 1, 1, 1]);
    expect(new Set(ids.flatMap((set) => [...set])).size).toBe(6);
  });

  test('two games that open with the same word are told apart by their racks', () => {
    const session = new TestSession();
    const first = session.show(opened).gameId;
    const twin = session.show({ ...opened, rack: 'BCDIINY' }).gameId;
    expect(twin).not.toBe(first);
    expect(session.show(wentOn).gameId).toBe(first);
    expect(session.show({ board: boardOfPlays(TORAH, down(8, 7, 'ID')), rack: 'BCEINPY' }).gameId).toBe(twin);
  });

  test('a correction does not follow the player into a game with the same word and nearly the same rack', () => {
    const session = new TestSession();
    const quit = { board: boardOfPlays(across(7, 7, 'QUIT')), rack: 'AELORSN' };
    session.show(quit);
    const { gameId } = session.type(7, 10, 'Z');
    const other = session.show({ ...quit, rack: 'AELORSD' });
    expect([other.gameId === gameId, other.reading.board, other.lastMove]).toEqual([false, quit.board, null]);
    expect(session.show(quit).reading.board[7]).toContain('QUIZ');
  });

  test.each([
    ['one word', opened],
    ['two words', { board: boardOfPlays(TORAH, down(8, 3, 'OUSLE')), rack: wentOn.rack }],
  ])('a screenshot of %s that is picked after a later one is the same game', (_, earlier) => {
    const [session, inOrder] = [new TestSession(), new TestSession()];
    const { gameId } = session.paste(wentOn);
    expect(session.paste(earlier)).toMatchObject({ gameId, reading: { board: earlier.board } });
    for (const seen of [earlier, wentOn]) inOrder.paste(seen);
    expect([session.restarted().state.games.length, session.record]).toEqual([1, inOrder.record]);
  });

  test('a position that two games can claim alike belongs to neither', () => {
    const session = new TestSession();
    const ids = ['AELOSUU', 'BCDIINY'].map((rack) => session.show({ ...opened, rack }).gameId);
    expect(ids).not.toContain(session.show({ board: boardOfPlays(TORAH, down(8, 7, 'EM')), rack: 'FGJKPRT' }).gameId);
  });

  test('another layout, or a tile that has gone, is another game', () => {
    const session = new TestSession();
    const board = withTiles(emptyBoard(11), across(5, 5, 'CAT'));
    const fast = session.show({ board, rack: 'AELOSUD' }).gameId;
    expect(session.show({ board, rack: 'AELOSUD', premiums: WWF_LAYOUTS.solo }).gameId).not.toBe(fast);
    const whole = session.show(MIDGAME).gameId;
    expect(session.show({ ...MIDGAME, board: withTiles(MIDGAME.board, across(3, 10, '.')) }).gameId).not.toBe(whole);
  });

  test('an empty board is not the game that once started from the same rack', () => {
    const session = new TestSession();
    session.show({ board: emptyBoard(15), rack: 'AHORTUU' });
    const game = session.show({ ...opened }).gameId;
    expect(session.record.entries).toMatchObject([{ by: 'me', rack: 'AHORTUU' }]);
    expect(session.show({ board: emptyBoard(15), rack: 'AHORTUU' }).gameId).not.toBe(game);
  });

  test('an older screenshot is the same game, and loses it no later turn', () => {
    const session = new TestSession();
    const { gameId } = session.paste({ ...opened, scores: [0, 14] });
    session.paste(wentOn);
    expect(session.paste(opened)).toMatchObject({ gameId, standing: { scores: [0, 14] } });
    expect(session.game.board).toEqual(wentOn.board);
  });

  test.each([
    ['a wrong letter', across(9, 3, 'V'), { row: 9, col: 3 }],
    ['a wrong older letter', across(7, 4, 'Q'), { row: 7, col: 4 }],
    ['a missed tile', across(12, 5, '.'), { row: 12, col: 5 }],
    ['a tile that is not there', across(12, 6, 'I'), { row: 12, col: 6 }],
  ])('an unsure square with %s neither splits a game nor spoils its record', (_, misread, square) => {
    const later = { board: withTiles(wentOn.board, down(8, 7, 'AND')), rack: 'EGIRUVW' };
    const [clean, session] = [new TestSession(), new TestSession()];
    const first = { ...opened, scores: [0, 14] };
    for (const seen of [first, wentOn, later]) clean.show(seen);
    const { gameId } = session.show(first);
    const unsure = session.show({ ...wentOn, board: withTiles(wentOn.board, misread), unsure: [square] });
    expect(unsure.gameId).toBe(gameId);
    expect([null, clean.record.entries[2].scores]).toContainEqual(unsure.standing.scores);
    expect(session.show(later).gameId).toBe(gameId);
    expect(session.record).toEqual(clean.record);
  });

  test('a misreading that started a game of its own joins its game once it is corrected', () => {
    const session = new TestSession();
    const { gameId } = session.show({ ...opened, scores: [0, 14] });
    const stray = session.show({ ...wentOn, board: withTiles(wentOn.board, across(7, 4, 'Q')) }).gameId;
    expect(session.type(7, 4, 'O')).toMatchObject({ gameId, standing: { scores: expect.any(Array) } });
    expect([session.state.mergedId, session.state.games.length]).toEqual([stray, 1]);
  });

  test('no reading, however misshapen, and no correction breaks the session or what it stores', () => {
    const square = fc.record({ row: fc.integer({ min: 5, max: 15 }), col: fc.integer({ min: 2, max: 9 }) });
    const board = fc.constantFrom(emptyBoard(15), emptyBoard(11), opened.board, wentOn.board, opened.board.slice(2));
    const rack = fc.constantFrom(null, '', 'AELOSUU', 'ADGINUV', 'AEL', '????????');
    const seen = fc.record({ board, rack, unsure: fc.array(square, { maxLength: 2 }) });
    const typed = fc.tuple(fc.integer({ min: 6, max: 10 }), fc.integer({ min: 2, max: 8 }), fc.constantFrom(...'.Ss'));
    const step = fc.oneof(
      seen.map((one) => (session) => session.show(one, 500)),
      seen.map((one) => (session) => session.paste(one, 'typed')),
      typed.map((keys) => (session) => session.type(...keys)),
      fc.constant((session) => session.send({ type: 'correctionUndone' })),
      fc.constant((session) => session.send({ type: 'rackCorrected', tiles: 'AELOSUU' })),
    );
    const property = fc.property(fc.array(step, { minLength: 4, maxLength: 12 }), (steps) => {
      const session = new TestSession();
      for (const take of steps) take(session);
      expect(session.restarted().state.games.length).toBeLessThanOrEqual(steps.length);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('what belongs to one game', () => {
  test('nothing carries to another game, and all is there on return, after a restart too', () => {
    let session = new TestSession();
    const pinned = { kind: 'play', tiles: across(3, 11, 'AZA'), score: 30 };
    session.show(MIDGAME);
    session.type(8, 8, 'Z');
    session.send({ type: 'unusualTilesAccepted' });
    session.send({ type: 'scoresTyped', scores: [50, 60] });
    session.send({ type: 'hintsRevealed', count: 2 });
    const left = session.send({ type: 'playPinned', action: pinned });
    expect(left.position).toMatchObject({ scores: [50, 60], unusualTiles: true });

    const other = session.show(opened);
    expect(other).toMatchObject({
      reading: { board: opened.board },
      hasCorrections: false,
      standing: { scores: null },
    });
    expect(turnChoicesOf(session.state)).toEqual({ hintsRevealed: 0, pinned: null });

    session = session.restarted();
    expect(session.show(MIDGAME)).toEqual(left);
    expect(turnChoicesOf(session.state)).toMatchObject({ hintsRevealed: 2, pinned });
  });

  test('a game that was said to be over goes on when the page says so', () => {
    const session = new TestSession();
    expect(session.show({ ...MIDGAME, isOver: true }).standing.isOver).toBe(true);
    expect(session.show({ ...MIDGAME }).standing.isOver).toBe(true);
    expect(session.show({ ...MIDGAME, isOver: false }).standing.isOver).toBe(false);
    session.show({ ...MIDGAME, isOver: true });
    expect(session.show({ ...MIDGAME, turn: 'me' }).standing.isOver).toBe(false);
  });

  test('a correction follows its game from turn to turn, until a real tile takes its square', () => {
    const session = new TestSession();
    const { gameId } = session.show(MIDGAME);
    session.type(10, 14, 'S');
    const replied = withTiles(MIDGAME.board, across(3, 11, 'IG'));
    expect(session.show({ ...MIDGAME, board: replied }).reading.board[10]).toContain('TOKENS');
    const covered = session.show({ ...MIDGAME, board: withTiles(replied, across(10, 14, 'Y')) });
    expect(covered).toMatchObject({ gameId, hasCorrections: false });
  });

  test('a board typed from empty is not revived by the next empty one', () => {
    const session = new TestSession();
    session.paste({ board: emptyBoard(15), rack: '' }, 'typed');
    for (const { row, col, letter } of TORAH) session.type(row, col, letter);
    session.send({ type: 'rackCorrected', tiles: opened.rack });
    expect(session.situation.position).toMatchObject(opened);
    expect(session.paste({ board: emptyBoard(15), rack: '' }, 'typed').reading.board).toEqual(emptyBoard(15));
    expect(session.state.games.map(({ board }) => board)).toContainEqual(opened.board);
  });

  test('a screenshot stands in until the page shows another position, and is then set aside with a way back', () => {
    const session = new TestSession();
    session.show(opened);
    const pasted = session.paste(MIDGAME);
    expect(session.show({ ...opened, rack: 'UUSOLEA' })).toEqual(pasted);
    expect(session.show({ ...opened, rack: 'BCDIINY' }).isStandIn).toBe(false);
    const { gameId, ...source } = session.state.setAside;
    expect(session.send({ type: 'boardGiven', source, gameId })).toEqual(pasted);
  });

  test('a forgotten game on the screen is stored again only once it changes', () => {
    const session = new TestSession();
    const { gameId } = session.show(opened);
    session.send({ type: 'gamesChanged', stored: [], forgottenIds: [gameId] });
    session.send({ type: 'wordsChecked', gameId: session.game.id, words: { TORAH: true } });
    expect(session.show(opened).position).not.toBeNull();
    expect(session.game.revision).toBe(0);
    session.show(wentOn);
    expect(session.game.revision).toBeGreaterThan(0);
  });

  test('another tab’s correction shows at once, and is not written back', () => {
    const one = new TestSession();
    one.show(opened);
    const other = one.restarted();
    other.show(opened);
    other.type(7, 8, 'S');
    expect(one.send({ type: 'gamesRead', ids: [], games: [other.game] }).reading.board[7]).toContain('TORAHS');
    expect(one.game.revision).toBe(other.game.revision);
  });
});
