import { describe, expect, test } from 'vitest';
import { describeSummary } from '@/components/games/wording';
import { emptyBoard, withTiles } from '@/game/board';
import { formatAction } from '@/game/move';
import { withPoints } from '@/game/record';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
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
    expect(new TestSession().show({ ...opened, turn: 'me', isCentrePlain: true }).standing.scores).toEqual([0, 14]);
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

describe('a worked-out score is unknown', () => {
  const torah = { board: boardOfPlays(across(7, 3, 'TORAH')), rack: 'AELOSUU' };
  const wentOn = { board: withTiles(torah.board, down(8, 3, 'OUSLE')), rack: 'ADGINUV' };

  test('where it rests on a premium that was never seen bare, whatever its mirror images are', () => {
    const premiums = WWF_LAYOUTS.classic.with(0, 'T.............T').with(14, 'T.............T');
    expect(new TestSession().show({ ...torah, premiums, turn: 'me', isCentrePlain: true }).standing.scores).toBeNull();
    const session = new TestSession();
    session.show({ board: emptyBoard(15), rack: torah.rack, premiums });
    expect(session.show({ ...torah, premiums }).standing.scores).toEqual([0, 14]);
  });

  test('where the centre was never seen bare, and the opening is told only if the page’s scores agree with it', () => {
    expect(new TestSession().show({ ...torah, turn: 'me' }).standing.scores).toBeNull();
    const openingBy = (scores) => {
      const session = new TestSession();
      session.show({ ...torah, scores });
      return session.record.entries;
    };
    expect([openingBy([0, 14]), openingBy([0, 28])]).toMatchObject([[{ by: 'opponent' }], [{ kind: 'gap' }]]);
  });

  test.each([{ assumedLayout: true }, { blanksUnknown: true }])('with %o, where no play of theirs is told', (doubt) => {
    const session = new TestSession();
    session.show({ ...MIDGAME, ...doubt });
    session.send({ type: 'scoresTyped', scores: [100, 90] });
    const { standing, position, doubt: reason } = session.show({ ...afterMine, ...doubt });
    expect([standing.scores, position.scores, reason]).toEqual([null, undefined, expect.any(String)]);
    session.show({ ...afterBoth, ...doubt, scores: [157, 95] });
    expect(session.record.entries.slice(1)).toMatchObject([
      { by: 'me', scores: null },
      { kind: 'gap', scores: [157, 95] },
    ]);
  });

  test('where nobody said whose turn it was at the first word, since a pass may have followed it', () => {
    const session = new TestSession();
    session.show(torah);
    expect(session.show(wentOn)).toMatchObject({
      standing: { scores: null },
      lastMove: { action: { tiles: down(8, 3, 'OUSLE') } },
    });
  });

  test('where an empty board may be another game’s', () => {
    const session = new TestSession();
    session.paste({ board: emptyBoard(15), rack: 'WESIOLF' });
    const chef = session.paste({ board: boardOfPlays(across(7, 4, 'CHEF')), rack: 'OWZSIML', turn: 'me' });
    expect([chef.standing.scores, chef.lastMove, session.record.entries]).toMatchObject([
      null,
      null,
      [{ kind: 'gap' }],
    ]);
  });
});

describe('passes and the result', () => {
  const turnsTold = (session) => session.record.entries.slice(1).map(({ by, action }) => `${by} ${action.kind}`);
  function afterTurns(...seen) {
    const session = new TestSession();
    session.show({ ...MIDGAME, scores: [100, 90], turn: 'me' });
    for (const [position, turn, ms] of seen) session.show({ ...position, turn }, ms);
    return session;
  }

  test('each pass that the page shows is a turn', () => {
    const session = afterTurns([afterMine, 'opponent'], [afterMine, 'me'], [afterMine, 'opponent']);
    expect(turnsTold(session)).toEqual(['me play', 'opponent pass', 'me pass']);
    expect(session.show({ ...afterMine, isOver: true }).standing).toMatchObject({ isOver: true, scores: [158, 90] });
    expect(turnsTold(session)).toEqual(['me play', 'opponent pass', 'me pass']);
  });

  test.each([
    ['after', [afterMine, 'me'], [afterMine, 'opponent', 3000]],
    ['before', [MIDGAME, 'opponent'], [afterMine, 'opponent', 200]],
  ])('a turn that changes hands %s the board does is no pass', (_, ...seen) => {
    expect(turnsTold(afterTurns(...seen))).toEqual(['me play']);
  });

  test('a header that lags, and is followed by a quick reply, makes no pass', () => {
    const session = afterTurns([afterMine, 'me'], [afterMine, 'opponent', 400], [afterBoth, 'me', 500]);
    expect(turnsTold(session)).toEqual(['me play', 'opponent play']);
  });

  test('passes count where the page says nothing but that they were made', () => {
    const session = afterTurns([afterBoth, undefined], [afterBoth, 'opponent'], [afterBoth, 'me']);
    expect(turnsTold(session)).toEqual(['me play', 'opponent play', 'me pass', 'opponent pass']);
  });

  test('a header that changes as the player leaves for another game is no pass', () => {
    const session = afterTurns(
      [afterMine, 'opponent'],
      [afterMine, 'me'],
      [ENDGAME, 'me', 200],
      [afterMine, 'opponent'],
    );
    expect(turnsTold(session)).toEqual(['me play']);
  });

  test('the player can set a result, and take it back', () => {
    const session = atMidgame([80, 120]);
    session.send({ type: 'resultStated', result: 'win' });
    expect(describeSummary(session.restarted().state.games[0].summary)).toBe('You won, 80 to 120');
    expect(session.show(MIDGAME).standing.isOver).toBe(true);
    expect(session.send({ type: 'resultStated', result: undefined }).standing.isOver).toBe(false);
  });

  test('scores that the page shows before it has counted the racks left give no result', () => {
    const session = new TestSession();
    const states = selfPlayGame(standard.playable, 2, { size: 11 });
    for (const { board, rack } of states.slice(0, -1)) session.show({ board, rack });
    const [{ scores, turn }, end] = states.slice(-2);
    const unsettled = withPoints(scores, turn, end.play.score);
    expect(unsettled).not.toEqual(end.scores);
    expect(session.show({ board: end.board, rack: end.rack, scores: unsettled, turn: 'me' }).standing.scores).toEqual(
      end.scores,
    );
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
