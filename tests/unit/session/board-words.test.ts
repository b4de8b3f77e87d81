import { expect, test } from 'vitest';
import { withTiles } from '@/game/board';
import { toPosition } from '@/game/position';
import { acceptedOnBoard } from '@/session/board-words';
import { nextState } from '@/session/next-state';
import { situationOf } from '@/session/situation';
import { NEW_SESSION } from '@/session/state';
import { boardWith } from '@/tests/support/boards';

const { board, premiums } = toPosition({ board: boardWith('SUH'), rack: '' });
const clean = { board, premiums, rack: 'AEIGNRT', pending: [], unsure: [], unsureRack: [] };

function learned({ reader = 'picture', event, ...changes } = {}) {
  const shown = nextState(
    NEW_SESSION,
    { type: 'boardGiven', source: { reader, reading: { ...clean, ...changes } } },
    0,
  );
  return acceptedOnBoard(situationOf(event ? nextState(shown, event, 1) : shown), ['SUH']);
}

test('a word on a surely read board is learned, whatever is unsure elsewhere', () => {
  expect([learned(), learned({ unsure: [{ row: 0, col: 0 }] })]).toEqual([['SUH'], ['SUH']]);
});

test.each([
  ['a typed board', { reader: 'typed' }],
  ['an unsure tile', { unsure: [{ row: 7, col: 8 }] }],
  ['an unsure square at the word’s end', { unsure: [{ row: 7, col: 10 }] }],
  ['unsubmitted tiles', { board: boardWith('SU'), rack: 'AEIGNR', pending: [{ row: 7, col: 9, letter: 'H' }] }],
  ['a short rack, whose other tiles may be laid', { rack: 'AEIG' }],
  ['a typed rack', { rack: null, event: { type: 'rackCorrected', tiles: 'AEIGNRT' } }],
  [
    'a typed tile',
    { board: boardWith('SU'), event: { type: 'squareCorrected', square: { row: 7, col: 9 }, change: { letter: 'H' } } },
  ],
  ['an unknown layout', { premiums: premiums.with(0, 'Q'.repeat(15)) }],
  ['a wrong count of tiles', { tilesLeft: 50 }],
  ['a board that is not valid', { board: withTiles(board, [{ row: 0, col: 0, letter: 'A' }]) }],
])('nothing is learned from %s', (_, changes) => {
  expect(learned(changes)).toEqual([]);
});
