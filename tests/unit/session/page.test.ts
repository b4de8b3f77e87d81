import { expect, test } from 'vitest';
import { tilesOn, withTiles } from '@/game/board';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { CAPTURE, originsInUse } from '@/session/page';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import { TestSession } from '@/tests/support/test-session';

const read = (rack) => ({
  state: 'read',
  reader: 'canvas',
  reading: { ...MIDGAME, rack, premiums: WWF_LAYOUTS.classic, pending: [], unsure: [], unsureRack: [] },
  attempts: [],
});
const [CHANGING, FAILED] = [{ state: 'changing' }, { state: 'failed', problem: { code: 'x', message: '' } }].map(
  (status) => ({ ...status, attempts: [] }),
);
const report = (session, ...statuses) =>
  session.send({ type: 'framesReported', frames: statuses.map((status, frameId) => ({ frameId, status })) });

test('a complete reading counts before a changing board, and that before a flawed reading', () => {
  const session = new TestSession();
  expect(report(session, CHANGING, read(null), read('AEHRSUZ')).position).toMatchObject(MIDGAME);
  expect(session.state.page).toMatchObject({ frameId: 2, needsCapture: false });
  expect(report(session, read(null), CHANGING)).toMatchObject({ isChanging: true, position: null, reading: MIDGAME });
});

test('tab capture counts only while no frame has the whole position', () => {
  const session = new TestSession();
  report(session, FAILED);
  session.send({ type: 'tabCaptured', status: read('AEHRSUZ') });
  expect(session.state.page).toMatchObject({ frameId: CAPTURE, needsCapture: true });
  expect(report(session, read('ABCDEGI')).position.rack).toBe('ABCDEGI');
});

test('a frame without readers is named only after it has had time to load them', () => {
  const session = new TestSession();
  const stateAt = (now, closed = { origin: 'https://game.test:8443' }) => {
    session.send({ type: 'framesChecked', closed, now });
    return session.state.page.status.state;
  };
  expect([stateAt(0), stateAt(2000), stateAt(3000)]).toEqual(['none', 'none', 'failed']);
  expect(originsInUse(session.state.page, 'https://top.test')).toEqual(['https://game.test', 'https://top.test']);
  expect(stateAt(4000, null)).toBe('none');
});

test('the panel opens by itself once, and the toolbar icon hides it only while it reads a whole position', () => {
  const session = new TestSession();
  const click = (isCollapsed = false) => {
    session.send({ type: 'toolbarClicked', isCollapsed });
    return session.state.panel.isShown;
  };
  expect(session.state.panel.isShown).toBeNull();
  report(session, read(null));
  expect([session.state.panel.isShown, click(), click()]).toEqual([true, true, false]);
  report(session, read('AEHRSUZ'));
  expect([session.state.panel.isShown, click(), click(true), click()]).toEqual([false, true, true, false]);
});

test('on another site the panel opens by itself only for Words with Friends', () => {
  const session = new TestSession();
  const isShownFor = (verdict) => {
    report(session, { ...read(''), reading: { ...read('AEHRSUZ').reading, ...verdict } });
    return session.state.panel.isShown;
  };
  session.send({ type: 'otherSiteEntered' });
  const verdicts = [{ rules: 'scrabble' }, { otherGame: 'values' }, {}, { rules: 'wordfeud' }];
  expect(verdicts.map(isShownFor)).toEqual([null, null, true, null]);
  session.send({ type: 'toolbarClicked', isCollapsed: false });
  expect(isShownFor({ rules: 'scrabble' })).toBe(true);
});

test('capture and a frame that sees only the board check each other', () => {
  const session = new TestSession();
  const inFrame = read(null);
  const [{ row, col, letter }] = tilesOn(MIDGAME.board);
  const board = withTiles(MIDGAME.board, [{ row, col, letter: letter === 'E' ? 'A' : 'E' }]);
  report(session, { ...inFrame, reading: { ...inFrame.reading, board } });
  expect(session.send({ type: 'tabCaptured', status: read('AEHRSUZ') }).reading).toMatchObject({
    board: MIDGAME.board,
    unsure: [{ row, col }],
  });
});

test('overruling the look of another game holds for that game alone', () => {
  const session = new TestSession();
  const other = (board) => ({ ...read(''), reading: { ...read('AEHRSUZ').reading, board, otherGame: 'values' } });
  expect(report(session, other(MIDGAME.board))).toMatchObject({ isGameUnknown: true, position: null });
  expect(session.state.games.map(({ revision }) => revision)).toEqual([0]);
  expect(session.send({ type: 'rulesChosen', rules: 'wwf' }).position).toMatchObject(MIDGAME);
  expect(report(session, other(boardWith('JOY'))).position).toBeNull();
  expect(report(session, other(MIDGAME.board)).position).toMatchObject(MIDGAME);
});
