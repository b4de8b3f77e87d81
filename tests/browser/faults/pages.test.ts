import { join } from 'node:path';
import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import { projectRoot } from '@/utils/project-root';
import { readStorage, storeSettings } from '../harness/storage';
import { expectTopPlay, startOwnBrowser } from '../harness/use-harness';
import { usePanel } from '../panel/use-panel';
import { evaluateIn } from './extension-parts';

const { harness, open, openSolved } = usePanel();

test('the game’s frame reloads, is replaced, and is removed', async () => {
  const tab = await openSolved();
  const { game, page, panel } = tab;
  await game.playTurn();
  await expectTopPlay(tab);
  await (await game.frame()).evaluate(() => location.reload());
  await panel.waitUntil('the first position again', ({ board }) => board.join() === MIDGAME.board.join());
  await expectTopPlay(tab);

  await page.$eval('iframe', (frame) => {
    const other = frame.cloneNode();
    other.src = `${frame.src.split('?')[0]}?seed=9&size=11&delay=0`;
    frame.replaceWith(other);
  });
  await panel.waitUntil('the other game', ({ board }) => board.length === 11);
  await expectTopPlay(tab);

  await page.$eval('iframe', (frame) => frame.remove());
  const { suggestions } = await panel.waitUntil('no game', ({ status }) => status.includes('No game in sight'));
  expect(suggestions).toEqual([]);
});

test('the page navigates without loading, and throws the panel out', async () => {
  const tab = await openSolved();
  await tab.page.evaluate(() => {
    history.pushState(null, '', '/games/2');
    document.querySelector('words-with-hints-panel').remove();
  });
  await tab.game.playTurn();
  expect((await expectTopPlay(tab)).isOpen).toBe(true);
});

test('the tab returns from the back-forward cache', async () => {
  const tab = await openSolved();
  const { page } = tab;
  await page.evaluate(() =>
    addEventListener('pageshow', (event) => Object.assign(window, { wasCached: event.persisted })),
  );
  harness().server.serve('https://away.test/', '<h1>Away</h1>');
  await page.goto('https://away.test/');
  await page.goBack();
  expect(await page.evaluate(() => window.wasCached)).toBe(true);
  await tab.panel.waitForSuggestions();

  // Puppeteer loses track of a cross-origin frame that comes back from the cache.
  const browser = await harness().browser.target().createCDPSession();
  const { targetInfos } = await browser.send('Target.getTargets');
  const frame = await browser.connection().createSession(targetInfos.find(({ type }) => type === 'iframe'));
  await evaluateIn(frame, `practice.setPosition(${JSON.stringify(boardWith('CAT'))}, 'DEGINOS')`);
  await tab.controls.waitForText('uses all 7 tiles');
});

test('ten tabs each end on their own newest position, one of them after a burst of a hundred', async () => {
  await storeSettings(harness(), { lookAhead: false });
  const tabs = [];
  // Canvases cost the most to draw and to read, so only three tabs have one.
  for (let seed = 1; seed <= 10; seed++) tabs.push(await open({ seed, client: seed > 7 ? 'web' : 'grid' }));
  const racks = [...'BCDFGHLMNP'].map((letter) => `AEIRST${letter}`);
  await Promise.all(tabs.map(({ game }, index) => game.setPosition(boardWith('JOY'), racks[index])));
  await (await tabs[9].game.frame()).evaluate(
    async (boards) => {
      for (let change = 0; change < 100; change++) {
        window.practice.setPosition(
          boards[change % 3],
          `EIOU${'BCDFGHLMNP'[change % 10]}${'RST'[Math.floor(change / 40)]}N`,
        );
        await new Promise((resolve) => setTimeout(resolve, change % 20 === 0 ? 300 : 10));
      }
    },
    ['CAT', 'QUIZ', 'FJORD'].map((word) => boardWith(word)),
  );
  for (const tab of tabs.toReversed()) {
    await tab.page.bringToFront();
    // An earlier position of the burst can have the same board and top score, so only the rack tells the newest.
    const { rack } = await tab.game.position();
    await waitFor(
      `the rack ${rack}`,
      () => tab.controls.all('.rack', 'data-rack'),
      ([shown]) => shown === rack,
    );
    await expectTopPlay(tab);
    expect(await tab.controls.all('.rack', 'data-rack')).toEqual([(await tab.game.position()).rack]);
  }
});

test('after an update the old panel asks for a reload, there are never two, and nothing stored is lost', async () => {
  // A service worker that an earlier test has attached to would never answer after the update.
  const { harness } = await startOwnBrowser();
  await storeSettings(harness(), { suggestionCount: 4 });
  const tab = await usePanel(harness).openSolved();
  await harness().browser.installExtension(join(projectRoot, '.output', 'chrome-mv3'));
  const orphaned = await tab.panel.waitUntil('the request', ({ status }) => status.includes('Reload the page'));
  expect(orphaned.suggestions).toEqual([]);

  await harness().clickToolbarIcon(tab.page);
  expect((await expectTopPlay(tab)).suggestions).toHaveLength(4);
  expect(await tab.page.$$('words-with-hints-panel')).toHaveLength(1);
  expect((await readStorage(harness())).settings.value).toEqual({ suggestionCount: 4 });
});
