import { describe, expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { boardWith } from '@/tests/support/boards';
import { recordReadStatuses } from './harness/read-statuses';
import { advanceReaders } from './harness/readers-clock';
import { storeSettings } from './harness/storage';
import { expectTopPlay, useHarness } from './harness/use-harness';

const harness = useHarness();

const CAT = boardWith('CaT');

async function followTurns(tab, reader, turns = 2) {
  for (let turn = 0; turn < turns; turn++) {
    await expectTopPlay(tab, reader);
    await tab.game.playTurn();
  }
  return expectTopPlay(tab, reader);
}

describe('the top play follows every turn, with no click', () => {
  test.each([
    ['web-client', { client: 'web', size: 15, seed: 3 }],
    ['web-client', { client: 'web', size: 11, seed: 4 }],
    ['canvas', { client: 'canvas', size: 15, seed: 5 }],
    ['canvas', { client: 'canvas-only', size: 11, seed: 6 }],
    ['elements', { client: 'older', size: 15, seed: 7 }],
    ['elements', { client: 'grid', size: 11, seed: 8 }],
    ['elements', { client: 'layers', size: 15, seed: 9 }],
    ['game-object', { client: 'web', size: 15, seed: 10, gameObject: true }],
    ['game-object', { client: 'grid', size: 11, seed: 11, gameObject: true }],
  ])('by %s on %o', async (reader, options) => {
    const { suggestions } = await followTurns(await harness().openGame(options), reader);
    expect(suggestions.length).toBeGreaterThan(0);
  });
});

describe('tab capture', () => {
  test('follows a frame on an unknown host after one click on the toolbar icon', async () => {
    const tab = await harness().openGame({ unknownHost: true, seed: 12 });
    await tab.panel.waitUntil('the advice to click', ({ text }) => text.includes('toolbar icon'));
    await harness().clickToolbarIcon(tab.page);
    expect((await followTurns(tab, 'capture')).isOpen).toBe(true);
  });

  test('takes over from a tainted canvas, which is named as unreadable', async () => {
    const tab = await harness().openGame({ client: 'tainted', seed: 13, size: 11 });
    const { suggestions, text } = await tab.panel.waitUntil('the cause', (state) =>
      state.text.includes('closed to reading'),
    );
    expect(suggestions).toEqual([]);
    expect(text).toContain('toolbar icon');
    await harness().clickToolbarIcon(tab.page);
    await followTurns(tab, 'capture', 1);
  });
});

test('each time the markup breaks in mid-game, the next reader takes over', async () => {
  const tab = await harness().openGame({ seed: 14 });
  await followTurns(tab, 'web-client', 1);
  await (await tab.game.frame()).$$eval('[id^=wwf-]', (elements) => {
    for (const element of elements) element.removeAttribute('id');
  });
  await followTurns(tab, 'canvas', 1);
  await tab.game.setClient('layers');
  await followTurns(tab, 'elements', 1);
  await tab.game.setClient('tainted');
  const { suggestions } = await tab.panel.waitUntil('a way forward', ({ text }) => text.includes('toolbar icon'));
  expect(suggestions).toEqual([]);
  await tab.game.setClient('web');
  await expectTopPlay(tab, 'web-client');
});

test.each(['canvas', 'grid'])('blanks are read on the board and in the rack, on %s', async (client) => {
  const { board } = await expectTopPlay(await harness().openGame({ client, board: CAT, rack: 'QU?ZERS' }));
  expect(board[7]).toBe('.......CaT.....');
});

// With a blank on the board and one in the rack, this also stands for the test above on the other clients.
test.each(['web', 'canvas-only', 'older', 'layers'])('unsubmitted tiles go back to the rack, on %s', async (client) => {
  await storeSettings(harness(), { lookAhead: false });
  const readStatuses = await recordReadStatuses(harness(), 'game.html');
  const tab = await harness().openGame({ client, board: CAT, rack: 'SEIRAN?' });
  const before = await expectTopPlay(tab);
  const [bingo] = await tab.game.plays();
  expect(bingo.tiles).toHaveLength(7);
  for (const [from, to] of [
    [0, 3],
    [3, 7],
  ]) {
    await tab.game.lay(bingo.tiles.slice(from, to));
    await readStatuses.waitUntil(({ reading }) => reading?.pending.length === to);
    await advanceReaders(await tab.game.frame(), 500);
    expect((await expectTopPlay(tab)).suggestions[0]).toEqual(before.suggestions[0]);
  }
  await tab.game.clickButton('play');
  await waitFor('the reply', async () => (await tab.game.position()).turnsTaken === 2);
  await expectTopPlay(tab);
});
