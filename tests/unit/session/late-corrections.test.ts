import { expect, test } from 'vitest';
import { withTiles } from '@/game/board';
import { formatAction } from '@/game/move';
import { checkPosition } from '@/game/position';
import { selfPlayGame } from '@/scripts/bench/self-play-games';
import { standard } from '@/tests/support/positions';
import { TestSession } from '@/tests/support/test-session';

const states = selfPlayGame(standard.playable, 4).slice(0, 9);
const ownTurns = states.filter(({ turn }) => turn === 'me').map(({ board, rack }) => ({ board, rack, turn: 'me' }));
const [early, last] = [ownTurns.slice(0, -1), ownTurns.at(-1)];

function sessionAfter(turns) {
  const session = new TestSession();
  for (const seen of turns) session.show(seen);
  return session;
}
const { record } = sessionAfter(ownTurns);

test.each([
  ['typed back', (session, { row, col, letter }) => session.type(row, col, letter)],
  ['restored by undoing the corrections', (session) => session.send({ type: 'correctionUndone' })],
])('any tile that is deleted, and %s a turn later, is in its own turn again', (_, restore) => {
  expect(record.entries.at(-1).scores).toEqual(states.at(-1).scores);
  for (const tile of states.slice(1, -2).flatMap(({ play }) => play.tiles)) {
    const session = sessionAfter(early);
    session.type(tile.row, tile.col, '.');
    session.show(last);
    restore(session, tile);
    expect([tile, session.restarted().state.games.length, session.record]).toEqual([tile, 1, record]);
  }
});

test('a letter that the reader has missed for some turns is typed into the turn that laid it, or into none', () => {
  const told = (turns) => turns.entries.flatMap(({ action }) => (action ? formatAction(action) : []));
  const outcomes = states.slice(1, -2).flatMap(({ play }) =>
    play.tiles.flatMap((tile) => {
      const misread = ownTurns.map((seen) => ({ ...seen, board: withTiles(seen.board, [{ ...tile, letter: '.' }]) }));
      if (!misread.every((seen) => checkPosition(seen).ok)) return [];
      const session = sessionAfter(misread);
      session.type(tile.row, tile.col, tile.letter);
      expect(told(record)).toEqual(expect.arrayContaining(told(session.record)));
      return String(told(session.record)) === String(told(record));
    }),
  );
  expect(outcomes.filter(Boolean).length).toBeGreaterThan(outcomes.length / 2);
});

test('a tile that is deleted at first sight and typed back later is no play of its own', () => {
  const session = sessionAfter([{ board: states[1].board, rack: states[1].rack }]);
  const tile = states[1].play.tiles.at(-1);
  session.type(tile.row, tile.col, '.');
  session.show({ board: states[2].board, rack: states[2].rack });
  session.type(tile.row, tile.col, tile.letter);
  expect(session.record.entries).toMatchObject([
    { kind: 'gap', tiles: states[1].play.tiles },
    { action: states[2].play },
  ]);
});
