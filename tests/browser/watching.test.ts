import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { emptyBoard } from '@/game/board';
import { installClock } from './harness/clock';
import { recordReadStatuses } from './harness/read-statuses';
import { advanceReaders, readersWorld } from './harness/readers-clock';
import { expectTopPlay, useHarness } from './harness/use-harness';
import { BOARD_CANVAS } from './pages/canvas-pages';
import { PLAIN_BOARD, TEXT_RACK } from './pages/element-pages';
import { openPage } from './pages/open-page';
import { POSITION } from './pages/position';

const harness = useHarness();

async function openRead(body) {
  const tab = await openPage(harness(), body);
  await tab.readStatuses.waitUntil(
    ({ reading }) => reading?.board.join() === POSITION.board.join() && reading.rack !== null,
  );
  await tab.panel.waitForSuggestions();
  await advanceReaders(tab.page.mainFrame(), 1500);
  return tab;
}

/** Counts the readers' calls of some methods, in their own script world. */
async function spyOnReaders(frame) {
  const realm = await readersWorld(frame);
  await realm.evaluate(() => {
    globalThis.calls = { drawImage: 0, getContext: 0, getBoundingClientRect: 0 };
    const methods = [
      ['drawImage', CanvasRenderingContext2D],
      ['drawImage', OffscreenCanvasRenderingContext2D],
      ['getContext', HTMLCanvasElement],
      ['getBoundingClientRect', Element],
    ];
    for (const [name, { prototype }] of methods) {
      const original = prototype[name];
      prototype[name] = function (...parameters) {
        // The readers' own canvases are not in the page.
        if (name !== 'getContext' || this.isConnected) globalThis.calls[name]++;
        return original.apply(this, parameters);
      };
    }
  });
  return () => realm.evaluate(() => globalThis.calls);
}

test.each(['web', 'layers'])('a hidden tab does nothing, and catches up when it is shown, on %s', async (client) => {
  const readStatuses = await recordReadStatuses(harness(), `client=${client}`);
  const tab = await harness().openGame({ client });
  await expectTopPlay(tab);
  const frame = await tab.game.frame();
  const calls = await spyOnReaders(frame);
  await advanceReaders(frame, 500);
  const other = await harness().open('about:blank');
  await other.page.bringToFront();
  await waitFor('the tab to be hidden', () => frame.evaluate(() => document.hidden));
  await advanceReaders(frame, 1500);

  const before = [await calls(), await readStatuses.all()];
  await tab.game.setPosition(POSITION.board, POSITION.rack);
  await advanceReaders(frame, 3000);
  expect([await calls(), await readStatuses.all()]).toEqual(before);

  await tab.page.bringToFront();
  await expectTopPlay(tab);
  const after = await calls();
  expect(after.getBoundingClientRect).toBeGreaterThan(before[0].getBoundingClientRect);
  expect(after.getContext).toBe(0);
});

test('a hover effect and an endless animation on a canvas cause no new read status, and hide no real change', async () => {
  const tab = await openRead(BOARD_CANVAS + TEXT_RACK);
  const before = await tab.readStatuses.all();
  const pageClock = await installClock((code) => tab.page.evaluate(code));
  await tab.page.$eval('canvas', (canvas) => {
    const context = canvas.getContext('2d');
    let frame = 0;
    setInterval(() => {
      canvas.repaint();
      context.fillStyle = `rgb(255 255 255 / ${0.15 + 0.15 * Math.sin(frame++ / 3)})`;
      context.fillRect(3 * 44, 5 * 44, 5 * 44, 44);
      context.fillStyle = 'rgb(0 0 0 / 0.12)';
      context.fillRect((Math.floor(frame / 10) % 11) * 44, 9 * 44, 44, 44);
      if (canvas.dataset.cover) context.drawImage(canvas, 0, 4 * 44, 44, 44, 7 * 44, 2 * 44, 44, 44);
    }, 40);
  });
  await advanceReaders(tab.page.mainFrame(), 4500, pageClock);
  expect(await tab.readStatuses.all()).toEqual(before);

  await tab.page.$eval('canvas', (canvas) => Object.assign(canvas.dataset, { cover: 'the L of LOVE' }));
  await tab.readStatuses.waitUntil(({ reading }) => reading?.board[2] === '...........');
});

test('a clock and a hover effect among elements cause no new read status', async () => {
  const tab = await openRead(`<p id="clock">0</p>${PLAIN_BOARD}${TEXT_RACK}`);
  const before = await tab.readStatuses.all();
  const pageClock = await installClock((code) => tab.page.evaluate(code));
  await tab.page.evaluate(() => {
    const squares = document.querySelector('.g').children;
    let tick = 0;
    setInterval(() => {
      squares[tick % 121].style.background = '';
      squares[++tick % 121].style.background = 'yellow';
      document.getElementById('clock').textContent = String(tick);
    }, 16);
  });
  await advanceReaders(tab.page.mainFrame(), 3000, pageClock);
  expect(await tab.readStatuses.all()).toEqual(before);
});

test('a tile that slides into place is read where it lands', async () => {
  const tab = await openRead(PLAIN_BOARD + TEXT_RACK);
  const before = (await tab.readStatuses.all()).length;
  await tab.page.$eval('.g', (board) => {
    board.insertAdjacentHTML('beforeend', '<div class="t a" style="position: absolute">S<i>1</i></div>');
    const landing = { translate: '220px 396px' };
    Object.assign(board.lastChild.style, landing);
    board.lastChild.animate([{ translate: '0 0' }, landing], 600);
  });
  await tab.readStatuses.waitUntil(({ reading }) => reading?.board[9] === '.....S.....');
  expect((await tab.readStatuses.all()).slice(before).filter(({ state }) => state === 'read')).toHaveLength(1);
});

test('a large change withdraws the old reading before the new one is there', async () => {
  const readStatuses = await recordReadStatuses(harness(), 'game.html');
  const tab = await harness().openGame({ board: POSITION.board, rack: POSITION.rack });
  await expectTopPlay(tab);
  const before = (await readStatuses.all()).length;
  await tab.game.setPosition(emptyBoard(11), 'RETAINS');
  await expectTopPlay(tab);
  expect((await readStatuses.all()).slice(before).map(({ state }) => state)).toEqual(['changing', 'read']);
});

test.each([
  ['a canvas', BOARD_CANVAS],
  ['elements', PLAIN_BOARD],
])('a board of %s that is hidden and shown again is lost and found', async (_name, board) => {
  const tab = await openRead(`<main>${board}${TEXT_RACK}</main>`);
  await tab.page.$eval('main', (game) => game.toggleAttribute('hidden'));
  await tab.readStatuses.waitUntil(({ state }) => state === 'none');
  await tab.page.$eval('main', (game) => game.toggleAttribute('hidden'));
  expect((await tab.readStatuses.waitUntil(({ state }) => state === 'read')).reading.board).toEqual(POSITION.board);
});

test('beside a long list, a new rack is read, and so is a game that then takes the list’s place', async () => {
  const list = `<aside>${'<p><b>A game</b> <i>last week</i></p>'.repeat(300)}</aside>`;
  const tab = await openRead(
    `<div style="display: flex; gap: 40px"><main>${PLAIN_BOARD}${TEXT_RACK}</main>${list}</div>`,
  );
  const showFirstTile = (face) =>
    tab.page.$eval('.r .t', (tile, html) => Object.assign(tile, { innerHTML: html }).id, face);
  const waitForRack = (first) =>
    tab.readStatuses.waitUntil(({ reading }) => reading?.rack === first + POSITION.rack.slice(1));
  await showFirstTile('V<i>5</i>');
  await waitForRack('V');
  await tab.page.$eval('aside', (aside) => aside.replaceChildren(...document.querySelector('main').children));
  await showFirstTile('W<i>4</i>');
  await waitForRack('W');
});
