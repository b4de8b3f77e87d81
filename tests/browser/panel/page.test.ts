import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { expectTopPlay } from '../harness/use-harness';
import { MIDGAME } from './positions';
import { usePanel } from './use-panel';

const { harness, open, openSolved } = usePanel();
const HAZE = [...'HAZE'].map((letter, row) => ({ row, col: 11, letter }));

/** In the top page's viewport, whichever frame they are drawn in. */
async function ghostBoxes(page) {
  const ghosts = await Promise.all(page.frames().map((frame) => frame.$$('words-with-hints-ghosts >>> .ghost')));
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

test('ghost tiles take no clicks and disturb no reading', async () => {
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

test('the panel does not cover the game', async () => {
  const { controls, page } = await openSolved();
  const gap = async () => {
    const [frame, panel] = await Promise.all([
      (await page.$('iframe')).boundingBox(),
      (await controls.find('aside')).boundingBox(),
    ]);
    return panel.x - frame.x - frame.width;
  };
  expect(await gap()).toBeGreaterThanOrEqual(-1);
  await page.$eval('iframe', (frame) => {
    frame.style.cssText = 'position: fixed; inset: 0; width: 100vw; height: 100vh';
  });
  await waitFor('room beside a frame that fills the window', gap, (pixels) => pixels >= -1);
});

test('a host with a small root font, broad CSS and a strict content policy leaves the panel as it is', async () => {
  const looks = [];
  for (const hostile of [false, true]) {
    const { controls } = await openSolved({ ...MIDGAME, hostile });
    await controls.click('Top score');
    await controls.waitUntilSettled();
    const measure = (panel) =>
      [...panel.querySelectorAll('.header *, .tabs *, .board, .slot, .footer *')].map((element) => {
        const { font, color, letterSpacing, textTransform } = getComputedStyle(element);
        return [element.getBoundingClientRect().width, font, color, letterSpacing, textTransform].join();
      });
    looks.push(await (await controls.find('aside')).evaluate(measure));
  }
  expect(looks[1]).toEqual(looks[0]);
});

test('the page gets none of the panel’s keys, and the shortcuts work', async () => {
  const { controls, game, page } = await openSolved();
  await controls.waitUntilSettled();
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['keydown', 'keyup', 'keypress']) {
      for (const capture of [true, false]) addEventListener(type, (event) => window.heard.push(event.key), capture);
    }
  });
  await controls.click('Plays', 'tab');
  await game.press('ArrowDown', 'ArrowDown', 'Enter', 'd');
  await controls.find('.row:nth-child(2).pinned.expanded');
  await game.press('Escape', 'f');
  await controls.waitForText('Keep blanks');
  expect(await controls.all('.pinned')).toEqual([]);
  await game.press('2');
  await controls.type('Your tiles', 'fish1');
  await controls.waitForText('The rack holds "1"');
  await controls.click('Finder', 'tab');
  await game.press('?');
  await controls.waitForText('Keyboard shortcuts');
  expect([await page.evaluate(() => window.heard), await game.keysReceived()]).toEqual([[], []]);
});
