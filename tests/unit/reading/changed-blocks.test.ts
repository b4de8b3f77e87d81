import { fromBase64 } from '@exodus/bytes/base64.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChangedBlocks, findChangedBlocks } from '@/reading/changed-blocks';

const picture = (width, height) => ({
  width,
  height,
  data: Uint8ClampedArray.from({ length: 4 * width * height }, (_, at) => at % 251),
});

test('the changed blocks turn the earlier picture into the new one', () => {
  const side = fc.integer({ min: 65, max: 100 });
  const property = fc.property(side, side, fc.array(fc.nat(), { maxLength: 6 }), (width, height, places) => {
    const [before, now] = [picture(width, height), picture(width, height)];
    for (const place of places) now.data[now.data.length - 1 - (place % now.data.length)] ^= 128;
    const { indexes, pixels } = findChangedBlocks(before, now);
    applyChangedBlocks(before, { indexes, pixels: fromBase64(pixels) });
    return before.data.every((byte, at) => byte === now.data[at]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('another size, or a wholly new picture, is sent whole', () => {
  const blank = { width: 64, height: 64, data: new Uint8ClampedArray(4 * 64 * 64) };
  expect([picture(64, 65), blank].map((now) => findChangedBlocks(picture(64, 64), now))).toEqual([null, null]);
});
