import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { findViolations } from './harness/accessibility';
import { FULL_LIST, readFields, waitForWrites } from './harness/storage';
import { startOwnBrowser, temporaryFolder, useHarness } from './harness/use-harness';
import { OptionsPage } from './options/options-page';

const harness = useHarness();
const eventually = (get) => expect.poll(get, { timeout: 45_000 });

test('each dictionary shows its size, and each link leads somewhere', async () => {
  const options = await OptionsPage.open(harness());
  for (const size of ['171,945 words', '168,867 words', '270,317 words', '60,433 words'])
    await options.waitForText(size);
  const links = await options.all('a', 'href');
  expect(links).toEqual(['/solver.html', '/welcome.html', 'licences/notices.txt']);
  const texts = await options.page.evaluate(
    (paths) => Promise.all(paths.map(async (path) => (await fetch(path)).text())),
    links,
  );
  expect(texts.filter((text) => !text.includes('Words with Hints'))).toEqual([]);
  expect(texts[2]).toMatch(/Princeton University[\s\S]*Apache License[\s\S]*SIL OPEN FONT LICENSE/);
});

test('every setting can be changed by keyboard alone', async () => {
  const options = await OptionsPage.open(harness());
  const steps = [
    [['Tab', 'Tab', 'Tab', 'ArrowUp'], { help: 'good' }],
    [['Tab', 'Space'], { marksMoves: true }],
    [['Tab', 'Space'], { automatic: false }],
    [['Tab', 'Tab', 'ArrowDown'], { dictionary: 'standard' }],
    [['Tab', 'Space'], { sureOnly: true }],
    // The way on leads past the button that imports a list, and three controls of each of the two word lists.
    [
      [...Array(7).fill('Tab'), 'Tab', 'q', 'Tab', 'ArrowDown', 'Tab', 'ArrowDown'],
      { goal: { text: 'Q', length: 2, tile: 'A' } },
    ],
    [['Tab', '9', 'Tab', 'Space'], { goal: { leastScore: 9, tripleWord: true } }],
    [['Tab', 'Tab', 'ArrowRight'], { ranking: 'score' }],
    [['Tab', '7'], { suggestionCount: 7 }],
    [['Tab', 'Space'], { lookAhead: false }],
    [['Tab', 'Space'], { hints: true }],
    [['Tab', 'ArrowDown'], { hintTarget: 'everyday' }],
    [['Tab', 'Space'], { ghostFirstPlay: false }],
    [['Tab', 'ArrowDown'], { smallBoard: 'open' }],
    [['Tab', 'ArrowUp'], { side: 'left' }],
    [['Tab', 'Space'], { collapsed: true }],
  ];
  for (const [keys, value] of steps) {
    for (const key of keys) await options.page.keyboard.press(key);
    await eventually(() => readFields(harness(), 'settings')).toMatchObject(value);
  }
});

test('a count out of range is named and not stored', async () => {
  const options = await OptionsPage.open(harness());
  await (await options.find('[type=number]')).click({ count: 3 });
  await options.page.keyboard.type('0');
  await options.waitForText('Type a whole number from 1 to 50.');
  await waitForWrites(harness());
  expect(await options.stored()).toEqual(FULL_LIST);
});

test('the first digits of a count out of range are not kept, however slowly it is typed', async () => {
  const options = await OptionsPage.open(harness());
  const { keyboard } = options.page;
  const field = await options.find('[type=number]');
  const storedCount = async () => (await options.stored()).settings?.value.suggestionCount ?? 10;
  await field.click({ count: 3 });
  await keyboard.type('999');
  await keyboard.press('Tab');
  await options.waitForText('Type a whole number from 1 to 50. Until then it stays at 10.');
  await waitForWrites(harness());
  expect(await storedCount()).toBe(10);

  await field.click({ count: 3 });
  await keyboard.type('25\n');
  await eventually(storedCount).toBe(25);
  await field.click({ count: 3 });
  await keyboard.type('9');
  await eventually(storedCount).toBe(9);
  await keyboard.type('99');
  await eventually(storedCount).toBe(25);
});

test('added and removed words are edited, and forgetting can be undone', async () => {
  const options = await OptionsPage.open(harness());
  await options.type('Words to add', 'suh, piéds yeet\n');
  await eventually(() => options.listed('added')).toEqual(['PIEDS', 'SUH', 'YEET']);
  await options.type('Words to remove', 'qi <b>\n');
  await options.waitForText('“<b>”: A word has only the letters A to Z');
  await options.type('Words to remove', 'qi yeet\n');
  await eventually(() => options.listed('removed')).toEqual(['QI', 'YEET']);
  await options.click('Forget SUH');
  await eventually(() => options.listed('added')).toEqual(['PIEDS']);
  await options.click('Undo');
  await eventually(() => options.listed('added')).toEqual(['PIEDS', 'SUH']);
  await options.click('Clear removed words');
  await eventually(() => options.listed('removed')).toEqual([]);
});

test('an exported list imports again', async () => {
  const options = await OptionsPage.open(harness(), {
    ownWords: { version: 1, value: { removed: ['WORD', 'ZA'] } },
  });
  const downloadPath = temporaryFolder();
  await (await options.page.createCDPSession()).send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath,
  });
  await options.click('Export removed words');
  const path = join(downloadPath, 'removed-words.txt');
  await waitFor('the download', () => existsSync(path) && readFileSync(path, 'utf8').endsWith('ZA\n'));
  await options.click('Clear removed words');
  await eventually(() => options.listed('removed')).toEqual([]);
  await options.pickPath(path, 'removed');
  await options.closeDialog('Import');
  await eventually(() => options.listed('removed')).toEqual(['WORD', 'ZA']);
});

test('two tabs that add words at once lose none', async () => {
  const tabs = [await OptionsPage.open(harness()), await OptionsPage.open(harness())];
  const addMany =
    (first) =>
    async ({ page }) =>
      page.evaluate(async (letter) => {
        const field = document.querySelector('[aria-label="Words to add"]');
        for (const second of 'ABCDEFGHIJ') {
          field.value = letter + second;
          field.dispatchEvent(new Event('input'));
          await new Promise((resolve) => setTimeout(resolve));
          field.form.requestSubmit();
        }
      }, first);
  await Promise.all([addMany('Q')(tabs[0]), addMany('Z')(tabs[1])]);
  await eventually(() => tabs[1].listed('added')).toHaveLength(20);
});

test('settings, words and the choice to remember games from a newer version are kept as they are', async () => {
  const items = {
    settings: { version: 9, value: { novel: 1 } },
    ownWords: { version: 9, value: { added: [7] } },
    gameMemory: { version: 9 },
  };
  const options = await OptionsPage.open(harness(), items);
  await options.waitForText('Your settings come from a newer version');
  await options.waitForText('Your own words come from a newer version');
  expect(await options.all('main :is(input:not([name=rules]), button):enabled')).toEqual([
    'Save a backup',
    'Restore a backup…',
  ]);
  await options.click('Extended', 'radio');
  await waitForWrites(harness());
  expect(await options.stored()).toEqual(items);
  expect(await findViolations(options.page)).toEqual([]);
});

test('damaged words are named, and set aside at the next change', async () => {
  const damaged = { version: 1, value: { added: 'SUH', removed: ['QI'] } };
  const options = await OptionsPage.open(harness(), { ownWords: damaged });
  await options.waitForText('Your stored own words are damaged');
  expect(await options.stored()).toEqual({ ...FULL_LIST, ownWords: damaged });
  await options.type('Words to add', 'yeet\n');
  await eventually(() => options.listed('added')).toEqual(['YEET']);
  expect(await options.listed('removed')).toEqual(['QI']);
  expect(Object.values(await options.stored())).toContainEqual(damaged);
});

test('axe-core finds no violation in any state', async () => {
  const options = await OptionsPage.open(harness(), {
    ownWords: { version: 1, value: { added: ['SUH', 'YEET'] } },
  });
  await options.pick('pairs.csv', 'dog,hound\ncat,feline\nx1,one');
  await options.waitForText('Choose which.');
  expect(await findViolations(options.page)).toEqual([]);
  await options.click('Every word', 'radio');
  await options.closeDialog('Import');
  await options.click('Forget SUH');
  await options.type('Words to remove', 'x\n');
  await options.click('Delete this list');
  expect(await findViolations(options.page)).toEqual([]);
});

test('settings, words and the imported list survive a restart', async () => {
  const own = await startOwnBrowser();
  const before = await OptionsPage.open(own.harness());
  await before.click('Look ahead', 'checkbox');
  await before.type('Words to remove', 'yeets\n');
  await before.importList('mine.txt', 'yeet\nyeets');

  await own.restart();
  const after = await OptionsPage.open(own.harness());
  await after.waitForText('2 words, in use by itself');
  expect(await after.isChecked('Look ahead', 'checkbox')).toBe(false);
  const { panel } = await own.harness().openGame({ rack: 'YEETSAB' });
  const words = (await panel.waitForSuggestions()).filter(({ score }) => score > 0).map(({ word }) => word);
  expect(new Set(words)).toEqual(new Set(['YEET']));
});
