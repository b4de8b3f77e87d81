import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { readStorage, storeSettings } from '../harness/storage';
import { expectTopPlay } from '../harness/use-harness';
import { usePanel } from './use-panel';

const { harness, openSolved } = usePanel();

const panelBox = async ({ controls }) => (await controls.find('aside')).boundingBox();

function expectUncovered(tab) {
  const measure = async () => {
    const [frame, panel] = [await (await tab.page.$('iframe')).boundingBox(), await panelBox(tab)];
    const gap = Math.max(panel.x - frame.x - frame.width, frame.x - panel.x - panel.width);
    return Math.min(gap, frame.x, (await tab.page.evaluate(() => innerWidth)) - frame.x - frame.width);
  };
  return waitFor('the whole game beside the panel', measure, (pixels) => pixels >= -1);
}

test.each(['right', 'left'])('on the %s, the panel does not cover the game', async (side) => {
  await storeSettings(harness(), { side });
  const tab = await openSolved();
  await expectUncovered(tab);
  for (const css of [
    'position: fixed; inset: 0; width: 100vw',
    'width: 99vw',
    'position: absolute; right: 0; width: 70vw',
  ]) {
    await tab.page.$eval('iframe', (frame, text) => (frame.style.cssText = `${text}; height: 100vh`), css);
    await expectUncovered(tab);
  }
});

test('the panel is resized by pointer and keys, moves to the other side, and stays so', async () => {
  const tab = await openSolved();
  const { controls, page } = tab;
  const expectWidth = (width) => waitFor(`a width of ${width}`, async () => (await panelBox(tab)).width === width);
  const before = await panelBox(tab);
  await page.mouse.move(before.x + 2, 300);
  await page.mouse.down();
  await waitFor('the panel to follow the pointer', async () => {
    await page.mouse.move(before.x - 98, 300);
    return (await panelBox(tab)).width > before.width;
  });
  await page.mouse.up();
  await expectWidth(before.width + 100);
  await expectUncovered(tab);

  await controls.clickInMenu('Move to the left');
  await (await controls.named('Panel width', 'separator')).press('ArrowRight');
  const stored = async () => (await readStorage(harness())).settings?.value;
  expect(await waitFor('the width', stored, (value) => value?.width === before.width + 120)).toMatchObject({
    side: 'left',
  });
  await page.reload();
  await expectTopPlay(tab);
  expect(await panelBox(tab)).toMatchObject({ x: 0, width: before.width + 120 });
  await expectUncovered(tab);

  await (await controls.named('Panel width', 'separator')).click({ count: 2 });
  await expectWidth(before.width);
});
