import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { withTiles } from '@/game/board';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import { readStorage, storeSettings } from '../harness/storage';
import { expectTopPlay } from '../harness/use-harness';
import { usePanel } from './use-panel';

const { harness, openSolved, openFullTab } = usePanel();

/** Which rows are wholly in view or cut, and what else in the panel is out of view or overflows. */
function measureView(controls) {
  return controls.find('.workspace').then((workspace) =>
    workspace.evaluate((root) => {
      const boxOf = (element) => element.getBoundingClientRect();
      const shows = (element, y) => element.contains(root.getRootNode().elementFromPoint(boxOf(element).x + 20, y));
      const ends = [...root.querySelectorAll('.row')].map((row) =>
        [boxOf(row).top + 3, boxOf(row).bottom - 3].filter((y) => shows(row, y)),
      );
      const parts = [...root.querySelectorAll('.score-line, .rack, .your-move, button, .notes > *, .kept, .measure')];
      const isOutside = (part) =>
        boxOf(part).right > boxOf(root).right || (!part.closest('.list') && boxOf(part).bottom > innerHeight);
      return {
        whole: ends.filter(({ length }) => length === 2).length,
        cut: ends.filter(({ length }) => length === 1).length,
        outside: parts
          .filter((part) => part.checkVisibility() && isOutside(part))
          .map(({ textContent }) => textContent),
      };
    }),
  );
}

test('seven plays show on a laptop and three at 150% zoom, with the scores, the turn and the last move', async () => {
  await storeSettings(harness(), { suggestionCount: 30 });
  const tab = await openSolved();
  const { controls, game, page } = tab;
  await controls.click('Scores');
  await controls.type('Your score', '100');
  await controls.type('Their score', '140');
  await controls.click('Scores');
  const laid = (row, col, letters) => [...letters].map((letter, index) => ({ row: row + index, col, letter }));
  // With two blanks the top score is far down the list, so its row is kept in view and the first play needs a reason.
  await game.setPosition(withTiles(MIDGAME.board, [...laid(0, 11, 'HAZE'), ...laid(11, 12, 'GG')]), 'RSUUV??');
  await controls.waitForText(/You 158[\s\S]*Your turn[\s\S]*fewer than[\s\S]*You played HAZE/);
  await controls.waitUntilSettled();

  for (const [width, height, least] of [
    [1366, 650, 7],
    [911, 433, 3],
  ]) {
    await page.setViewport({ width, height });
    const view = await waitFor(
      `${least} plays at ${width}`,
      () => measureView(controls),
      ({ whole }) => whole >= least,
    );
    expect(view).toMatchObject({ cut: 0, outside: [] });
    await (await controls.find('.list')).evaluate((list) => list.scrollBy(0, 57));
    await waitFor(
      'whole rows after a scroll',
      () => measureView(controls),
      ({ cut, whole }) => cut === 0 && whole === view.whole,
    );
    expect(await (await controls.find('.top-scoring')).isIntersectingViewport({ threshold: 0.95 })).toBe(true);
  }
});

test('a list that must scroll starts at its first row, with none hidden, and again at each new turn', async () => {
  await storeSettings(harness(), { ranking: 'score', suggestionCount: 30 });
  const tab = await openSolved();
  const list = () => tab.controls.find('.list');
  const scrolled = async () => (await list()).evaluate(({ scrollTop }) => scrollTop);
  expect(await scrolled()).toBe(0);
  await (await list()).evaluate((element) => element.scrollBy(0, 200));
  await waitFor('a scroll', scrolled, (pixels) => pixels > 0);
  await tab.game.setPosition(MIDGAME.board, 'BCDEIMO');
  await expectTopPlay(tab);
  expect(await scrolled()).toBe(0);
});

test('on the full-tab page a long remark pushes nothing out of view', async () => {
  const controls = await openFullTab();
  await controls.click('Type a board');
  await controls.type('Rack: type ? for a blank', 'AEINRST');
  await controls.click('Use this board');
  await controls.waitUntilSettled();
  await (await controls.find('.your-move')).evaluate((region) => region.append('A long remark. '.repeat(20)));
  expect(await measureView(controls)).toMatchObject({ whole: 10, outside: [] });
});

test('the small board opens by itself where it is needed, and the player’s choice is kept', async () => {
  const tab = await openSolved();
  const { controls, game, page } = tab;
  const isOpen = (wanted) =>
    waitFor(`the board to be open: ${wanted}`, async () => (await controls.all('.board')).length === Number(wanted));
  await page.setViewport({ width: 1366, height: 650 });
  await isOpen(false);
  await game.setPosition(withTiles(boardWith('CAT'), [{ row: 1, col: 1, letter: 'A' }]), 'AEINRST');
  await isOpen(true);
  await game.setPosition(MIDGAME.board, MIDGAME.rack);
  await isOpen(false);

  await controls.click('Small board: Board read');
  await isOpen(true);
  expect(await controls.all('.numbers span')).toHaveLength(30);
  await waitFor('the choice', async () => (await readStorage(harness())).settings?.value.smallBoard === 'open');
  await page.reload();
  await expectTopPlay(tab);
  await isOpen(true);
});
