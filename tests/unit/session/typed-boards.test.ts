import { describe, expect, test } from 'vitest';
import { withTiles } from '@/game/board';
import { WWF } from '@/game/rule-sets/wwf';
import { tileSetFor } from '@/game/rules';
import { exploringOf } from '@/session/explore/exploring';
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

  test.each([
    ['goes on from the page’s game', next],
    ['differs from the page’s by a slip', { ...now, board: withTiles(now.board, across(7, 8, 'A')) }],
  ])('that %s is only explored', (_, typed) => {
    const session = gameUnderWay();
    const { games } = session.state;
    expect(session.paste(typed, 'typed')).toMatchObject({ reading: now, standing: { scores: [100, 90] } });
    expect(exploringOf(session.state).typed).toMatchObject(typed);
    expect(session.state.games).toBe(games);
  });

  const slips = [
    ['a wrong letter', { ...next, board: withTiles(next.board, across(7, 8, 'A')) }],
    ['a wrong letter in the last word', { ...next, board: withTiles(next.board, across(11, 9, 'T')) }],
    ['a letter left out', { ...next, board: withTiles(next.board, down(10, 11, '.')) }],
    ['a letter too many', { ...next, board: withTiles(next.board, across(7, 12, 'S')) }],
    ['a wrong rack', { ...next, rack: 'RNILMBV' }],
    ['no rack', { ...next, rack: '' }],
  ];
  test.each(slips)('with %s is mended by typing it again', (_, slip) => {
    const [session, clean] = [new TestSession(), new TestSession()];
    for (const seen of [slip, next]) session.paste(seen, 'typed');
    clean.paste(next, 'typed');
    expect([session.restarted().state.games.length, session.record]).toEqual([1, clean.record]);
    expect(session.situation.position).toEqual(clean.situation.position);
  });

  test('with a slip in its last turn is mended, and keeps the turns before', () => {
    const [session, clean] = [new TestSession(), new TestSession()];
    for (const seen of [now, slips[1][1], next]) session.paste(seen, 'typed');
    for (const seen of [now, next]) clean.paste(seen, 'typed');
    expect([session.state.games.length, session.record]).toEqual([1, clean.record]);
  });

  test('with no rack gives no position until the rack is typed', () => {
    const session = new TestSession();
    expect(session.paste({ ...now, rack: '' }, 'typed')).toMatchObject({ position: null, reading: { rack: null } });
    expect(session.send({ type: 'rackCorrected', tiles: now.rack }).position.board).toEqual(now.board);
  });

  test('that the game does reach stays in it', () => {
    const session = gameUnderWay();
    const { gameId } = session.situation;
    session.paste(next, 'typed');
    session.show(next);
    expect(session.show(idea).gameId).not.toBe(gameId);
    expect(session.show(next)).toMatchObject({ gameId, standing: { scores: [106, 90] } });
  });

  test('keeps the corrections that the page’s board still needs', () => {
    const session = gameUnderWay();
    session.type(7, 8, 'A');
    const { gameId, reading } = session.send({ type: 'rackCorrected', tiles: now.rack });
    session.paste(reading, 'typed');
    expect(session.send(BACK_TO_THE_GAME)).toMatchObject({ gameId, reading: { board: reading.board } });
  });
});

describe('with an empty bag and no rack to be seen', () => {
  const letters = Object.entries(tileSetFor(WWF, 15)).flatMap(([tile, count]) =>
    Array(count).fill(tile.replace('?', 'e')),
  );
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
