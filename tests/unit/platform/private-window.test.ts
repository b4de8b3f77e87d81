import { afterAll, expect, test, vi } from 'vitest';
import { toPosition } from '@/game/position';
import { createPlayerStorage } from '@/services/storage/player-storage';
import { forPrivateWindow } from '@/services/storage/private-window';
import { nextState } from '@/session/next-state';
import { NEW_SESSION } from '@/session/state';
import { boardWith } from '@/tests/support/boards';
import { memoryArea } from '@/tests/support/memory-area';
import { RunningTab } from '@/tests/support/running-tab';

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

test('no game or word is stored from a private window, and all are from another', async () => {
  const { board, premiums, rack } = toPosition({ board: boardWith('ZUH'), rack: 'AEINRST' });
  const source = { reader: 'picture', reading: { board, premiums, rack, pending: [], unsure: [], unsureRack: [] } };
  const [game] = nextState(NEW_SESSION, { type: 'boardGiven', source }, 0).games;
  const keysAfterWrites = async (incognito) => {
    const writes = {
      storeGame: { game },
      storeLastGameId: game.id,
      learnFromBoard: { words: ['ZUH'], rules: 'wwf' },
      moveWords: { words: ['QI'], list: 'removed', rules: 'wwf' },
    };
    for (const [type, data] of Object.entries(writes))
      expect(await sendFromTab(type, data, incognito)).not.toHaveProperty('err');
    return area.keys();
  };
  expect(await keysAfterWrites(true)).toEqual([]);
  expect(await keysAfterWrites(false)).toEqual([
    `game:${game.id}`,
    `summary:${game.id}`,
    'lastBoard',
    'learnedWords',
    'ownWords',
  ]);
});

test('a word that is refused in a private window holds for that tab alone', async () => {
  const kept = memoryArea();
  const storage = createPlayerStorage(kept);
  await storage.moveWords(['ZA'], 'removed', 'wwf');
  const tab = await RunningTab.open({ storage: forPrivateWindow(storage) });
  await tab.storage.moveWords(['QI'], 'removed', 'wwf');
  await tab.storage.changeSettings({ hints: true });
  expect(tab.state.preferences.choices.wwf.removed).toEqual(['QI', 'ZA']);
  expect((await RunningTab.open({ storage })).state.preferences.choices.wwf.removed).toEqual(['ZA']);
});
