import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { boardWith } from '@/tests/support/boards';
import { draw, GAME, plainStyling, WINDOW } from '@/tests/unit/picture/drawn-game';
import { findViolations } from '../harness/accessibility';
import { temporaryFile } from '../harness/use-harness';
import { usePanel } from './use-panel';

const { openFullTab } = usePanel();

test('an unsure square is shown as the player’s picture has it, and one click confirms it', async () => {
  const styling = plainStyling();
  styling.theme.premiums.TL.text = 'DL';
  const controls = await openFullTab();
  await controls.drop(temporaryFile('picture.avif', draw(GAME, WINDOW, styling).toBuffer('image/avif')));
  const countUnsure = async () => (await controls.all('.board .unsure')).length;
  const canvas = await controls.find('.unsure-square canvas');
  const colours = () =>
    canvas.evaluate(
      (one) => new Set(new Int32Array(one.getContext('2d').getImageData(0, 0, 168, 168).data.buffer)).size,
    );
  await waitFor('the picture', async () => (await colours()) > 10);
  expect(await findViolations(controls.page)).toEqual([]);
  const before = await countUnsure();
  await controls.click('Yes');
  await waitFor('one mark fewer', async () => (await countUnsure()) === before - 1);
});

test('a board without values says that a blank may be hidden', async () => {
  const picture = draw(GAME, WINDOW, { ...plainStyling(), hasValues: false });
  const controls = await openFullTab();
  await controls.drop(temporaryFile('picture.png', picture.toBuffer('image/png')));
  await controls.find('[data-suggestion]');
  await controls.waitForText(/Played blanks do not show here|a blank\? If so/);
});

test('a play that covers a mystery square is shown as a minimum', async () => {
  const controls = await openFullTab();
  const board = { board: boardWith('CAT'), premiums: WWF_LAYOUTS.superScore };
  await controls.drop(temporaryFile('board.json', JSON.stringify(board)));
  await controls.type('Rack: type ? for a blank', 'AEINRST');
  await controls.click('Use this board');
  await controls.find('[data-suggestion][aria-label*="may score more"]');
  expect(await controls.waitForText(/\d\+/)).toContain('mystery square');
});
