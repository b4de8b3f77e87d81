import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readGcg } from '@/game/gcg/read-gcg';
import { boardOf } from '@/game/record';
import { createPlayerStorage } from '@/services/storage/player-storage';
import { recordOf } from '@/session/games/record';
import { storageWarningsOf } from '@/session/preferences';
import { memoryArea } from '@/tests/support/memory-area';
import { RunningTab } from '@/tests/support/running-tab';
import released from '../../fixtures/stored-1f3565c.json';

test('the choice of words changes with every import', async () => {
  const area = memoryArea();
  const tab = await RunningTab.open({ storage: createPlayerStorage(area), settings: { addImported: true } });
  expect(tab.state.preferences.choices.wwf).toMatchObject({ addImported: false, importId: null });
  const imported = { id: 'second', name: 'list.txt', wordCount: 3 };
  await area.set({ ownWords: { version: 1, value: { added: [], removed: [], imported } } });
  expect(tab.state.preferences.choices.wwf).toMatchObject({ addImported: true, importId: 'second' });
});

test('what release 1f3565c stored opens whole, with no warning', async () => {
  const items = released['storage.local'];
  const { knowsOfCurrent: _, ...settings } = items.settings.value;
  const storage = createPlayerStorage(memoryArea(items));
  const tab = await RunningTab.open({ storage, settings: { lookAhead: true } });
  const { preferences, unreadableCount } = tab.state;
  expect([preferences.settings, storageWarningsOf(preferences), unreadableCount]).toMatchObject([settings, [], 0]);
  expect(preferences.stored.words.wwf).toMatchObject({
    ownWords: { value: items.ownWords.value },
    learnedWords: { value: items.learnedWords.value },
  });
  const games = Object.keys(items).flatMap((key) => (key.startsWith('game:') ? [items[key].value] : []));
  expect(await tab.storedGames()).toMatchObject(games);

  await tab.reopenLastGame();
  const { gameId, reading } = items.lastBoard.value.board;
  expect(tab.situation).toMatchObject({ gameId, position: { board: reading.board, rack: reading.rack } });
  for (const { id, board, summary } of games) {
    await tab.send({ type: 'gameResumed', gameId: id });
    expect(tab.situation).toMatchObject({ gameId: id, reading: { board }, standing: summary });
    expect(boardOf(recordOf(tab.game))).toEqual(board);
    if (summary.isOver)
      expect(recordOf(tab.game).entries.filter(({ kind, scores }) => kind === 'gap' || !scores)).toEqual([]);
  }
});

test('a game that release 1f3565c imported, and stored with no position, opens with its turns', async () => {
  const { record } = readGcg(readFileSync('tests/fixtures/game-1f3565c.gcg'));
  const { value: followed } = released['storage.local']['game:0k0112q1asfkma'];
  const value = { ...followed, id: 'a', board: boardOf(record), positions: [], ratings: {}, imported: record };
  const tab = await RunningTab.open({ storage: createPlayerStorage(memoryArea({ 'game:a': { version: 1, value } })) });
  await tab.send({ type: 'gameResumed', gameId: 'a' });
  expect(recordOf(tab.game)).toEqual(record);
  expect(tab.situation.standing).toMatchObject({ isOver: true, scores: record.finalScores });
});
