import { describe, expect, test } from 'vitest';
import { tileSetFor } from '@/game/rules';
import { across, boardOfPlays, down, TestSession } from '@/tests/support/test-session';

const PLAYS = [across(7, 7, 'HOUSE'), down(8, 7, 'ATED'), down(8, 11, 'ARN')];
const now = { board: boardOfPlays(...PLAYS), rack: 'RNIOGLM' };
const next = { board: boardOfPlays(...PLAYS, across(11, 8, 'OG')), rack: 'RNILMBC' };
const idea = { board: boardOfPlays(...PLAYS, across(11, 8, 'IM')), rack: 'RNOGLEE' };
const BACK_TO_THE_GAME = { type: 'boardGiven', source: null };

function gameUnderWay() {
  const session = new TestSession();
  session.show({ board: boardOfPlays(PLAYS[0]), rack: 'ATEDRNI' });
  session.show({ board: boardOfPlays(...PLAYS.slice(0, 2)), rack: now.rack });
  session.show(now);
  session.send({ type: 'scoresTyped', scores: [100, 90] });
  return session;
}

describe('a typed board', () => {
  test('that the game does not reach leaves no trace in it, after a restart too', () => {
    const session = gameUnderWay();
    session.paste(idea, 'typed');
    session.send(BACK_TO_THE_GAME);
    const untouched = gameUnderWay();
    const expected = untouched.show(next);
    expect(expected.standing.scores).toEqual([106, 90]);
    for (const one of [session.restarted(), session]) {
      expect(one.show(next)).toEqual(expected);
      expect([one.state.games.length, one.record]).toEqual([1, untouched.record]);
    }
  });

  test('that the game does reach stays in it', () => {
    const session = gameUnderWay();
    const { gameId } = session.paste(next, 'typed');
    session.show(next);
    expect(session.show(idea).gameId).not.toBe(gameId);
    expect(session.show(next)).toMatchObject({ gameId, standing: { scores: [106, 90] } });
  });

  test('keeps the corrections that the page’s board still needs', () => {
    const session = gameUnderWay();
    session.type(7, 8, 'A');
    const { gameId, reading } = session.send({ type: 'rackCorrected', tiles: now.rack });
    expect(session.paste(reading, 'typed')).toMatchObject({ gameId, hasCorrections: false });
    expect(session.send(BACK_TO_THE_GAME)).toMatchObject({ gameId, reading: { board: reading.board } });
  });
});

describe('with an empty bag and no rack to be seen', () => {
  const letters = Object.entries(tileSetFor(15)).flatMap(([tile, count]) => Array(count).fill(tile.replace('?', 'e')));
  for (const held of 'IINTSRAE') letters.splice(letters.indexOf(held), 1);
  const tiles = letters.map((letter, index) => ({ row: 1 + Math.floor(index / 14), col: index % 14, letter }));
  const after = { board: boardOfPlays(tiles, down(8, 0, 'TIN')), rack: null };

  test('a player whose rack was read has gone out', () => {
    const session = new TestSession();
    session.show({ board: boardOfPlays(tiles), rack: 'TIN' });
    expect(session.show(after).standing.isOver).toBe(true);
  });

  test('a player who had to type their rack is asked for it again', () => {
    const session = new TestSession();
    session.show({ board: boardOfPlays(tiles), rack: null });
    session.send({ type: 'rackCorrected', tiles: 'I' });
    expect(session.show(after)).toMatchObject({ reading: { rack: null }, standing: { isOver: false } });
  });
});
