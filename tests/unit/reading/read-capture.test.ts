import { expect, test, vi } from 'vitest';
import { readCapture } from '@/reading/capture/read-capture';

const SIDE = 480;
/** Two pixels to each CSS pixel, with one pixel changed at a place given in CSS pixels. */
function screen(x, y) {
  const data = new Uint8ClampedArray(SIDE * SIDE * 4);
  if (x !== undefined) data[(2 * y * SIDE + 2 * x) * 4] = 1;
  return { width: SIDE, height: SIDE, data };
}
const panel = { x: 192, y: 0, width: 48, height: 240 };
const request = {
  view: { x: 0, y: 0, width: SIDE / 2, height: SIDE / 2 },
  ignore: [panel],
  ghosts: [],
  watch: null,
  digests: [],
};
const places = {
  boardRect: { x: 20, y: 20, width: 200, height: 200 },
  rackArea: { x: 20, y: 240, width: 140, height: 20 },
};
const read = vi.fn(() => ({ ok: true, reading: {}, ...places }));
const { digests, picture } = readCapture(screen(), request, read);
const outcomeOf = (pixels, changes) => readCapture(pixels, { ...request, digests, ...changes }, read).outcome;

test('keeps our panel from the reader, and answers in CSS pixels', () => {
  expect(read.mock.calls[0][1]).toEqual([{ x: 384, y: 0, width: 96, height: 480 }]);
  expect(picture.boardRect).toEqual({ x: 10, y: 10, width: 100, height: 100 });
  expect(picture.rackArea).toEqual({ x: 10, y: 120, width: 70, height: 10 });
});

test('reads again for a change of one pixel, unless that is in our panel or far from the board', () => {
  expect([screen(), screen(50, 50), screen(200, 50)].map((pixels) => outcomeOf(pixels))).toEqual([
    'unchanged',
    'read',
    'unchanged',
  ]);
  expect(outcomeOf(screen(150, 150), { watch: { x: 0, y: 0, width: 100, height: 100 } })).toBe('unchanged');
});

test('never reads a picture that has our ghost tiles in it', () => {
  const ghosts = [{ x: 48, y: 48, width: 12, height: 12 }];
  expect([screen(50, 50), screen(90, 90)].map((pixels) => outcomeOf(pixels, { ghosts }))).toEqual([
    'unchanged',
    'changed',
  ]);
});

test('under pinch zoom, the picture is of only a part of the page', () => {
  const zoomed = readCapture(screen(), { ...request, view: { x: 100, y: 50, width: 120, height: 120 } }, read);
  expect(zoomed.picture.boardRect).toEqual({ x: 105, y: 55, width: 50, height: 50 });
});
