import { describe, expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { formatAction } from '@/game/move';
import { selfPlayGame } from '@/scripts/bench/self-play-games';
import { ratingByAdvice, ratingByEngine, withAdvice } from '@/session/games/rating';
import { ENDGAME, MIDGAME } from '@/tests/support/boards';
import { standard } from '@/tests/support/positions';
import { across, boardOfPlays, down, TestSession } from '@/tests/support/test-session';

const HAZE = down(0, 11, 'HAZE');
const REPLY = down(11, 12, 'GG');
const afterMine = { board: withTiles(MIDGAME.board, HAZE), rack: 'BCIIRSU' };
const afterBoth = { ...afterMine, board: withTiles(afterMine.board, REPLY) };

function atMidgame(scores = [100, 90]) {
  const session = new TestSession();
  session.show(MIDGAME);
  session.send({ type: 'scoresTyped', scores });
  return session;
}

describe('scores and the turn', () => {
  test.each([1, 2, 3])('a whole game seen move by move has its true scores, turns and result (seed %i)', (seed) => {
    const session = new TestSession();
    for (const { board, premiums, rack, scores, turn, play } of selfPlayGame(standard.playable, seed, {
      size: seed < 2 ? 15 : 11,
    })) {
      const last = session.situation.reading;
      if (play && turn === 'opponent') {
        const left = play.tiles.reduce(
          (tiles, { letter }) => tiles.replace(/[a-z]/.test(letter) ? '?' : letter, ''),
          last.rack,
        );
        session.show({ ...last, rack: left, pending: play.tiles });
      }
      const { standing } = session.show({ board, premiums, rack: rack || null });
      expect(standing).toMatchObject({ scores, isOver: turn === null, ...(play && { turn }) });
    }
    expect(session.record).toMatchObject({ isOver: true, finalScores: session.situation.standing.scores });
    expect(session.record.entries.every(({ kind }) => kind === 'turn')).toBe(true);
  });

  test('a first sight claims nothing, unless the turn is known and only one word is down', () => {
    const opened = { board: boardOfPlays(across(7, 3, 'TORAH')), rack: 'AELOSUU' };
    expect(new TestSession().show(opened).standing).toMatchObject({ scores: null, turn: null });
    expect(new TestSession().show({ ...opened, turn: 'me' }).standing.scores).toEqual([0, 14]);
    expect(new TestSession().show({ ...MIDGAME, turn: 'me' }).standing.scores).toBeNull();
  });

  test('typed scores are counted on, through the wait for the reply', () => {
    const session = atMidgame();
    expect(session.show(afterMine).standing).toMatchObject({
      scores: [158, 90],
      scoreSource: 'deduced',
      turn: 'opponent',
    });
    expect(session.show(afterBoth)).toMatchObject({ standing: { turn: 'me' }, lastMove: { action: { tiles: HAZE } } });
    expect(session.situation.standing).toEqual(atMidgame().show(afterBoth).standing);
  });

  test('unseen turns make the scores unknown and leave a gap, and read scores start the count again', () => {
    const session = atMidgame();
    const board = withTiles(afterBoth.board, [...across(0, 12, 'IS'), ...down(8, 5, 'OB')]);
    expect(session.show({ board, rack: 'CDIMRUY' })).toMatchObject({ standing: { scores: null }, lastMove: null });
    expect(session.show({ board, rack: 'CDIMRUY', scores: [170, 120] }).standing).toMatchObject({
      scores: [170, 120],
      scoreSource: 'read',
    });
    expect(session.record.entries.map(({ kind }) => kind)).toEqual(['gap', 'gap']);
  });

  test('where the last S may be either player’s, the scores are unknown unless it was seen laid', () => {
    const start = { board: emptyBoard(15), rack: 'ACDEIST' };
    const later = { board: boardOfPlays(across(7, 7, 'CATS')), rack: 'DEIOPRS', turn: 'me' };
    const session = new TestSession();
    session.show(start);
    expect(session.show(later).standing.scores).toBeNull();

    const watched = new TestSession();
    watched.show(start);
    watched.show({ ...start, rack: 'DEI', pending: across(7, 7, 'CATS') });
    expect(watched.show({ ...later, turn: undefined }).standing).toMatchObject({ scores: [7, 0], turn: 'opponent' });
  });

  test('the dictionary tells two splits apart, but a word that it lacks alone stops nothing', () => {
    const scoresAfter = (rack, word, later) => {
      const session = new TestSession();
      session.show({ board: emptyBoard(15), rack });
      return session.show({ board: boardOfPlays(across(7, 7, word)), rack: later, turn: 'me' }).standing.scores;
    };
    // CATN and IP would fit the racks too.
    expect(scoresAfter('ACDENOT', 'CATNIP', 'DELNORU')).toEqual([6, 26]);
    expect(scoresAfter('DEEOTUY', 'YEET', 'ABDGORU')).toEqual([6, 0]);
  });

  test('a swap is the player’s turn, and scores nothing', () => {
    const session = atMidgame();
    expect(session.show({ ...MIDGAME, rack: 'AEHILRS' })).toMatchObject({
      standing: { scores: [100, 90], turn: 'opponent' },
      lastMove: { action: { kind: 'swap', tiles: 'UZ' } },
    });
    expect(session.send({ type: 'turnStated', turn: 'me' }).standing).toMatchObject({ scores: [100, 90], turn: 'me' });
  });

  test.each([
    ['rack', { ...MIDGAME, rack: afterMine.rack }],
    ['board', { ...afterMine, rack: MIDGAME.rack }],
    ['short rack', { ...afterMine, rack: 'RSU' }],
  ])('a moment when only the %s has changed leaves no trace', (_, halfway) => {
    const [session, plain] = [atMidgame(), atMidgame()];
    session.show(halfway);
    expect(session.show(afterMine, 300).standing).toEqual(plain.show(afterMine).standing);
    expect(session.record).toEqual(plain.record);
  });

  test('a header that lags behind the board is not believed', () => {
    const session = new TestSession();
    session.show({ ...MIDGAME, scores: [100, 90] });
    expect(session.show({ ...afterMine, scores: [100, 90] }).standing.scores).toEqual([158, 90]);
  });

  test('tiles left that the board and rack do not give make the reading suspect', () => {
    expect(new TestSession().show({ ...MIDGAME, tilesLeft: 69 }).doubt).toBeUndefined();
    expect(new TestSession().show({ ...MIDGAME, tilesLeft: 68 })).toMatchObject({
      miscount: { shown: 68, counted: 69 },
      doubt: expect.stringContaining('tiles left'),
    });
  });
});

describe('with an empty bag, where laid tiles look played', () => {
  const laid = (letters, rack, rest) => ({ board: withTiles(ENDGAME.board, across(13, 10, letters)), rack, ...rest });

  test('tiles that are laid one by one, or taken back, are one play or none', () => {
    const session = new TestSession();
    const start = session.show(ENDGAME);
    session.show(laid('A', 'ADIOUW'), 1000);
    expect(session.show(laid('AW', 'ADIOU'), 1000).lastMove.action.tiles).toHaveLength(2);
    expect(session.show(ENDGAME, 1000)).toEqual(start);
    expect(session.game.positions).toHaveLength(1);
  });

  test('scores that move a moment after the tiles show that they were submitted', () => {
    const session = new TestSession();
    session.show({ ...ENDGAME, scores: [300, 310] });
    session.show(laid('AW', 'ADIOU'));
    expect(session.game.positions[1].mayBeUnsubmitted).toBe(true);
    session.show(laid('AW', 'ADIOU', { scores: [312, 310] }));
    expect(session.game.positions[1]).toMatchObject({ mayBeUnsubmitted: false, readScores: [312, 310] });
  });

  test('scores that have not moved show that the tiles are not submitted', () => {
    const session = new TestSession();
    const { position } = session.show({ ...ENDGAME, scores: [300, 310] });
    expect(session.show(laid('AW', 'ADIOU', { scores: [300, 310] }))).toMatchObject({
      position,
      unsubmitted: across(13, 10, 'AW'),
    });
  });
});

describe('the rating of a move', () => {
  const [fit, dime, fet] = [20, 29, 22].map((score, row) => ({ kind: 'play', tiles: across(row, 0, 'AB'), score }));
  const values = [dime, fet, fit].map((action, place) => ({
    move: formatAction(action),
    value: 10 - 3 * place,
    exact: false,
  }));
  const advice = withAdvice(
    { ranking: 'equity', firstMoves: [formatAction(fit), 'swap QUV'] },
    { ranking: 'equity', firstMoves: [formatAction(dime)], analysis: { best: dime, bestEquity: 31, values } },
  );

  test('whatever has stood first is no miss, even where look-ahead later preferred another', () => {
    for (const action of [fit, dime, { kind: 'swap', tiles: 'QV' }])
      expect(ratingByAdvice(advice, action).loss).toBe(0);
  });

  test('any other move is held against the one that the player saw first in the end', () => {
    expect(ratingByAdvice(advice, fet)).toMatchObject({ best: dime, loss: 3 });
    expect(ratingByAdvice(advice, { kind: 'pass' })).toBeNull();
    const result = { ranking: 'equity', best: fit, loss: 32, exact: false, value: 1, unknownWords: [] };
    expect(ratingByEngine(advice, result, false)).toMatchObject({ best: dime, loss: 30 });
  });
});
