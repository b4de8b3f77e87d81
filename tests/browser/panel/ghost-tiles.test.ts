import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { HAZE, MIDGAME } from '@/tests/support/boards';
import { findGhosts } from '@/tests/support/browser/shadow-roots';
import { advanceReaders } from '../harness/readers-clock';
import { storeSettings } from '../harness/storage';
import { expectTopPlay } from '../harness/use-harness';
import { usePanel } from './use-panel';

const { harness, open, openSolved } = usePanel();

/** In the top page's viewport, whichever frame they are drawn in. */
async function ghostBoxes(page, selector = '.ghost') {
  const ghosts = await Promise.all(page.frames().map((frame) => findGhosts(frame, selector)));
  return (await Promise.all(ghosts.flat().map((ghost) => ghost.boundingBox()))).filter(Boolean);
}

function expectGhostsOnSquares({ page, game }) {
  const misses = async () => {
    const boxes = await ghostBoxes(page);
    const squares = await Promise.all(HAZE.map((tile) => game.squareRect(tile)));
    return squares.map((square, index) =>
      Math.max(...['x', 'y', 'width'].map((side) => Math.abs(boxes[index][side] - square[side]))),
    );
  };
  return waitFor('ghost tiles on their squares', misses, (pixels) => pixels.every((miss) => miss < 3));
}

async function pinHaze({ controls, page }) {
  await controls.waitUntilSettled();
  await (await controls.find('[aria-label^="HAZE, 58"]')).click();
  await page.mouse.move(5, 5);
}

test.each(['web', 'grid'])(
  'pinned ghost tiles stay on their squares through hiding, resizing, scrolling and zooming (%s)',
  async (client) => {
    const tab = await openSolved({ ...MIDGAME, client });
    const { page, game } = tab;
    await pinHaze(tab);
    await expectGhostsOnSquares(tab);

    const frame = await game.frame();
    await frame.evaluate(() => document.body.style.setProperty('display', 'none'));
    await waitFor('no ghosts', async () => (await ghostBoxes(page)).length === 0);
    await frame.evaluate(() => document.body.style.removeProperty('display'));
    await expectGhostsOnSquares(tab);

    await page.setViewport({ width: 1200, height: 700 });
    await expectGhostsOnSquares(tab);
    await frame.evaluate(() => {
      document.documentElement.style.cssText = 'overflow: auto; padding: 60px 0 600px';
      scrollTo(0, 90);
    });
    await expectGhostsOnSquares(tab);
    await (await harness().serviceWorker()).evaluate('chrome.tabs.setZoom(0.8)');
    await expectGhostsOnSquares(tab).finally(async () =>
      (await harness().serviceWorker()).evaluate('chrome.tabs.setZoom(0)'),
    );
  },
);

test('ghost tiles follow a letterboxed canvas whose box is resized', async () => {
  const tab = await openSolved({ ...MIDGAME, client: 'web' });
  const canvas = await (await tab.game.frame()).$('canvas');
  await pinHaze(tab);
  await expectGhostsOnSquares(tab);
  const [before] = await ghostBoxes(tab.page);
  // The box grows equally on both sides, so the pixels stay where they are.
  const { width, height } = await canvas.boundingBox();
  await canvas.evaluate(
    (element, css) => {
      element.style.cssText = css;
    },
    `object-fit: contain; max-width: none; width: ${width + 200}px; height: ${height}px; margin: 0 -100px`,
  );
  await advanceReaders(await tab.game.frame(), 1000);
  const [after] = await ghostBoxes(tab.page);
  expect([after.x - before.x, after.width - before.width].map(Math.abs).map(Math.round)).toEqual([0, 0]);
});

test('ghost tiles take no clicks and disturb no reading', async () => {
  await storeSettings(harness(), { ghostFirstPlay: false });
  const tab = await openSolved();
  await pinHaze(tab);
  await tab.game.playTurn({ tiles: HAZE });
  await expectTopPlay(tab);
  await waitFor('no ghosts', async () => (await ghostBoxes(tab.page)).length === 0);
});

test('under tab capture, ghost tiles are drawn in place and never read as the game', async () => {
  const tab = await open({ ...MIDGAME, unknownHost: true });
  await tab.controls.waitForText('Click the toolbar icon once');
  await tab.controls.named('Always allow game.practice.test');
  await harness().clickToolbarIcon(tab.page);
  await expectTopPlay(tab, 'capture');
  await pinHaze(tab);
  await expectGhostsOnSquares(tab);
  await tab.game.setPosition(MIDGAME.board, 'BCDEIMO');
  await expectTopPlay(tab, 'capture');

  await tab.page.$eval('iframe', (frame) => frame.style.setProperty('visibility', 'hidden'));
  await tab.panel.waitUntil('no game, though the panel showed a board', ({ status }) =>
    status.includes('No game in sight'),
  );
});

test('the first play is drawn with no pointing, fades as it is laid, and is never drawn in Hints', async () => {
  await storeSettings(harness(), { ranking: 'score' });
  const tab = await openSolved();
  const { controls, game, page } = tab;
  const expectGhosts = (selector, count) =>
    waitFor(`${count} of ${selector}`, async () => (await ghostBoxes(page, selector)).length === count);
  await expectGhostsOnSquares(tab);
  await game.lay(HAZE.slice(0, 2));
  await expectGhosts('.ghost.laid', 2);
  await expectGhosts('.ghost:not(.laid)', 2);

  await game.clickButton('recall');
  await expectGhosts('.ghost:not(.laid)', 4);
  await game.lay([{ row: 3, col: 11, letter: 'A' }]);
  await expectGhosts('.ghost', 0);
  await game.clickButton('recall');
  await expectGhosts('.ghost', 4);
  await controls.click('Hints');
  await expectGhosts('.ghost', 0);
});

test('under tab capture, the first play’s ghost tiles are never read back, turn after turn', async () => {
  const tab = await open({ seed: 3, unknownHost: true });
  await tab.controls.waitForText('Click the toolbar icon once');
  await harness().clickToolbarIcon(tab.page);
  for (let turn = 0; turn < 2; turn++) {
    await expectTopPlay(tab, 'capture');
    await waitFor('ghost tiles', async () => (await ghostBoxes(tab.page)).length > 0);
    await tab.game.playTurn((await tab.game.plays()).at(-1));
  }
  await expectTopPlay(tab, 'capture');
  expect(await tab.controls.all('.fold', 'aria-label')).toEqual(['Small board: Board read']);
});
