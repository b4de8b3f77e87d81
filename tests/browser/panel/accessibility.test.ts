import { describe, expect, test } from 'vitest';
import { boardWith } from '@/tests/support/boards';
import { findViolations } from '../harness/accessibility';
import { Controls } from './controls';
import { usePanel } from './use-panel';

const { harness, openSolved } = usePanel();

const expectNoViolation = async (page, selector) => expect(await findViolations(page, selector)).toEqual([]);

/** Goes through every view, checking each. */
async function tour(controls, check) {
  await controls.waitUntilSettled();
  await (await controls.find('.row .icon-button')).click();
  await controls.find('.definition');
  await check();
  await (await controls.find('.expanded .icon-button')).click();
  await controls.click('Filter');
  await controls.clickSquare({ row: 0, col: 0 });
  await check();
  await controls.click('Done');
  await controls.click('Scores');
  await check();
  await controls.click('Hints');
  await controls.click('Show its score');
  await check();
  await controls.click('Hints');
  await controls.click('Menu');
  await check();
  await controls.click('Type a board');
  await check();
  await controls.click('Finder', 'tab');
  await controls.type('Your tiles', 'quiz?');
  await controls.click('Filter');
  await controls.find('[data-found]');
  await check();
  await controls.click('Tiles', 'tab');
  await check();
  await controls.click('Words', 'tab');
  await controls.click('QI');
  await controls.find('.verdict .definition');
  await check();
  await controls.click('Games', 'tab');
  await check();
  await controls.click('Help');
  await check();
}

describe('axe-core finds no violation, in light, dark or forced colours,', () => {
  test('in the panel', async () => {
    const { controls, page } = await openSolved({ board: boardWith('SUh'), rack: 'AEIGNZ?' });
    const check = () => expectNoViolation(page, 'words-with-hints-panel');
    await tour(controls, check);
    await controls.click('Collapse');
    await check();
  });

  test('on the full-tab and welcome pages', async () => {
    const { page } = await harness().open(harness().extensionUrl('welcome.html'));
    await expectNoViolation(page);
    await page.goto(harness().extensionUrl('solver.html'));
    const controls = new Controls(page);
    await controls.named('Type a board');
    await expectNoViolation(page);
    await controls.click('Type a board');
    await controls.type('Rack: type ? for a blank', 'retina?');
    await controls.click('Use this board');
    await tour(controls, () => expectNoViolation(page));
  });
});
