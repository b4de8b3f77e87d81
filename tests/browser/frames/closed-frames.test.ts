import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { FRAME_ORIGIN, PAGE_ORIGIN } from '@/practice/options';
import { useHarness } from '../harness/use-harness';
import { BOARD_CANVAS, PAINTER } from '../pages/canvas-pages';
import { expectGameRead, framing, GAME, openTab, serveNested, skipPromptFor } from './stand-ins';

const harness = useHarness();
const ADVICE = 'Click the toolbar icon once';
const PROMISE = 'Later visits need no click';

test('an unknown frame inside a known one is named, and can be allowed', async () => {
  serveNested(harness(), [`${PAGE_ORIGIN}/nested`, `${FRAME_ORIGIN}/nested`, 'https://inner.test/']);
  const tab = await openTab(harness(), `${PAGE_ORIGIN}/nested`);
  await tab.controls.waitForText(ADVICE);
  await tab.controls.named('Always allow inner.test');
  await skipPromptFor(harness(), tab, ['https://inner.test']);
  await tab.controls.click('Always allow inner.test');
  await tab.controls.waitForText(PROMISE);
  await expectGameRead(tab);
  await expectGameRead(await harness().open(`${PAGE_ORIGIN}/nested`));
});

test('after one frame is allowed, the next one inside it is offered, and nothing is promised yet', async () => {
  serveNested(harness(), [`${PAGE_ORIGIN}/deep`, 'https://shield.test/', 'https://deep.test/']);
  const tab = await openTab(harness(), `${PAGE_ORIGIN}/deep`);
  await tab.controls.named('Always allow shield.test');
  await skipPromptFor(harness(), tab, ['https://shield.test']);
  await tab.controls.click('Always allow shield.test');
  expect(await tab.controls.waitForText('a further frame')).not.toContain(PROMISE);
  await (await openTab(harness(), `${PAGE_ORIGIN}/deep`)).controls.named('Always allow deep.test');
});

test('on an unlisted page, allowing covers the page too', async () => {
  serveNested(harness(), ['https://arcade.test/', 'https://cabinet.test/']);
  const tab = await openTab(harness(), 'https://arcade.test/');
  await harness().clickToolbarIcon(tab.page);
  await tab.controls.named('Always allow cabinet.test');
  await skipPromptFor(harness(), tab, ['https://arcade.test', 'https://cabinet.test']);
  await tab.controls.click('Always allow cabinet.test');
  await tab.controls.waitForText(PROMISE);
  await expectGameRead(await harness().open('https://arcade.test/'));
});

test('a frame that has moved on from its address gets no promise, and no second offer', async () => {
  serveNested(
    harness(),
    [`${PAGE_ORIGIN}/moved`, 'https://old.test/'],
    '<script>location.replace("https://new.test/quiet")</script>',
  );
  harness().server.serve('https://new.test/quiet', GAME);
  const tab = await openTab(harness(), `${PAGE_ORIGIN}/moved`);
  await tab.controls.named('Always allow old.test');
  await skipPromptFor(harness(), tab, ['https://old.test']);
  await tab.controls.click('Always allow old.test');
  await tab.controls.waitForText('Each visit needs a click');
  const later = await openTab(harness(), `${PAGE_ORIGIN}/moved`);
  expect(await later.controls.waitForText(ADVICE)).not.toContain('Always allow');
});

test('a frame that a form has filled is known by its messages', async () => {
  const form =
    '<form method="post" target="game" action="https://posted.test/"></form><script>document.forms[0].submit()</script>';
  harness().server.serve(`${PAGE_ORIGIN}/form`, framing('about:blank', 'name="game"') + form);
  harness().server.serve(
    'https://posted.test/',
    `${GAME}<script>setInterval(() => parent.postMessage('hello', '*'), 300)</script>`,
  );
  const { controls } = await openTab(harness(), `${PAGE_ORIGIN}/form`);
  expect(await controls.waitForText('Always allow posted.test')).toContain(ADVICE);
});

test('the diagnostics list frames, readers and canvases, and no names or parameters', async () => {
  const webgl =
    '<canvas width="200" height="200"></canvas><script>document.currentScript.previousSibling.getContext("webgl")</script>';
  const advert = '<iframe src="https://advert.test/banner?user=Ada" width="300" height="250"></iframe>';
  serveNested(
    harness(),
    [`${PAGE_ORIGIN}/facts?player=Ada`, `${FRAME_ORIGIN}/facts?token=Ada`],
    `<p>Ada: hello</p>${PAINTER}${BOARD_CANVAS}${webgl}${advert}`,
  );
  const tab = await openTab(harness(), `${PAGE_ORIGIN}/facts?player=Ada`);
  await tab.controls.waitForText('Could not read your rack');
  await harness()
    .browser.defaultBrowserContext()
    .overridePermissions(PAGE_ORIGIN, ['clipboard-read', 'clipboard-sanitized-write']);
  await tab.controls.clickInMenu('Copy diagnostics');
  const text = await waitFor(
    'the copy',
    () => tab.page.evaluate(() => navigator.clipboard.readText()),
    (copied) => copied.includes('advert.test'),
  );
  expect(text).toMatch(/^Frame https:\/\/wordswithfriends\.com \d+x\d+: has a reader$/m);
  expect(text).toMatch(/^ {2}Frame https:\/\/wwf-fb\.zyngawithfriends\.com \d+x\d+: has a reader$/m);
  expect(text).toContain('    Frame https://advert.test 300x250: no reader');
  expect(text).toContain('Canvas 484x484: 2D, readable');
  expect(text).toMatch(/Canvas 200x200: kind unknown.*unreadable/);
  expect(text).toContain('- web-client: no canvas with the known id');
  expect(text).toContain('no rack');
  expect(text).not.toMatch(/Ada|hello|banner|facts/);
});
