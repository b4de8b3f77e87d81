import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { expectGameRead } from './frames/stand-ins';
import { recordReadStatuses } from './harness/read-statuses';
import { expectTopPlay, useHarness } from './harness/use-harness';
import { dataUrlOf, SQUARES_PICTURE, TILES_PICTURE } from './pages/art';
import { TEXT_RACK } from './pages/element-pages';
import { openPage } from './pages/open-page';
import { each, SIDE } from './pages/position';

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

const layer = (position) =>
  `<canvas width="${SIDE}" height="${SIDE}" style="display: block; position: ${position}"></canvas>`;
const WEBGL_SCREEN = buildSync({
  entryPoints: ['practice/views/webgl.ts'],
  bundle: true,
  write: false,
  globalName: 'practice',
}).outputFiles[0].text;

/** Squares on a 2D canvas under tiles on a WebGL one. The page shows only after its first frame, which is so missed. */
const LAYERS = `<main style="opacity: 0">${layer('absolute')}${layer('relative')}${TEXT_RACK}</main>
  ${each([SQUARES_PICTURE, TILES_PICTURE], (picture) => `<img hidden src="${dataUrlOf(picture)}">`)}
  <script>${WEBGL_SCREEN}
    onload = () => {
      const [under, over] = document.querySelectorAll('canvas');
      under.getContext('2d').drawImage(document.images[0], 0, 0, under.width, under.height);
      const show = practice.webglScreen(over);
      (window.redraw = () => show(document.images[1]))();
      requestAnimationFrame(() => requestAnimationFrame(() => document.querySelector('main').removeAttribute('style')));
    };
  </script>`;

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
