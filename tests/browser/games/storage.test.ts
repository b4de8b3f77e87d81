import { expect, onTestFinished, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { KEPT_GAMES } from '@/protocol/remembered-game';
import { itemsOfGames } from '@/services/storage/game-items';
import released from '@/tests/fixtures/stored-baec953.json';
import { boardWith } from '@/tests/support/boards';
import { range } from '@/utils/statistics';
import { FILL_DISK, inExtension, readStorage, storeItems, storeReleased, waitForWrites } from '../harness/storage';
import { expectTopPlay } from '../harness/use-harness';
import { Controls } from '../panel/controls';
import { usePanel } from '../panel/use-panel';
import { storedGames, waitForStoredGames } from './stored-games';

const { harness, open, openSolved } = usePanel();

const sendToWorker = (type, data) =>
  `chrome.runtime.sendMessage(${JSON.stringify({ id: 1, timestamp: 1, type, data })})`;

test('writes that come at once all land, only abandoned games make room, and a late one undoes nothing', async () => {
  const { page } = await openSolved();
  const [game] = await waitForStoredGames(harness(), (games) => games.length === 1);
  await page.close();
  const old = range(KEPT_GAMES - 2).map((age) => ({
    ...game,
    id: `old${age}`,
    seenAt: age,
    summary: { ...game.summary, isOver: age < 100 },
  }));
  await storeItems(harness(), itemsOfGames(old));
  const writes = [
    ...range(4).map((tab) => ({ game: { ...game, id: `tab${tab}`, revision: 5, name: 'Mum' } })),
    { game: { ...game, id: 'tab0', revision: 4 } },
  ];
  await inExtension(harness(), `Promise.all([${writes.map((write) => sendToWorker('storeGame', write))}])`);

  const stored = await storedGames(harness());
  expect(stored).toHaveLength(KEPT_GAMES);
  expect(stored.filter(({ name }) => name === 'Mum')).toHaveLength(4);
  const ids = new Set(stored.map(({ id }) => id));
  expect(old.map(({ id }) => id).filter((id) => !ids.has(id))).toEqual(['old100', 'old101', 'old102']);
});

test('damaged, newer and full storage cost no suggestion and no setting', async () => {
  const unreadable = { 'game:a': { version: 1, value: { id: 'a', board: 7 } }, 'game:b': { version: 2 }, lastBoard: 3 };
  const settings = { version: 1, value: { suggestionCount: 3 } };
  await storeItems(harness(), { ...unreadable, settings });
  const worker = await harness().serviceWorker();
  await worker.evaluate(`globalThis.realSet = chrome.storage.local.set; ${FILL_DISK}`);
  onTestFinished(() => worker.evaluate('chrome.storage.local.set = realSet; true'));
  const { controls, panel } = await openSolved();
  expect((await panel.state()).suggestions).toHaveLength(3);
  await controls.waitForText('This game is not being remembered. The browser’s storage is full.');
  await controls.click('Games', 'tab');
  await controls.waitForText('2 stored games could not be read');
  const kept = { ...unreadable, settings };
  expect(await inExtension(harness(), `chrome.storage.local.get(${JSON.stringify(Object.keys(kept))})`)).toEqual(kept);
});

test('the options forget one game for a double click, undo that, forget all, and turn memory off', async () => {
  const tab = await openSolved({ board: boardWith('CAT'), rack: 'AEINRST' });
  const showWord = async (word) => {
    await tab.page.bringToFront();
    await tab.game.setPosition(boardWith(word), 'BEGILMU');
    await expectTopPlay(tab);
  };
  await showWord('DOG');
  await showWord('HEN');
  await waitForStoredGames(harness(), (games) => games.length === 3);
  const options = new Controls(await harness().openOptions());
  await (await options.named('Forget DOG')).click({ count: 2, delay: 80 });
  await waitForStoredGames(harness(), (games) => games.length === 2 && !JSON.stringify(games).includes('DOG'));
  await options.click('Undo');
  await waitForStoredGames(harness(), (games) => games.length === 3);
  await options.click('Forget all games');
  await options.click('Forget them');
  await waitForStoredGames(harness(), (games) => games.length === 0);

  await options.click('Remember my games', 'checkbox');
  await waitFor('the choice', async () => (await readStorage(harness())).gameMemory?.value.isOn === false);
  await showWord('EWE');
  await tab.controls.clickSquare({ row: 7, col: 10 });
  await tab.game.press('s');
  await tab.controls.click('Games', 'tab');
  await tab.controls.waitForText(/Remembering is off[\s\S]*EWES/);
  await waitForWrites(harness());
  expect(await storedGames(harness())).toEqual([]);
});

test('a script of the page cannot open the list of games', async () => {
  const { controls } = await openSolved();
  await (await controls.named('Games', 'tab')).evaluate((tab) => tab.click());
  await controls.click('Filter');
  await controls.named('Length', 'combobox');
  expect(await controls.all('.game-card')).toEqual([]);
});

test('what the first release stored opens whole, and games leave it as it is', async () => {
  await storeReleased(harness(), released);
  // The tiles make HOUSE and MOUSE of the imported list, of which MOUSE was removed, and the added QUONK.
  const { panel } = await open({ board: boardWith('ON'), rack: 'QUKHMSE' });
  const { suggestions, text } = await panel.waitUntil('an added word', (state) =>
    state.suggestions.some(({ word }) => word === 'QUONK'),
  );
  expect(new Set(suggestions.filter(({ score }) => score > 0).map(({ word }) => word))).toEqual(
    new Set(['HOUSE', 'QUONK']),
  );
  expect(text).not.toMatch(/damaged|newer/);
  const options = await harness().openOptions();
  await waitFor(
    'the lists',
    () => options.evaluate(() => document.body.textContent),
    (all) => /mine\.txt[\s\S]*QUONK[\s\S]*MOUSE/.test(all),
  );
  await waitForStoredGames(harness(), (games) => games.length === 1);
  expect(await readStorage(harness())).toMatchObject(released['storage.local']);
});
