import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { inventWords } from '@/scripts/bench/invent-words';
import { FILL_DISK } from './harness/storage';
import { temporaryFolder, useHarness } from './harness/use-harness';
import { OptionsPage } from './options/options-page';

const harness = useHarness();
const MARKUP = '<img src=x onerror=alert(1)>';

/** A page with a list already imported, and a check that it is still the one in use. */
async function openWithOldList(own = harness()) {
  const options = await OptionsPage.open(own);
  await options.importList('old.txt', 'cat\ndog');
  const before = await options.stored();
  const expectOldList = async () => {
    const fresh = await OptionsPage.open(own);
    await fresh.waitForText('2 words, in use by itself');
    expect(await fresh.stored()).toMatchObject(before);
    expect(await fresh.importedGraphs()).toEqual([1]);
  };
  return { options, expectOldList };
}

/** Withholds the worker's graph, so that the import is still under way however fast the machine is. */
async function holdUpBuilding({ page }) {
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] !== 'buildGraph') post.call(this, message, ...rest);
    };
  });
}

test('the preview counts the words and names what it skipped, before anything changes', async () => {
  const { options, expectOldList } = await openWithOldList();
  await options.pick(
    'new.csv',
    Buffer.from('\ufeffword,note\r\ncafé,a bar\r\nice cream,cold\r\nCAFE,x\r\nqi,y', 'utf16le'),
  );
  const text = await options.waitForText('2 words found and 1 duplicate');
  expect(text).toContain('CAFE, QI');
  expect(text).toContain('Line 3\tice cream\tMore than one word');
  expect(text).toContain('This replaces your list from old.txt, which is kept');
  await options.closeDialog('Cancel');
  await expectOldList();
});

test('a list that is cut short is pointed out, and neither replacing nor deleting is final', async () => {
  const options = await OptionsPage.open(harness());
  const words = inventWords(300_000);
  await options.importList('long.txt', words.join('\n'));
  await options.pick('cut.txt', words.slice(0, 900).join('\n'));
  await options.waitForText('Your list has 300,000 words, and this one only 900.');
  await options.closeDialog('Import');
  await options.waitForText('900 words, in use by itself');
  await options.reload();
  await options.click('Use long.txt again');
  await options.waitForText('300,000 words, in use by itself');

  await options.click('Delete this list');
  await options.waitForText('Deleted long.txt.');
  expect(await options.isChecked('Current', 'radio')).toBe(true);
  expect(await options.importedGraphs()).toEqual([1]);
  await options.click('Undo');
  await options.waitForText('300,000 words, in use by itself');
  expect(await options.importedGraphs()).toEqual([1, 1]);
});

test('an ambiguous file waits for the player to choose', async () => {
  const options = await OptionsPage.open(harness());
  await options.pick('pairs.csv', 'dog,hound\ncat,feline');
  await options.find('dialog .primary:disabled');
  await options.click('Every word', 'radio');
  await options.waitForText('4 words found');
  await options.closeDialog('Import');
  await options.waitForText('4 words, in use on top of the dictionary');
});

test('markup in a dropped file and in its name stays text', async () => {
  const options = await OptionsPage.open(harness());
  await options.page.evaluate((markup) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([`cat\n${markup}\ndog\nemu`], `${markup}.txt`));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, MARKUP);
  expect(await options.waitForText(`Line 2\t${MARKUP}`)).toContain(`Import ${MARKUP}.txt`);
  expect(await options.page.$('img')).toBeNull();
  await options.closeDialog('Import');
  await options.waitForText(`${MARKUP}.txt`);
  expect(await options.page.$('img')).toBeNull();
});

test('a binary, empty or oversized file is refused by name', async () => {
  const { options, expectOldList } = await openWithOldList();
  const folder = temporaryFolder();
  for (const [name, size, refusal] of [
    ['empty.txt', 0, 'is empty'],
    ['zeros.dat', 900, 'is a binary file'],
    ['huge.txt', 101e6, 'is too large: it has 101 MB, and the limit is 100 MB'],
  ]) {
    writeFileSync(join(folder, name), '');
    truncateSync(join(folder, name), size);
    await options.pickPath(join(folder, name));
    await options.waitForText(`"${name}" ${refusal}`);
    await options.closeDialog('Close');
  }
  await expectOldList();
});

test.each(['cancelled', 'interrupted'])('an import that is %s while it builds keeps the old list', async (how) => {
  const { options, expectOldList } = await openWithOldList();
  await holdUpBuilding(options);
  await options.pick('new.txt', 'emu\ngnu\nyak');
  await (await options.find('dialog .primary:enabled')).click();
  await options.waitForText('Building the dictionary…');
  if (how === 'interrupted') await options.page.close();
  else {
    await options.closeDialog('Cancel');
    await waitFor('the worker to stop', () => options.page.workers().length === 0);
  }
  await expectOldList();
});

test('a full disk keeps the old list', async () => {
  const { options, expectOldList } = await openWithOldList();
  // With unlimited storage no quota can be set, so the disk's answer is imitated.
  const worker = await harness().serviceWorker();
  await worker.evaluate(`globalThis.realPut = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError'); }; true`);
  onTestFinished(() => worker.evaluate('IDBObjectStore.prototype.put = realPut; true'));
  await options.pick('long.txt', inventWords(100_000).join('\n'));
  await (await options.find('dialog .primary:enabled')).click();
  await options.waitForText('storage is full. Free some space and try again. Your words stay as they were.');
  await expectOldList();
});

test('full settings storage keeps the old list, and leaves no graph behind', async () => {
  const { options, expectOldList } = await openWithOldList();
  await options.page.evaluate(FILL_DISK);
  await options.pick('a longer name than the old one.txt', 'emu\ngnu\nyak');
  await (await options.find('dialog .primary:enabled')).click();
  await options.waitForText('storage is full');
  await expectOldList();
});

test('a list from a newer version is named, and outlives another import', async () => {
  const { options } = await openWithOldList();
  await options.importedGraphs('record.version = 2');
  await options.reload();
  await options.waitForText('comes from a newer version');
  await options.importList('new.txt', 'emu');
  expect(await options.importedGraphs()).toEqual([1, 2]);
});

test('a file that is mostly not words waits for the player to confirm', async () => {
  const options = await OptionsPage.open(harness());
  await options.pick('odd.txt', 'cat\nd0g\n<emu>\nf.o.x');
  await options.waitForText('Most entries are not words. Line 2 has "d0g".');
  await options.find('dialog .primary:disabled');
  await options.click('Only the words found', 'radio');
  await options.closeDialog('Import');
  await options.waitForText('1 word, in use on top of the dictionary');
});
