import { describe, expect, test } from 'vitest';
import { letterAt, tilesOn, withTiles } from '@/game/board';
import { toPosition } from '@/game/position';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { scorePlay } from '@/game/scorer';
import { Match, PLAYER } from '@/practice/play/match';
import { rankPlays } from '@/practice/play/solver';
import { tellingSuspect } from '@/session/blank-question';
import { blankSuspectsOf } from '@/session/doubt';
import { standard } from '@/tests/support/positions';
import { across, boardOfPlays, down, TestSession } from '@/tests/support/test-session';

describe('a picture that goes on from a remembered game', () => {
  const plays = [across(7, 7, 'ROAST'), down(8, 7, 'ODE')];
  const first = { board: boardOfPlays(...plays), rack: 'AEGINXZ' };
  const later = { board: boardOfPlays(...plays, down(8, 11, 'AX')), rack: 'EEGINUZ' };
  const misread = withTiles(later.board, across(7, 8, 'Q'));
  const [old, fresh] = [across(7, 8, 'O')[0], down(9, 11, 'X')[0]].map(({ row, col }) => ({ row, col }));

  test('has its old squares settled, and its new ones still marked', () => {
    const session = new TestSession();
    const { gameId } = session.paste(first);
    const after = session.paste({ ...later, board: misread, unsure: [old, fresh] });
    expect(after).toMatchObject({ gameId, reading: { board: later.board, unsure: [fresh] } });
    expect(session.restarted().send({ type: 'gameResumed', gameId }).reading).toMatchObject({
      board: later.board,
      unsure: [fresh],
    });
  });

  test('keeps the mark on a square that was never sure', () => {
    const session = new TestSession();
    session.paste({ ...first, unsure: [old] });
    expect(session.paste({ ...later, unsure: [old] }).reading.unsure).toEqual([old]);
  });

  test('keeps the mark once a confirmation is undone', () => {
    const session = new TestSession();
    session.paste({ ...first, unsure: [old] });
    session.paste({ ...later, unsure: [old] });
    expect(session.type(7, 8, 'O').reading.unsure).toEqual([]);
    expect(session.send({ type: 'correctionUndone' }).reading.unsure).toEqual([old]);
    expect(session.paste({ ...later, unsure: [old] }).reading.unsure).toEqual([old]);
  });

  test('is another game where a sure square differs', () => {
    const session = new TestSession();
    const { gameId } = session.paste(first);
    expect(session.paste({ ...later, board: misread }).gameId).not.toBe(gameId);
  });

  test('takes a premium that it does not show from the earlier one', () => {
    const session = new TestSession();
    session.paste(first);
    const premiums = withTiles(WWF_LAYOUTS.classic, across(0, 3, '?'));
    expect(session.paste({ ...later, premiums }).position.premiums).toEqual(WWF_LAYOUTS.classic);
  });
});

/** Pastes each of the player's turns with every blank as a capital. Gives the true blanks, and those that were found. */
function followWithoutValues(seed, hasScores) {
  const match = new Match({ seed, size: 11 });
  const session = new TestSession();
  const blanksOn = (board) => tilesOn(board).filter(({ letter }) => letter >= 'a');
  let counts = [0, 0];
  while (!match.isOver) {
    const { board, premiums, racks, scores, mover } = match;
    if (mover === PLAYER) {
      const seen = { board: board.map((row) => row.toUpperCase()), premiums, rack: racks[PLAYER], blanksUnknown: true };
      const { reading } = session.paste({ ...seen, turn: 'me', ...(hasScores && { scores: [...scores] }) });
      const [found, suspects] = [blanksOn(reading.board), blankSuspectsOf(reading)];
      expect(found.filter((tile) => letterAt(board, tile) !== tile.letter)).toEqual([]);
      const isOpen = ({ row, col }) => [...found, ...suspects].some((one) => one.row === row && one.col === col);
      expect(blanksOn(board).filter((tile) => !isOpen(tile))).toEqual([]);
      counts = [blanksOn(board).length, found.length];
    }
    const [top] = rankPlays(standard.playable, { board, premiums, rack: racks[mover] });
    match.take(top ? { kind: 'play', ...top } : { kind: 'pass' });
  }
  return counts;
}

test.each([
  ['the rack and the scores', true, 0.6],
  ['the rack alone', false, 0.25],
])('hidden blanks are found by %s, and none is found or cleared wrongly', (_, hasScores, leastShare) => {
  const games = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => followWithoutValues(seed, hasScores));
  const [played, found] = [0, 1].map((at) => games.reduce((total, counts) => total + counts[at], 0));
  expect(found / played).toBeGreaterThan(leastShare);
});

test('the player is asked only about a tile that would change the first play', () => {
  const position = toPosition({ board: boardOfPlays(across(7, 7, 'ZAP')), rack: 'EIOPSTU' });
  const rowOf = (tiles, more = 0) => {
    const { score } = scorePlay(position, tiles);
    return { suggestion: { action: { kind: 'play', tiles, score }, equity: score + more } };
  };
  const [zip, suspects] = [rowOf(down(8, 7, 'IP')), tilesOn(position.board)];
  const equityOf = ({ suggestion }) => suggestion.equity;
  const pie = (behind) => rowOf(down(8, 9, 'IE'), equityOf(zip) - equityOf(rowOf(down(8, 9, 'IE'))) - behind);
  expect(tellingSuspect(position, [zip, pie(2)], 'equity', suspects)).toMatchObject({ letter: 'Z' });
  expect(tellingSuspect(position, [zip, pie(9)], 'equity', suspects)).toBeUndefined();
});

test('of two Zs, the blank is the one that the record has not cleared', () => {
  const session = new TestSession();
  const [zap, are, zip] = [across(7, 7, 'ZAP'), down(8, 8, 'RE'), across(9, 7, 'Z')];
  session.paste({ board: boardOfPlays(zap, are), rack: 'AEINRST' });
  const unsure = [zap[0], zip[0]].map(({ row, col }) => ({ row, col }));
  const guessed = boardOfPlays(across(7, 7, 'zAP'), are, zip);
  const { position } = session.paste({ board: guessed, rack: 'AEINRST', unsure, blanksUnknown: true });
  expect(position.board).toEqual(boardOfPlays(zap, are, across(9, 7, 'z')));
});
