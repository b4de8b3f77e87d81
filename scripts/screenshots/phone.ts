import { writeFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { Controls } from '@/tests/browser/panel/controls';
import { MIDGAME } from '@/tests/support/boards';
import type { Harness } from '@/tests/support/browser/harness';
import {
  APP_ADDRESS,
  makeTouchScreen,
  PHONE,
  serveWebApp,
  waitUntilSavedForOffline,
} from '@/tests/support/browser/phone';

import { sleep } from '@/utils/time';

const GAP = 24;
const CORNER = 11;

async function sideBySide(screens: readonly Uint8Array[]): Promise<Buffer> {
  const { width, height } = PHONE;
  const canvas = createCanvas(screens.length * (width + GAP) + GAP, height + 2 * GAP);
  const context = canvas.getContext('2d');
  Object.assign(context, { strokeStyle: '#8a8678', lineWidth: 3, imageSmoothingQuality: 'high' });
  for (const [index, screen] of screens.entries()) {
    const left = GAP + index * (width + GAP);
    context.save();
    context.beginPath();
    context.roundRect(left, GAP, width, height, CORNER);
    context.stroke();
    context.clip();
    context.drawImage(await loadImage(screen), left, GAP, width, height);
    context.restore();
  }
  return canvas.toBuffer('image/png');
}

/** Three screens of the web app, on a screenshot of the practice game. */
export async function shootPhone(harness: Harness, path: string): Promise<void> {
  const game = await harness.openGame(MIDGAME);
  await new Controls(game.page).click('Collapse');
  const picture = await game.page.screenshot();

  serveWebApp(harness);
  const context = await harness.browser.createBrowserContext();
  const page = await context.newPage();
  await makeTouchScreen(page);
  await page.goto(APP_ADDRESS);
  await waitUntilSavedForOffline(page);
  const controls = new Controls(page);
  await controls.paste(picture);
  await controls.find('.good-word:last-child .definition i');
  const turn = await page.screenshot();
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  await (await controls.find('.rack .slot')).tap();
  await controls.find('.letter-picker');
  // The browser tints what was tapped for a moment.
  await sleep(500);
  const correction = await page.screenshot();
  await page.emulateMediaFeatures([]);
  await page.evaluate('history.go(-2)');
  await controls.find('.start-screen .games');
  writeFileSync(path, await sideBySide([await page.screenshot(), turn, correction]));
  await context.close();
}
