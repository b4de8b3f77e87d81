import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '@/utils/project-root';
import { startOwnBrowser, temporaryFolder, useHarness } from './harness/use-harness';
import { OptionsPage } from './options/options-page';

const harness = useHarness();
const byScore = (more = {}) => ({
  settings: { version: 1, value: { dictionary: 'standard', ranking: 'score', lookAhead: false, ...more } },
});

/** A game that stays open while the options change in another tab. */
async function openBoth(own, rack, items = byScore()) {
  const options = await OptionsPage.open(own, items);
  const { page, panel } = await own.openGame({ rack });
  const change = async (work) => {
    await options.page.bringToFront();
    await work();
    await page.bringToFront();
  };
  const expectTop = (word) => panel.waitUntil(`${word} on top`, ({ suggestions }) => suggestions[0]?.word === word);
  return { options, panel, change, expectTop };
}

test('a change of dictionary or of words reaches an open panel', async () => {
  const { options, change, expectTop } = await openBoth(harness(), 'HANGRY');
  await expectTop('ANGRY');
  await change(() => options.click('Current', 'radio'));
  await expectTop('HANGRY');
  await change(() => options.type('Words to remove', 'hangry\n'));
  await expectTop('ANGRY');
  await change(() => options.type('Words to add', 'gharny\n'));
  expect((await expectTop('GHARNY')).suggestions[0].label).not.toContain('may refuse');
});

test('the other settings reach an open panel', async () => {
  const { options, panel, change } = await openBoth(harness(), 'HANGRY');
  await panel.waitUntil('ten suggestions', ({ suggestions }) => suggestions.length === 10);
  await change(async () => {
    await (await options.find('[type=number]')).click({ count: 3 });
    await options.page.keyboard.type('3');
  });
  await panel.waitUntil('three suggestions', ({ suggestions }) => suggestions.length === 3);
  await change(() => options.click('Automatic suggestions', 'checkbox'));
  await panel.findByName('button', 'Suggest plays');
  await change(() => options.click('Collapse the panel', 'checkbox'));
  await panel.findByName('button', 'Expand Words with Hints');
});

test('each import reaches an open panel, by itself or on top', async () => {
  const { options, panel, change, expectTop } = await openBoth(harness(), 'HANGRY', byScore({ suggestionCount: 50 }));
  const wordsOf = ({ suggestions }) => [...new Set(suggestions.map(({ word }) => word))];
  await expectTop('ANGRY');
  await change(() => options.importList('first.txt', 'yrgnah'));
  await panel.waitUntil('only the first list', (state) => wordsOf(state).join() === 'YRGNAH');
  await change(() => options.importList('second.txt', 'gharny', 'On top of Current'));
  await panel.waitUntil(
    'the second list and Current',
    (state) => wordsOf(state).includes('GHARNY') && wordsOf(state).includes('ANGRY'),
  );
  expect(wordsOf(await panel.state())).not.toContain('YRGNAH');
});

test.each([
  ['damaged', 'new Uint8Array(record.bytes)[20] ^= 1', 'Your imported list is damaged'],
  ['newer', 'record.version = 2', 'Your imported list comes from a newer version'],
])('a %s imported list falls back to Current, with a notice', async (_, damage, notice) => {
  const options = await OptionsPage.open(harness(), byScore());
  await options.importList('mine.txt', 'yrgnah');
  const versions = await options.importedGraphs(damage);
  await options.reload();
  await options.waitForText(notice);
  const { panel } = await harness().openGame({ rack: 'HANGRY' });
  await panel.waitUntil(notice, ({ text, suggestions }) => text.includes(notice) && suggestions[0]?.word === 'HANGRY');
  expect(await options.importedGraphs()).toEqual(versions);
});

test('a damaged built-in dictionary falls back to Standard, with a notice', async () => {
  const extensionFolder = temporaryFolder();
  cpSync(join(projectRoot, '.output', 'chrome-mv3'), extensionFolder, { recursive: true });
  const path = join(extensionFolder, 'dictionaries', 'extended.bin');
  writeFileSync(path, readFileSync(path).fill(0, 4000, 4100));
  const own = (await startOwnBrowser({ extensionFolder })).harness();
  const { options, expectTop } = await openBoth(own, 'HANGRY', byScore({ dictionary: 'extended' }));
  expect((await expectTop('ANGRY')).text).toContain('The Extended dictionary is damaged, so Standard stands in');
  await options.page.bringToFront();
  await options.waitForText('This dictionary is damaged.');
});
