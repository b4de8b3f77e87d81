import { expect, test } from 'vitest';
import { MIDGAME } from '@/tests/support/boards';
import { usePanel } from './use-panel';

const { openSolved } = usePanel();

test('a host with a small root font, broad CSS and a strict content policy leaves the panel as it is', async () => {
  const looks = [];
  for (const hostile of [false, true]) {
    const { controls } = await openSolved({ ...MIDGAME, hostile });
    await controls.click('Top score');
    await controls.waitUntilSettled();
    const measure = (panel) =>
      [...panel.querySelectorAll('.header *, .tabs *, .board, .slot, .header-buttons *')].map((element) => {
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
  await game.press('Escape', '2');
  await controls.type('Your tiles', 'fish1');
  await controls.waitForText('The rack holds "1"');
  await controls.click('Finder', 'tab');
  await game.press('?');
  await controls.waitForText('Keyboard shortcuts');
  expect([await page.evaluate(() => window.heard), await game.keysReceived()]).toEqual([[], []]);
});
