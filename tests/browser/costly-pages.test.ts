// A page whose scan is costly soon uses up the time that changes far from the board may take. Changes to the board and
// the rack must be read all the same. On any other page, a scan for a far change would hide a fault in that.

import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { installClock } from './harness/clock';
import { advanceReaders, readersWorld } from './harness/readers-clock';
import { useHarness } from './harness/use-harness';
import { PLAIN_BOARD, TEXT_RACK } from './pages/element-pages';
import { openPage } from './pages/open-page';
import { each, POSITION, RACK } from './pages/position';

const harness = useHarness();

/** Runs among the readers. Only a scan asks for the mark's pseudo-elements, and it has passed the board by then. */
function watchScans() {
  const [realStyle, realNow] = [getComputedStyle, performance.now];
  globalThis.scans = { count: 0, addedMs: 0, atMark: null };
  performance.now = () => realNow() + scans.addedMs;
  globalThis.getComputedStyle = (element, pseudo) => {
    if (element.id === 'mark' && pseudo === '::after') {
      scans.count++;
      scans.atMark?.();
    }
    return realStyle(element, pseudo);
  };
  globalThis.slowNextScan = (ms, meanwhile) => {
    scans.atMark = () => {
      scans.atMark = null;
      scans.addedMs += ms;
      meanwhile?.();
    };
  };
}

/** The rack lies above the board, where its place alone does not make a change urgent. */
async function openCostlyPage(rack = TEXT_RACK) {
  // Each reader moves a scan on by one element even when the slice has ended, so some must follow the mark.
  const mark = `<hr id="mark" width="9">${'<i></i>'.repeat(20)}`;
  const clockText = '<p id="clock" style="position: fixed; top: 0; left: 650px">0</p>';
  const tab = await openPage(
    harness(),
    `<section style="margin-bottom: 30px">${rack}</section>${PLAIN_BOARD}${mark}${clockText}`,
  );
  const waitForRack = (tiles) => tab.readStatuses.waitUntil(({ reading }) => reading?.rack === tiles);
  await waitForRack(POSITION.rack);
  // The ghost tiles come when look-ahead ends, and their coming is a change on the board.
  await tab.page.waitForSelector('words-with-hints-ghosts');
  await advanceReaders(tab.page.mainFrame(), 1500);
  const world = await readersWorld(tab.page.mainFrame());
  const clock = await installClock((code) => world.evaluate(code));

  /** Changes the far text, and tells whether a scan has followed. */
  async function isTickScanned() {
    const before = await world.evaluate('scans.count');
    await tab.page.$eval('#clock', (text) => text.textContent++);
    for (let step = 0; step < 10; step++) await clock.skip(100);
    return (await world.evaluate('scans.count')) > before;
  }
  await world.evaluate(`(${watchScans})(); slowNextScan(1000)`);
  await waitFor('a slow scan', isTickScanned);
  expect(await isTickScanned()).toBe(false);
  return { ...tab, world, waitForRack, isTickScanned };
}

test('a move that is made during the scan of a restless board is read', async () => {
  const { world, readStatuses } = await openCostlyPage();
  await world.evaluate(() => {
    const squares = document.querySelector('.g').children;
    // The time that it takes ends the scan's slice, so the scan goes on after the move.
    slowNextScan(20, () => Object.assign(squares[9 * 11 + 5], { innerHTML: '<div class="t">S<i>1</i></div>' }));
    // Until the move, the board changes just before each of the readers' timers, so they never find it quiet.
    const stir = () => scans.atMark && squares[0].dispatchEvent(new Event('transitionend'));
    const startTimer = setTimeout;
    globalThis.setTimeout = (run, ms) =>
      startTimer(() => {
        stir();
        run();
      }, ms);
    stir();
  });
  const { reading } = await readStatuses.waitUntil(({ reading }) => reading?.board[9] === '.....S.....');
  expect(reading.board.slice(0, 9)).toEqual(POSITION.board.slice(0, 9));
});

test('a rack far from the board is read when its holder is replaced, and other changes still wait', async () => {
  const { page, waitForRack, isTickScanned } = await openCostlyPage();
  await page.$eval('section', (section, html) => section.setHTMLUnsafe(html), TEXT_RACK.replace('Q<i>10', 'V<i>5'));
  await waitForRack(POSITION.rack.replace('Q', 'V'));
  expect(await isTickScanned()).toBe(false);
});

test('a change in the shadow root of a far rack’s tile is read, and other changes still wait', async () => {
  const tile = ({ letter, value }) =>
    `<div class="t"><template shadowrootmode="open"><b>${letter}</b><small>${value}</small></template></div>`;
  const { page, waitForRack, isTickScanned } = await openCostlyPage(`<div class="r">${each(RACK, tile)}</div>`);
  await page.$eval('.r .t', ({ shadowRoot }) => shadowRoot.firstChild.replaceChildren('Z'));
  await waitForRack(POSITION.rack.replace('Q', 'Z'));
  expect(await isTickScanned()).toBe(false);
});
