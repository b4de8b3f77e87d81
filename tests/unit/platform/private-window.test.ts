import { afterAll, expect, test, vi } from 'vitest';
import { toPosition } from '@/game/position';
import { NEW_SESSION, nextState } from '@/session/next-state';
import { boardWith } from '@/tests/browser/panel/positions';

const listeners = new Set();
const stored = {};
vi.stubGlobal('chrome', {
  runtime: { id: 'ours', onMessage: { addListener: (listener) => listeners.add(listener) } },
  storage: {
    local: { get: async () => stored, set: async (items) => Object.assign(stored, items), remove: async () => {} },
  },
});
vi.stubGlobal('navigator', { locks: { request: (_name, work) => work() } });
afterAll(() => vi.unstubAllGlobals());
(await import('@/entrypoints/background/games')).serveGames();
(await import('@/entrypoints/background/preferences')).servePreferences();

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
    return Object.keys(stored);
  };
  expect(await keysAfterWrites(true)).toEqual([]);
  expect(await keysAfterWrites(false)).toEqual([`game:${game.id}`, 'lastBoard', 'learnedWords']);
});
