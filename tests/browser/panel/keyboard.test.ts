import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { MIDGAME } from '@/tests/support/boards';
import { usePanel } from './use-panel';

const { openSolved } = usePanel();

async function openWithKeyboard() {
  const tab = await openSolved();
  await tab.controls.waitUntilSettled();
  await (await tab.controls.find('.workspace')).focus();
  const focused = (selector) =>
    waitFor(
      `the focus on ${selector}`,
      () => tab.controls.all(`:focus:is(${selector})`),
      ({ length }) => length === 1,
    );
  return { ...tab, focused };
}

test('the first play is five presses of Tab away, and the list is one stop with arrows inside', async () => {
  const { controls, game, focused } = await openWithKeyboard();
  await game.press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  await focused('.row:first-child [data-suggestion]');
  await game.press('ArrowDown', 'ArrowRight');
  await controls.find('.row:nth-child(2).expanded');
  await game.press('ArrowLeft', 'End', 'ArrowDown');
  await focused('.more');
  await game.press('Home', 'Tab');
  await focused(':not(.suggestions *)');
});

test('Tab passes through the board and the rack, which take letters only after Enter', async () => {
  const { controls, game, panel, focused } = await openWithKeyboard();
  const rack = async () => (await controls.all('.rack', 'data-rack'))[0];
  await game.press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  await focused('[role=gridcell]');
  await game.press('ArrowRight', 'q', 'Tab');
  await focused('.slot');
  await game.press('h');
  await focused('[data-next-hint]');
  expect([await rack(), (await panel.state()).board]).toEqual([MIDGAME.rack, MIDGAME.board]);

  await (await controls.find('.slot')).focus();
  await game.press('Enter', 'h');
  await waitFor('the corrected rack', rack, (tiles) => tiles === `H${MIDGAME.rack.slice(1)}`);
});

test('a shortcut that opens a view moves the focus there', async () => {
  const { game, focused } = await openWithKeyboard();
  for (const [keys, selector] of [
    [['f'], '[aria-label=Filters] input'],
    [['Escape', '?'], '.help'],
    [['Escape'], '[data-suggestion]'],
    [['5'], '#view-Games *'],
    [['1'], '[data-suggestion]'],
    [['2'], '#view-Finder input'],
  ]) {
    await game.press(...keys);
    await focused(selector);
  }
});
