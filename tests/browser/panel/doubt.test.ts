import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { emptyBoard } from '@/game/board';
import { findGhosts } from '@/tests/support/browser/shadow-roots';
import { storeSettings } from '../harness/storage';
import { expectTopPlay, temporaryFile } from '../harness/use-harness';
import { badgeOf, usePanel } from './use-panel';

const { harness, open, openSolved, openFullTab } = usePanel();

/** Its best play, SWIZ, may be refused. */
const OPENING = { board: emptyBoard(15), rack: 'SWIZUUU' };

/** Waits for ghost tiles, each as its letter and the mark on it. */
function expectGhosts({ page }, pattern) {
  const textOf = (ghost) => ghost.textContent + getComputedStyle(ghost, '::after').content.replace(/none|"/g, '');
  const drawn = async () => {
    const ghosts = (await Promise.all(page.frames().map((frame) => findGhosts(frame)))).flat();
    return (await Promise.all(ghosts.map((ghost) => ghost.evaluate(textOf)))).join('');
  };
  return waitFor(`the ghost tiles ${pattern}`, drawn, (text) => pattern.test(text));
}

test('a play that may be refused is marked on the board and the badge, when first, pinned or hinted', async () => {
  await storeSettings(harness(), { ranking: 'score' });
  const tab = await openSolved(OPENING);
  const { controls, page, panel } = tab;
  const [{ score }] = await panel.waitForSuggestions();
  await expectGhosts(tab, /^S\?W\?I\?Z\?$/);
  await waitFor('the badge', async () => (await badgeOf(harness())) === `${score}?`);

  await (await controls.find('.best-sure [data-suggestion]')).click();
  await page.mouse.move(5, 5);
  await expectGhosts(tab, /^[A-Z]+$/);
  await (await controls.find('[data-suggestion]')).click();
  await page.mouse.move(5, 5);
  await expectGhosts(tab, /^S\?W\?I\?Z\?$/);

  await controls.click('Hints');
  for (let step = 0; step < 5; step++) await (await controls.find('[data-next-hint]')).click();
  await expectGhosts(tab, /^S\?$/);
});

test('marked ghost tiles are never read as the game, under tab capture or in a screenshot', async () => {
  await storeSettings(harness(), { ranking: 'score' });
  const tab = await open({ ...OPENING, unknownHost: true });
  const { controls, game, page } = tab;
  await controls.waitForText('Click the toolbar icon once');
  await harness().clickToolbarIcon(page);
  await expectTopPlay(tab, 'capture');
  await expectGhosts(tab, /^S\?W\?I\?Z\?$/);
  const clip = await (await page.$('iframe')).boundingBox();
  const picture = await page.screenshot({ clip, captureBeyondViewport: false });
  await game.setPosition(OPENING.board, 'QUARTZE');
  await expectTopPlay(tab, 'capture');

  const fullTab = await openFullTab();
  await fullTab.drop(temporaryFile('ghosts.png', picture));
  await fullTab.find('[data-suggestion]');
  expect((await fullTab.all('.board td', 'data-letter')).join('')).toBe(OPENING.board.join(''));
});
