import { afterAll, expect, test, vi } from 'vitest';
import { toPosition } from '@/game/position';
import { createPlayerStorage } from '@/services/storage/player-storage';
import { nextState } from '@/session/next-state';
import { NEW_SESSION } from '@/session/state';
import { boardWith } from '@/tests/support/boards';
import { memoryArea } from '@/tests/support/memory-area';

const listeners = new Set();
const area = memoryArea();
vi.stubGlobal('chrome', { runtime: { id: 'ours', onMessage: { addListener: (listener) => listeners.add(listener) } } });
afterAll(() => vi.unstubAllGlobals());
(await import('@/platform/serve-storage')).serveStorage(createPlayerStorage(area));

const sendFromTab = (type, data, incognito) =>
  new Promise((respond) => {
    const sender = { id: 'ours', frameId: 0, tab: { id: 1, incognito } };
    for (const listener of listeners) listener({ id: 1, timestamp: 1, type, data }, sender, respond);
  });

test('no game, board or learned word is stored from a private window, and all are from another', async () => {
  const { board, premiums, rack } = toPosition({ board: boardWith('ZUH'), rack: 'AEINRST' });
  const source = { reader: 'picture', reading: { board, premiums, rack, pending: [], unsure: [], unsureRack: [] } };
  const [game] = nextState(NEW_SESSION, { type: 'boardGiven', source }, 0).games;
  const keysAfterWrites = async (incognito) => {
    const writes = { storeGame: game, storeLastBoard: { ...source, gameId: game.id }, learnFromBoard: ['ZUH'] };
    for (const [type, data] of Object.entries(writes))
      expect(await sendFromTab(type, data, incognito)).not.toHaveProperty('err');
    return Object.keys(await area.get(null));
  };
  expect(await keysAfterWrites(true)).toEqual([]);
  expect(await keysAfterWrites(false)).toEqual([`game:${game.id}`, 'lastBoard', 'learnedWords']);
});
