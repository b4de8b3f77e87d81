import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tilesOn, withTiles } from '@/game/board';
import { readGcg } from '@/game/gcg/read-gcg';
import { writeGcg } from '@/game/gcg/write-gcg';
import { boardOf } from '@/game/record';
import { selfPlayGame } from '@/scripts/bench/self-play-games';
import { recordOf } from '@/session/games/record';
import { standard } from '@/tests/support/positions';
import { TestSession } from '@/tests/support/test-session';

const ownTurns = selfPlayGame(standard.playable, 4)
  .filter(({ turn }) => turn === 'me')
  .slice(1, 6)
  .map(({ board, rack }) => ({ board, rack, turn: 'me' }));
const last = ownTurns.at(-1);

function exportedAndImported(game) {
  const { record, problem } = readGcg(Buffer.from(writeGcg(recordOf(game))));
  expect(problem).toBeUndefined();
  return record;
}

test('a screenshot whose rack was not read is exported with its tiles and scores', () => {
  const session = new TestSession();
  session.paste({ ...last, rack: null, scores: [120, 95] });
  expect(exportedAndImported(session.game).entries).toEqual([
    { kind: 'gap', tiles: tilesOn(last.board), scores: [120, 95] },
  ]);
});

test('any game comes back with its whole board, however it was misread or corrected', () => {
  const place = fc.integer({ min: 3, max: 11 });
  const tile = fc.record({ row: place, col: place, letter: fc.constantFrom(...'...QEab') });
  const faults = fc.record({
    misread: fc.array(tile, { maxLength: 2 }),
    typed: fc.array(tile, { maxLength: 2 }),
    rack: fc.constantFrom(undefined, undefined, null, '', 'AB', 'QQQ????', 'ABCDEFGHI'),
  });
  const comesBack = (faultsByTurn) => {
    const session = new TestSession();
    for (const [index, { misread, typed, rack = ownTurns[index].rack }] of faultsByTurn.entries()) {
      session.show({ ...ownTurns[index], board: withTiles(ownTurns[index].board, misread), rack });
      for (const { row, col, letter } of typed) session.type(row, col, letter);
      for (const game of session.state.games) expect(boardOf(exportedAndImported(game))).toEqual(game.board);
    }
  };
  fc.assert(fc.property(fc.array(faults, { minLength: 2, maxLength: ownTurns.length }), comesBack), {
    seed: 1,
    numRuns: 80,
  });
});
