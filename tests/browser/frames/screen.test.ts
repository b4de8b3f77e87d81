import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { FRAME_ORIGIN, PAGE_ORIGIN } from '@/practice/options';
import { findGhosts } from '@/tests/support/browser/shadow-roots';
import { useHarness } from '../harness/use-harness';
import { CANVAS_PAGES, PAINTER } from '../pages/canvas-pages';
import { pageOf, SIDE } from '../pages/position';
import { expectGameRead, framing, GAME, openTab, serveNested } from './stand-ins';

const harness = useHarness();

const rectOf = (element) => element.evaluate((it) => it.getBoundingClientRect().toJSON());

test('beside a frame in full screen the panel stays in view, and says that it gets no clicks', async () => {
  harness().server.serve(`${PAGE_ORIGIN}/full`, framing(`${FRAME_ORIGIN}/full`, 'allow="fullscreen"'));
  harness().server.serve(`${FRAME_ORIGIN}/full`, GAME);
  const tab = await openTab(harness(), `${PAGE_ORIGIN}/full`);
  await expectGameRead(tab);
  await tab.page.setViewport({ width: 1200, height: 800 });
  const corner = { x: 1000, y: 10, width: 100, height: 25 };
  const shoot = () => tab.page.screenshot({ clip: corner, captureBeyondViewport: false, encoding: 'base64' });
  const header = await shoot();
  await tab.page.frames()[1].evaluate(() => document.documentElement.requestFullscreen());
  await tab.controls.waitForText('In full screen');
  await waitFor('the panel’s header on the screen', async () => (await shoot()) === header);
  const [frame, panel] = [await rectOf(await tab.page.$('iframe')), await rectOf(await tab.controls.find('aside'))];
  expect(frame.right).toBeLessThanOrEqual(panel.left + 1);

  await tab.page.evaluate(() => document.exitFullscreen());
  await waitFor('the frame’s own size', () => tab.page.$eval('iframe', ({ style }) => style.scale === ''));
  await tab.controls.click('Finder', 'tab');
  await tab.controls.waitForText('Words appear as you type');
});

test.each([
  ['a part of the page in full screen', 'document.querySelector("main").requestFullscreen()'],
  ['a modal dialog', 'document.querySelector("dialog").showModal()'],
])('the panel takes clicks beside %s', async (_name, open) => {
  harness().server.serve(
    `${PAGE_ORIGIN}/modal`,
    `${GAME.replace('<style>', '<main style="background: white"><style>')}</main><dialog>News</dialog>`,
  );
  const tab = await openTab(harness(), `${PAGE_ORIGIN}/modal`);
  await expectGameRead(tab);
  await tab.page.evaluate(open);
  await tab.controls.click('Finder', 'tab');
  await tab.controls.waitForText('Words appear as you type');
  await tab.page.evaluate(
    'document.querySelector("dialog").close(); document.fullscreenElement && document.exitFullscreen()',
  );
  await tab.controls.click('Plays', 'tab');
  await expectGameRead(tab);
});

test('under capture and pinch zoom, ghost tiles lie on the board', async () => {
  serveNested(
    harness(),
    [`${PAGE_ORIGIN}/pinch`, 'https://pinch.test/'],
    pageOf(PAINTER + CANVAS_PAGES['a rack in a canvas of its own']).replace('margin:20px', 'margin:200px'),
  );
  const tab = await openTab(harness(), `${PAGE_ORIGIN}/pinch`);
  const session = await tab.page.createCDPSession();
  await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1.15 });
  await tab.page.$eval('iframe', (frame) => frame.scrollIntoView({ block: 'end', inline: 'end' }));
  // A player clicks after seeing the scroll. This waits until it is on the screen, or a capture might not show it.
  await session.send('Page.captureScreenshot');
  await harness().clickToolbarIcon(tab.page);
  const ghosts = await waitFor('ghost tiles', async () => (await findGhosts(tab.page, '.board:not([hidden])'))[0]);
  const { x, y, width } = await waitFor(
    'their place',
    () => rectOf(ghosts),
    (rect) => rect.width > 0,
  );
  for (const error of [x - 200, y - 200, width - SIDE]) expect(Math.abs(error)).toBeLessThan(6);
});
