import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { withTiles } from '@/game/board';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import { down } from '@/tests/support/test-session';
import { expectTopPlay, temporaryFile } from '../harness/use-harness';
import { usePanel } from './use-panel';

const { harness, openSolved, openFullTab } = usePanel();

const allowClipboard = () =>
  harness()
    .browser.defaultBrowserContext()
    .overridePermissions('https://wordswithfriends.com', ['clipboard-read', 'clipboard-sanitized-write']);

async function screenshotOfGame() {
  const { game, page } = await openSolved();
  await game.waitUntilLaidOut();
  const picture = await page.screenshot({
    clip: await (await page.$('iframe')).boundingBox(),
    captureBeyondViewport: false,
  });
  await page.close();
  return picture;
}

test('a square, a blank and a rack tile are corrected by keyboard, for as long as they look the same', async () => {
  // With one word on the board, another rack would be another game.
  const crossed = (word) => withTiles(boardWith(word), down(8, 7, 'OB'));
  const { controls, game, panel } = await openSolved({ board: crossed('CAT'), rack: 'AEINRSV' });
  const middleRow = (letters) => panel.waitUntil(letters, ({ board }) => board[7]?.replaceAll('.', '') === letters);
  await controls.clickSquare({ row: 7, col: 8 });
  await game.press('u', 'ArrowRight', 'ArrowLeft', 'Space');
  await middleRow('CUt');
  await controls.click('Tile 7: V');
  await game.press('t');
  await controls.waitForText('uses all 7 tiles');

  await game.setPosition(crossed('CATS'), 'AEINRSV');
  await middleRow('CUtS');
  await game.setPosition(crossed('COTS'), 'AEINRSW');
  await middleRow('COtS');
  await controls.named('Tile 7: W');
  await controls.click('Undo last correction');
  await middleRow('COTS');
});

test('a whole board can be typed, and a slip in it loses nothing', async () => {
  const controls = await openFullTab();
  await controls.click('Type a board');
  await controls.type('Board: a dot for an empty square, a small letter for a played blank', MIDGAME.board.join('\n'));
  await controls.type('Rack: type ? for a blank', 'aehrsu7');
  await controls.click('Use this board');
  await controls.waitForText('The rack holds "7"');
  await controls.type('Rack: type ? for a blank', 'a, é, h, r, s, u, z');
  await controls.click('Use this board');
  await controls.find('[aria-label^="HAZE, 58"]');
});

test('the player can vouch for more of a letter than the set has', async () => {
  const { controls, game } = await openSolved();
  await controls.click('Tile 1: A');
  await game.press('z');
  await controls.waitForText('There are 2 Z tiles, but the game has only 1');
  await controls.click('The tiles are right');
  await controls.find('[data-suggestion]');
  await controls.waitForText('unusual set of tiles');
});

test('a screenshot pasted in the panel stands until the game moves on', async () => {
  const picture = await screenshotOfGame();
  const tab = await openSolved({ board: boardWith('CAT'), rack: 'DEGINOS' });
  await allowClipboard();
  await tab.controls.click('Plays', 'tab');
  await tab.page.evaluate(
    async (bytes) => {
      await navigator.clipboard.write([
        new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) }),
      ]);
    },
    [...picture],
  );
  await tab.page.keyboard.down('Control');
  // On a Mac, a test must name the command that the keys stand for.
  await tab.page.keyboard.press('v', { commands: process.platform === 'darwin' ? ['Paste'] : [] });
  await tab.page.keyboard.up('Control');
  const { board } = await tab.panel.waitUntil(
    'the picture',
    ({ reader, suggestions }) => reader === 'picture' && suggestions.length > 0,
  );
  expect(board).toEqual(MIDGAME.board);
  await tab.game.setPosition(withTiles(boardWith('CAT'), [{ row: 7, col: 10, letter: 'S' }]), 'DEGINOR');
  await expectTopPlay(tab, 'web-client');
});

test('the full-tab page takes a dropped screenshot, and sets it aside for a bad file until the player goes back', async () => {
  const picture = await screenshotOfGame();
  const controls = await openFullTab();
  await controls.drop(temporaryFile('picture.png', picture));
  await controls.find('[aria-label^="HAZE, 58"]');
  for (const [file, message] of [
    [Buffer.from('<b>no picture</b>'), 'not a picture'],
    [picture.subarray(0, picture.length >> 1), 'cut off'],
  ]) {
    await controls.drop(temporaryFile('picture.png', file));
    expect(await controls.waitForText(message)).not.toContain('HAZE');
    await controls.click('Back to the earlier board');
    await controls.waitForText('HAZE');
  }
});

test('diagnostics hold the readers’ attempts and the position, and nothing of the page', async () => {
  await allowClipboard();
  const { controls, page } = await openSolved();
  await controls.clickInMenu('Copy diagnostics');
  await controls.waitForText('Copied');
  const text = await waitFor('the clipboard', () => page.evaluate(() => navigator.clipboard.readText()));
  expect(JSON.parse(text.split('\n').at(-1))).toMatchObject(MIDGAME);
  expect(text).toContain('- web-client: ');
  expect(text).not.toMatch(/Computer|game\.html|board=|data:/);
});
