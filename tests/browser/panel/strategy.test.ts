import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { setLookAheadSpeed } from '../harness/look-ahead-speed';
import { storeSettings } from '../harness/storage';
import { boardWith, ENDGAME } from './positions';
import { usePanel } from './use-panel';

const { harness, openSolved } = usePanel();
/** The top score spends both blanks for little. */
const THRIFTY = { board: boardWith('CAT'), rack: 'UUVVW??' };

/** With its clock stopped, the solver runs to its proof however slow the machine is. */
async function openEndgame() {
  await setLookAheadSpeed(harness(), 0);
  return openSolved(ENDGAME);
}

test('ranks by best play or by score, with the top score marked and in view in both', async () => {
  await storeSettings(harness(), { lookAhead: false, suggestionCount: 30 });
  const { controls, panel } = await openSolved(THRIFTY);
  const { suggestions } = await panel.state();
  expect(suggestions[0].label).toMatch(/keeps .*\?/);
  expect(suggestions[0].label).not.toContain('top score');
  expect(await (await controls.find('.top-scoring')).isIntersectingViewport({ threshold: 0.95 })).toBe(true);
  expect(await controls.all('progress')).toEqual([]);

  await controls.click('Top score');
  await panel.waitUntil(
    'an order by score',
    ({ suggestions: rows }) =>
      rows[0]?.label.includes('top score') &&
      rows.every(({ score }, index) => score <= rows[Math.max(0, index - 1)].score),
  );
});

test('gives the chance of winning once the scores are typed', async () => {
  const { controls } = await openSolved();
  await controls.click('Scores');
  await controls.type('Your score', '100');
  await controls.type('Their score', '140');
  await controls.waitForText(/\d+% to win/);
});

test('never reorders the list under the pointer', async () => {
  await storeSettings(harness(), { lookAhead: false });
  const { controls, page } = await openEndgame();
  const order = () => controls.all('.row', 'data-key');
  await (await controls.find('[data-suggestion]')).hover();
  const instant = await order();
  await storeSettings(harness(), { lookAhead: true });
  await controls.waitForText('by the end');
  await controls.waitUntilSettled();
  expect(await order()).toEqual(instant);
  await page.mouse.move(5, 5);
  await waitFor('the solver’s order', order, (keys) => keys.join() !== instant.join());
});

test('proves an endgame, shows its line of play, and deduces the opponent’s rack', async () => {
  const { controls } = await openEndgame();
  await controls.waitForText('gains 16 by the end with best play');
  await controls.waitUntilSettled();
  await (await controls.find('.row .icon-button')).click();
  await controls.waitForText(/Best play for both\s+You play \w+ for \d+.*\s+They /);
  await controls.click('Tiles', 'tab');
  await controls.waitForText('2 vowels, 3 consonants and 0 blanks');
  expect(await controls.all('.card .tiles', 'aria-label')).toEqual(['O O S S T']);
});

test('claims nothing exact on an unknown layout', async () => {
  const { controls, page } = await openEndgame();
  await controls.clickSquare({ row: 14, col: 14 });
  await controls.choose('Premium', 'Q');
  await page.mouse.move(5, 5);
  await controls.waitForText('unknown layout');
  await controls.waitUntilSettled();
  expect(await controls.waitForText(/about \d+ by the end/)).not.toContain('with best play');
});
