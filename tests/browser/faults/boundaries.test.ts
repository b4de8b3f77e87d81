import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import {
  FULL_LIST,
  inExtension,
  readStorage,
  readStorageWithoutGames,
  storeItems,
  storeSettings,
} from '../harness/storage';
import { expectTopPlay } from '../harness/use-harness';
import { usePanel } from '../panel/use-panel';
import { evaluateIn, workersOf } from './extension-parts';

const { harness, open, openSolved } = usePanel();
const store = (items) => storeItems(harness(), items);

test('with damaged settings the panel falls back, says so, and sets them aside before writing', async () => {
  const damaged = { version: 1, value: { suggestionCount: 3, dictionary: 7 } };
  await store({ settings: damaged });
  const { controls, panel } = await openSolved();
  await controls.waitForText('settings are damaged');
  expect(await panel.waitForSuggestions()).toHaveLength(3);
  await controls.click('Top score');
  const stored = await waitFor(
    'the write',
    () => readStorage(harness()),
    ({ settings }) => settings.value.ranking === 'score',
  );
  expect(Object.values(stored)).toContainEqual(damaged);
});

test('settings and words from a newer version are never overwritten', async () => {
  const newer = { settings: { version: 9, value: { theme: 'x' } }, ownWords: { version: 9, lists: [] } };
  await store(newer);
  const { controls, game } = await open();
  await controls.waitForText('newer version');
  await controls.click('More');
  await controls.click('Top score');
  await controls.find('[aria-pressed=true]::-p-text(Top score)');
  await controls.waitUntilSettled();
  await game.press('ArrowDown', 'x');
  await controls.waitForText('Your words were not changed');
  expect(await readStorageWithoutGames(harness())).toEqual(newer);
});

test('the page can neither change settings nor read the player’s words', async () => {
  const own = { ownWords: { version: 1, value: { added: ['ZZYZX'], removed: [], imported: null } } };
  await store(own);
  const tab = await openSolved();
  const { controls, page } = tab;
  await controls.waitUntilSettled();
  const asPage = (selector) => controls.find(selector).then((element) => element.evaluate((button) => button.click()));
  await (await controls.find('.row .icon-button')).click();
  await asPage('.details .link');
  await asPage('.segmented button:last-child');

  await controls.click('Finder', 'tab');
  await (await controls.find('#finder-rack')).evaluate((field) => {
    field.value = '?????';
    field.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await page.evaluate(() => {
    const forged = { id: 1, timestamp: 1, type: 'changeSettings', data: { dictionary: 'everyday' } };
    for (const target of [window, window[0]])
      for (const message of [forged, 'x'.repeat(2e7)]) target.postMessage(message, '*');
  });
  expect(await page.evaluate(() => window.chrome?.runtime?.sendMessage)).toBeUndefined();
  expect(await controls.waitForText('Words appear as you type')).not.toContain('ZZYZX');
  expect(await readStorageWithoutGames(harness())).toEqual({ ...FULL_LIST, ...own });
  await expectTopPlay(tab);
});

test('a message of the wrong shape or from the wrong sender is refused by name', async () => {
  const tab = await openSolved();
  const post = (type, data) =>
    `chrome.runtime.sendMessage(${JSON.stringify({ id: 1, timestamp: 1, type, data })}).then(({ err }) => err.message)`;
  const fromPage = (type, data) => inExtension(harness(), post(type, data));
  expect(await fromPage('changeSettings', { suggestionCount: 1e9 })).toMatch(/malformed at suggestionCount/);
  expect(await fromPage('advise', { query: { position: { board: [], rack: '' } } })).toMatch(
    /malformed at query.position/,
  );
  expect(await fromPage('readCapture', {})).toMatch(/wrong sender/);
  expect(await evaluateIn(await harness().offscreenDocument(), post('changeSettings', { hints: true }))).toMatch(
    /wrong sender/,
  );
  expect(await readStorageWithoutGames(harness())).toEqual(FULL_LIST);
  await expectTopPlay(tab);
});

test('over a whole game the extension makes no request, and its content policy forbids one', async () => {
  await storeSettings(harness(), { suggestionCount: 3 });
  const { server } = harness();
  const earlierRequests = server.requests.length;
  const tab = await openSolved({ seed: 4, size: 11 });
  const parts = [
    await harness().offscreenDocument(),
    (await harness().serviceWorker()).client,
    ...(await workersOf(harness(), 'shard')),
    ...(await workersOf(harness(), 'picture')),
  ];
  const requested = [];
  tab.page.on('request', (request) => requested.push(request.url()));
  for (const part of parts) {
    part.on('Network.requestWillBeSent', ({ request }) => requested.push(request.url));
    await part.send('Network.enable');
  }

  await tab.controls.waitUntilSettled();
  await (await tab.controls.find('.row .icon-button')).click();
  await waitFor('a definition to be loaded', () => requested.some((url) => url.includes('/definitions/')));
  while (!(await tab.game.playTurn()).isOver) await expectTopPlay(tab);
  await expectTopPlay(tab);
  expect(requested.filter((url) => !/^(chrome-extension|data):/.test(url))).toEqual([]);

  server.serve('https://elsewhere.test/', 'reached', { 'access-control-allow-origin': '*' });
  for (const part of parts) {
    expect(await evaluateIn(part, 'fetch("https://elsewhere.test/").then(() => "sent", () => "blocked")')).toBe(
      'blocked',
    );
  }
  const isOfTheGame = (url) =>
    /^https:\/\/(wordswithfriends\.com|wwf-fb\.zyngawithfriends\.com)\/(\?|[\w.-]+(\?|$))/.test(url);
  expect(server.requests.slice(earlierRequests).filter((url) => !isOfTheGame(url))).toEqual([]);
});
