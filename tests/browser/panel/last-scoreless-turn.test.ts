import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { findViolations } from '../harness/accessibility';
import { useHarness } from '../harness/use-harness';
import { PLAIN_BOARD, TEXT_RACK } from '../pages/element-pages';
import { openPage } from '../pages/open-page';
import { SIZE } from '../pages/position';
import { Controls } from './controls';

const harness = useHarness();

const TURN_TEXTS = { me: 'Your turn', opponent: 'Waiting for your opponent…' };
const MAKE_EXAMS = `document.querySelector('.g').children[${7 * SIZE + 9}].innerHTML = '<div class="t">S<i>1</i></div>';
  theirs.textContent = 40`;

test.each([
  [61, 'Pass now, and you win.'],
  [31, 'A pass or a swap now loses the game.'],
])('at %i to 40, after a pass by each player, the panel says “%s”', async (mine, sentence) => {
  const header = `<p>You <b>${mine}</b></p><p>Ann <b id="theirs">25</b></p><p id="turn">${TURN_TEXTS.opponent}</p>`;
  const { page, readStatuses } = await openPage(harness(), header + PLAIN_BOARD + TEXT_RACK);
  const controls = new Controls(page);
  const giveTurnTo = async (player, change = '') => {
    await page.evaluate(`turn.textContent = '${TURN_TEXTS[player]}'; ${change}`);
    await waitFor(`the turn of ${player}`, async () => (await readStatuses.all()).at(-1).reading?.turn === player);
  };
  await controls.waitForText('them 25');
  await giveTurnTo('me', MAKE_EXAMS);
  expect(await controls.waitForText('them 40')).not.toContain(sentence);

  await giveTurnTo('opponent');
  await giveTurnTo('me');
  expect(await controls.waitForText(sentence)).toContain('The game ends after 3 turns in a row without a word.');
  expect(await findViolations(page, 'words-with-hints-panel')).toEqual([]);
});
