import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { itemsOfGames } from '@/services/storage/game-items';
import released from '@/tests/fixtures/stored-1f3565c.json';
import { boardWith } from '@/tests/support/boards';
import { range } from '@/utils/statistics';
import { findViolations } from '../harness/accessibility';
import { clearStorage, probePage, readFields, readStorage, storeItems, storeReleased } from '../harness/storage';
import { startOwnBrowser, temporaryFolder } from '../harness/use-harness';
import { OptionsPage } from '../options/options-page';
import { usePanel } from '../panel/use-panel';
import { storedGames, waitForStoredGames } from './stored-games';

const { harness, openFullTab } = usePanel();

const TYPED_GAME = released['storage.local']['game:1qzd0fe1fhc8sl'].value;

/** Imports a second list, and saves a backup. */
async function backUp(gameCount) {
  const options = await OptionsPage.open(harness());
  await options.importList('new.txt', 'emu\ngnu\nyak\non');
  const downloadPath = temporaryFolder();
  await (await options.page.createCDPSession()).send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath,
  });
  await options.click('Save a backup');
  await options.waitForText(`It holds ${gameCount} games`);
  const name = await waitFor('the download', () => readdirSync(downloadPath).find((file) => file.endsWith('.json')));
  return { options, path: join(downloadPath, name) };
}

/** All that the options say, but for what only just happened. */
const shownIn = async (options) => [
  await options.all('main .card:not(:last-of-type)'),
  await options.page.$$eval('input, select', (fields) => fields.map(({ checked, value }) => [checked, value])),
];

test('a full profile is backed up, restored in a new one, and all there', async () => {
  await storeReleased(harness(), released);
  const fullTab = await openFullTab();
  await fullTab.waitForText('From your games');
  await fullTab.click('Games', 'tab');
  await (await fullTab.find('.games button ::-p-text(You won, 472 to 365)')).click();
  await fullTab.type('Name', 'Zoë');
  await waitFor('the name', async () => (await storedGames(harness())).some(({ name }) => name === 'Zoë'));
  await fullTab.page.close();
  const { options, path } = await backUp(3);

  const fresh = await startOwnBrowser();
  await clearStorage(fresh.harness());
  const restored = await OptionsPage.open(fresh.harness());
  await restored.pickPath(path, 'backup');
  await restored.waitForText('Added 3 games, 3 words and the lists new.txt and mine.txt. Took over 6 settings.');
  await expect.poll(() => shownIn(restored)).toEqual(await shownIn(options));
  expect(await storedGames(fresh.harness())).toMatchObject(await storedGames(harness()));
  expect(await findViolations(restored.page)).toEqual([]);

  // The tiles make HOUSE and MOUSE of the earlier list, of which MOUSE was removed, and the added QUONK.
  await restored.click('Use mine.txt again');
  await restored.waitForText('3 words, in use by itself');
  const { panel } = await fresh.harness().openGame({ board: boardWith('ON'), rack: 'QUKHMSE' });
  const suggestions = await panel.waitForSuggestions();
  expect(new Set(suggestions.filter(({ score }) => score > 0).map(({ word }) => word))).toEqual(
    new Set(['HOUSE', 'QUONK']),
  );
});

test('a damaged backup changes nothing, and a restore that is cut off loses nothing and can be finished', async () => {
  await storeReleased(harness(), released);
  await storeItems(harness(), itemsOfGames(range(150).map((count) => ({ ...TYPED_GAME, id: `g${count}` }))));
  const { path } = await backUp(153);
  await harness().closeTabs(await probePage(harness()));
  await clearStorage(harness());

  const own = {
    ...itemsOfGames([{ ...TYPED_GAME, id: 'here' }]),
    ownWords: { version: 1, value: { added: ['YEET'] } },
  };
  const options = await OptionsPage.open(harness(), own);
  const before = await readStorage(harness());
  await options.pick('half.json', readFileSync(path, 'utf8').slice(0, 50_000), 'backup');
  await options.waitForText('It is damaged: it is cut short');
  expect(await readStorage(harness())).toEqual(before);

  // The tab closes while its second write is on its way.
  await options.page.evaluate(`const { local } = chrome.storage, { set } = local;
    local.set = (items) => { local.set = () => new Promise(() => {}); return set.call(local, items); }; true`);
  await options.pickPath(path, 'backup');
  await waitForStoredGames(harness(), (games) => games.length === 101);
  await options.page.close();
  expect(await readStorage(harness())).toMatchObject(before);

  const again = await OptionsPage.open(harness());
  await again.pickPath(path, 'backup');
  await again.waitForText('Added 53 games');
  expect(await storedGames(harness())).toHaveLength(154);
  expect(await readFields(harness(), 'ownWords')).toMatchObject({ added: ['QUONK', 'YEET'], removed: ['MOUSE'] });
});
