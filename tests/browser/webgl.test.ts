import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { webglScreen } from '@/practice/views/webgl';
import { expectGameRead } from './frames/stand-ins';
import { recordReadStatuses } from './harness/read-statuses';
import { expectTopPlay, useHarness } from './harness/use-harness';
import { dataUrlOf, SQUARES_PICTURE, TILES_PICTURE } from './pages/art';
import { TEXT_RACK } from './pages/element-pages';
import { openPage } from './pages/open-page';
import { SIDE } from './pages/position';

const harness = useHarness();

/** Resolves after the game has drawn for this many animation frames, in every `step`th of them. It then goes on. */
const drawEvery = (frame, step, frames) =>
  frame.$eval(
    'canvas',
    (canvas, every, count) =>
      new Promise((done) => {
        const gl = canvas.getContext('webgl2');
        let number = 0;
        const draw = () => {
          if (number++ % every === 0) gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
          if (number === count) done();
          canvas.nextDraw = requestAnimationFrame(draw);
        };
        cancelAnimationFrame(canvas.nextDraw);
        draw();
      }),
    step,
    frames,
  );

test.each([1, 2, 4])(
  'a canvas drawn in one of %i frames is read without capture, and the reading stays',
  async (step) => {
    const tab = await harness().openGame({ client: 'webgl', size: 11 });
    const frame = await tab.game.frame();
    await drawEvery(frame, step, 1);
    await expectTopPlay(tab, 'web-client');
    const readStatuses = await recordReadStatuses(harness(), 'game.html');
    await drawEvery(frame, step, 150);
    expect((await readStatuses.all()).filter(({ state }) => state !== 'read')).toEqual([]);
    await tab.game.playTurn();
    expect((await expectTopPlay(tab, 'web-client')).suggestions.length).toBeGreaterThan(0);
  },
);

/** Runs in the page. */
async function drawLayers(screenOf, [squares, tiles]) {
  const load = async (src) => createImageBitmap(await (await fetch(src)).blob());
  const [under, over] = document.querySelectorAll('canvas');
  under.getContext('2d').drawImage(await load(squares), 0, 0, under.width, under.height);
  const [show, picture] = [screenOf(over), await load(tiles)];
  window.redraw = () => show(picture);
  window.redraw();
  // The readers come too late for the first frame.
  setTimeout(() => document.querySelector('main').toggleAttribute('hidden'), 100);
}

const layer = (style) => `<canvas width="${SIDE}" height="${SIDE}" style="display: block; ${style}"></canvas>`;
const pictures = JSON.stringify([SQUARES_PICTURE, TILES_PICTURE].map(dataUrlOf));
const LAYERS = `<main hidden>${layer('position: absolute')}${layer('position: relative')}${TEXT_RACK}</main>
  <script>(${drawLayers})(${webglScreen}, ${pictures})</script>`;

test('an unread layer of tiles is not taken for an empty board, and is read once it is drawn again', async () => {
  const tab = await openPage(harness(), LAYERS);
  const { reading } = await tab.readStatuses.waitUntil(({ state }) => state === 'read');
  expect(reading).toMatchObject({ mayHideTiles: true, unsure: [{ row: 5, col: 5 }] });
  await tab.panel.waitUntil('the warning', ({ text }) => text.includes('Unsure that the board is empty'));
  await tab.page.evaluate('redraw()');
  await expectGameRead(tab, 'canvas');

  // A switch of tabs starts the readers afresh, and the game draws nothing for them.
  const count = (await tab.readStatuses.all()).length;
  await harness().open('about:blank');
  await tab.page.bringToFront();
  await waitFor('a fresh reading', async () =>
    (await tab.readStatuses.all()).slice(count).some(({ state }) => state === 'read'),
  );
  await expectGameRead(tab, 'canvas');
});

test('a click on the toolbar icon reads an unread layer from the screen', async () => {
  const tab = await openPage(harness(), LAYERS);
  await tab.panel.waitUntil('the warning', ({ text }) => text.includes('Unsure that the board is empty'));
  await harness().clickToolbarIcon(tab.page);
  await expectGameRead(tab, 'capture');
});

test('a canvas that is drawn only on a change is followed from its first change on', async () => {
  const tab = await harness().openGame({ client: 'webgl', seed: 13, size: 11 });
  await tab.panel.waitUntil('a verdict', ({ text, suggestions }) => text.includes('WebGL') || suggestions.length > 0);
  for (let turn = 0; turn < 2; turn++) {
    await tab.game.playTurn();
    expect((await expectTopPlay(tab, 'web-client')).suggestions.length).toBeGreaterThan(0);
  }
});
