import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { FRAME_ORIGIN, PAGE_ORIGIN } from '@/practice/options';
import { recordReadStatuses } from '../harness/read-statuses';
import { advanceReaders, readersWorld } from '../harness/readers-clock';
import { useHarness } from '../harness/use-harness';
import { badgeOf } from '../panel/use-panel';
import { expectGameRead, framing, GAME, openTab, scriptsIn, serveNested } from './stand-ins';

const harness = useHarness();
const ID = '383041995381848';
const GAME_PATH = `/gaming/play/${ID}/`;
const framesOf = (id) => [`https://shield-apps-${id}.apps.fbsbx.com/shield`, `https://apps-${id}.apps.fbsbx.com/game`];

test.each([GAME_PATH, `/gaming/play/${ID}?source=feed`, `/instantgames/play/${ID}`])(
  'reads the game on Facebook at %s',
  async (path) => {
    serveNested(harness(), [`https://www.facebook.com${path}`, ...framesOf(ID)]);
    await expectGameRead(await harness().open(`https://www.facebook.com${path}`));
  },
);

test.each(['/', `/gaming/play/${ID}9/`])(
  'on Facebook at %s only the script that waits for the address runs',
  async (path) => {
    harness().server.serve(`https://www.facebook.com${path}`, GAME + framing(framesOf(`${ID}9`)[1]));
    harness().server.serve(framesOf(`${ID}9`)[1], GAME);
    const { page } = await harness().open(`https://www.facebook.com${path}`);
    await readersWorld(page.mainFrame());
    expect(await scriptsIn(page)).toEqual(['facebook.js']);
    expect(page.frames()[1].extensionRealms()).toEqual([]);
  },
);

test('the panel comes and goes as Facebook turns to the game and away with no load', async () => {
  serveNested(harness(), framesOf(ID));
  harness().server.serve('https://www.facebook.com/feed', '<h1>Feed</h1>');
  const tab = await openTab(harness(), 'https://www.facebook.com/feed');
  const turnTo = (path, html) =>
    tab.page.evaluate(
      (address, body) => {
        history.pushState(null, '', address);
        document.body.innerHTML = body;
      },
      path,
      html,
    );
  await turnTo(GAME_PATH, framing(framesOf(ID)[0]));
  await expectGameRead(tab);
  await turnTo('/feed', GAME);
  await waitFor('the panel to go', async () => (await tab.page.$('words-with-hints-panel')) === null);
  await waitFor('the badge to clear', async () => (await badgeOf(harness())) === '');
  expect(await tab.page.evaluate(() => document.documentElement.style.width)).toBe('');

  await turnTo(GAME_PATH, framing('https://moved.test/game'));
  await tab.controls.waitForText('Click the toolbar icon once');
  expect(await tab.page.$$('words-with-hints-panel')).toHaveLength(1);
});

test('the game’s frame brings the panel to any address on Facebook', async () => {
  serveNested(harness(), ['https://www.facebook.com/games/words', ...framesOf(ID)]);
  await expectGameRead(await harness().open('https://www.facebook.com/games/words'));
});

test('the game’s frame brings no panel until it shows a game', async () => {
  const [address, frameAddress] = ['https://www.facebook.com/games/lobby', `${FRAME_ORIGIN}/lobby`];
  serveNested(harness(), [address, frameAddress], '<p>Loading</p>');
  const readStatuses = await recordReadStatuses(harness(), frameAddress);
  const tab = await harness().open(address);
  const frame = await tab.page.waitForFrame(frameAddress);
  await advanceReaders(frame, 500);
  // A new size makes the frame report again, now that the answers to its reports are awaited.
  const before = (await readStatuses.all()).length;
  await tab.page.$eval('iframe', ({ style }) => style.setProperty('width', '90%'));
  await waitFor('another report', async () => {
    await advanceReaders(frame, 500);
    return (await readStatuses.all()).length > before;
  });
  await advanceReaders(frame, 100);
  expect(await scriptsIn(tab.page)).toEqual(['facebook.js']);

  await frame.$eval('body', (body, html) => body.setHTMLUnsafe(html), GAME);
  await expectGameRead(tab);
});

test('a report that arrives after its reader has gone brings no panel', async () => {
  harness().server.serve('https://www.facebook.com/left', GAME);
  const { page } = await harness().open('https://www.facebook.com/left');
  const world = await readersWorld(page.mainFrame());
  const data = { time: 1, frame: null, readStatus: { state: 'changing', attempts: [] } };
  const message = { id: 1, timestamp: 1, type: 'reportReadStatus', data };
  expect(await world.evaluate(`chrome.runtime.sendMessage(${JSON.stringify(message)})`)).toEqual({});
  expect(await scriptsIn(page)).toEqual(['facebook.js']);
});

test('on a page that we may not enter, the game’s frame sets the badge', async () => {
  serveNested(harness(), ['https://portal.test/', `${FRAME_ORIGIN}/plain`]);
  const tab = await harness().open('https://portal.test/');
  await waitFor('the badge', async () => (await badgeOf(harness())) === '!');
  await harness().clickToolbarIcon(tab.page);
  await expectGameRead(tab);
});

const HAS_GAME_OBJECT = `<script>window.wwf = { game: { Manager: { getGames: () => (window.wasAsked = true) && [] } } }</script>`;

test.each([
  ['blob', 'frame.src = URL.createObjectURL(new Blob([html], { type: "text/html" }))'],
  ['data', 'frame.src = "data:text/html," + encodeURIComponent(html)'],
  ['srcdoc', 'frame.srcdoc = html'],
])('reads a %s frame, and asks its game object', async (kind, fill) => {
  const html = JSON.stringify(GAME + HAS_GAME_OBJECT).replaceAll('</', '<\\/');
  const filler = `${framing('about:blank')}<script>const html = ${html}; const frame = document.querySelector('iframe'); ${fill}</script>`;
  serveNested(harness(), [`${PAGE_ORIGIN}/${kind}`, `${FRAME_ORIGIN}/${kind}`], filler);
  const tab = await harness().open(`${PAGE_ORIGIN}/${kind}`);
  await expectGameRead(tab);
  expect(await waitFor('the question', () => tab.page.frames().at(-1).evaluate('window.wasAsked'))).toBe(true);
});

test('a lazy frame that never loads does not hold up the readers', async () => {
  const lazy = '<div style="height: 20000px"></div><iframe loading="lazy" src="https://blog.test/late"></iframe>';
  harness().server.serve('https://blog.test/', GAME + lazy);
  const tab = await harness().open('https://blog.test/');
  await harness().clickToolbarIcon(tab.page);
  await expectGameRead(tab);
});

test('our scripts leave the game no global and send it no message', async () => {
  const watcher = `<script>
    const before = Object.getOwnPropertyNames(window);
    const heard = [];
    addEventListener('message', ({ data }) => heard.push(data));
    const traces = () => [...heard, ...Object.getOwnPropertyNames(window).filter((name) => !before.includes(name) && !/^(\\d+|_.*)$/.test(name))];
  </script>`;
  harness().server.serve(
    `${PAGE_ORIGIN}/traces`,
    framing(`${FRAME_ORIGIN}/traces`).replace('<body', `${watcher}<body`),
  );
  harness().server.serve(`${FRAME_ORIGIN}/traces`, GAME + watcher);
  const tab = await harness().open(`${PAGE_ORIGIN}/traces`);
  await expectGameRead(tab);
  for (const frame of tab.page.frames()) expect(await frame.evaluate('traces()')).toEqual([]);
});
