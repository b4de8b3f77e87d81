import { join } from 'node:path';
import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { APP_ADDRESS, waitUntilSavedForOffline } from '@/tests/support/browser/phone';
import { projectRoot } from '@/utils/project-root';
import { usePhone } from './use-phone';

const { openPhone } = usePhone();

test('every view suits a thumb, and Back leaves one at a time', async () => {
  const phone = await openPhone({ screen: { width: 360, height: 640 } });
  const expectNoFault = async (selector) => {
    await phone.find(selector);
    expect(await phone.findFaults(), selector).toEqual([]);
  };
  const backTo = async (selector) => {
    await phone.goBack();
    await waitFor(selector, async () => (await phone.all(selector)).length > 0);
  };
  await phone.tap('Try a sample');
  await phone.tap('More');
  await phone.tap('Filter');
  await expectNoFault('.row');
  await phone.tapOn(await phone.find('.what-if'));
  await expectNoFault('.reply-figures');
  await phone.tap('Finder', 'tab');
  await phone.tap('Use my rack');
  await expectNoFault('.found-word');
  await phone.tap('Tiles', 'tab');
  await expectNoFault('.unseen');
  await phone.tap('Words', 'tab');
  await phone.tap('AB');
  await expectNoFault('.verdict .definition i');

  await phone.tap('Games', 'tab');
  await phone.waitForText('No games yet.');
  await (await phone.find('input[name=gcg]')).uploadFile(join(projectRoot, 'tests/fixtures/game-1f3565c.gcg'));
  await expectNoFault('.review[aria-busy=false]');
  await phone.tap('Menu');
  await phone.tap('Type a board');
  await expectNoFault('.board-form');
  await phone.tap('Menu');
  await phone.tap('Help');
  await expectNoFault('.help');
  await phone.tap('Options');
  await expectNoFault('.options .games li');

  for (const selector of ['.help', '.review', '.games li', '.explorer', '.suggestions', '.good-words', '.start-screen'])
    await backTo(selector);
  expect([phone.page.url(), await phone.page.evaluate('history.state')]).toEqual([APP_ADDRESS, null]);
});

test('a view that is closed by its button leaves no step in the history', async () => {
  const phone = await openPhone();
  await phone.tap('Try a sample');
  await phone.tap('Options');
  await phone.tap('Done');
  await waitFor('the history', () => phone.page.evaluate('history.state?.depth === 1'));
  await phone.goBack();
  await phone.find('.start-screen');
});

test('on its side, a phone shows the whole board beside the words, and a tile can be dragged', async () => {
  const phone = await openPhone({ screen: { width: 844, height: 390 } });
  await waitUntilSavedForOffline(phone.page);
  await phone.tap('Try a sample');
  for (const selector of ['.good-word', '.board'])
    expect(await (await phone.find(selector)).isIntersectingViewport({ threshold: 1 }), selector).toBe(true);
  expect(await phone.findFaults()).toEqual([]);

  await phone.tap('Menu');
  await phone.tap('What if?');
  await phone.find('.reply-figures');
  const from = await (await phone.find('[data-slot]')).clickablePoint();
  const to = await (await phone.square({ row: 3, col: 9 }, '.explored-board')).clickablePoint();
  const finger = await phone.page.touchscreen.touchStart(from.x, from.y);
  await finger.move(to.x, to.y);
  const { x, y, width, height } = await (await phone.find('.dragged')).boundingBox();
  expect(Math.hypot(x + width / 2 - to.x, y + height / 2 - to.y)).toBeLessThan(2);
  await finger.end();
  await phone.find('.explored-board tr:nth-child(4) .laid');
});

test('text follows the size that the player has chosen', async () => {
  const enlarge = async (page) =>
    (await page.createCDPSession()).send('Page.setFontSizes', { fontSizes: { standard: 22 } });
  const phone = await openPhone({ prepare: enlarge });
  await phone.tap('Try a sample');
  await phone.find('.good-word');
  expect(await phone.page.$eval('body', (body) => getComputedStyle(body).fontSize)).toBe('22px');
  expect(await phone.findFaults()).toEqual([]);
});
