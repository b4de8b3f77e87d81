import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { THUMBNAIL_SIDE } from '@/reading/canvas/motion';
import { StackWatch } from '@/reading/canvas/stack-watch';
import { across, readingOf } from '@/tests/support/readings';
import { sleep } from '@/utils/time';

const RECT = { x: 0, y: 0, width: 600, height: 600 };
const screen = vi.hoisted(() => ({ word: '' }));

vi.mock('@/reading/canvas/canvas-sampler', () => ({
  CanvasSampler: class {
    sample() {
      const isTile = (index) => index < 12 * THUMBNAIL_SIDE && index % THUMBNAIL_SIDE < 12 * screen.word.length;
      return Uint32Array.from({ length: THUMBNAIL_SIDE ** 2 }, (_, index) => (isTile(index) ? 0xff45bdf6 : 0xffeeeeee));
    }
    watchNextDraw() {
      return false;
    }
    lagMs() {
      return 0;
    }
    copy() {
      return { layout: { area: RECT, mainRect: RECT }, bounds: RECT, context: screen.word };
    }
  },
}));

vi.mock('@/reading/canvas/send-canvas', () => ({ createCanvasSender: ({ readPicture }) => readPicture }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function startWatch() {
  screen.word = '';
  const readPicture = async (word) => {
    await sleep(100);
    return { ok: true, reading: readingOf(across(7, 7, word), null), boardRect: RECT };
  };
  return new StackWatch({}, { readPicture, pollAgainIn() {}, scanner: { pageVersion: () => '' } });
}

/** The words that were reported, over some time. */
async function wordsSeen(watch, milliseconds) {
  const words = new Set();
  for (let elapsed = 0; elapsed < milliseconds; elapsed += 20) {
    const { reading } = watch.poll();
    if (reading) words.add(reading.board[7].replaceAll('.', ''));
    await vi.advanceTimersByTimeAsync(20);
  }
  return [...words];
}

test.each([
  ['A', 0],
  ['JOYFUL', 0],
  ['A', 5000],
  ['JOYFUL', 5000],
])('the answer to a copy from before %s appeared is never reported, after a pause of %i ms', async (word, pause) => {
  const watch = startWatch();
  expect(await wordsSeen(watch, 80)).toEqual([]);
  screen.word = word;
  await vi.advanceTimersByTimeAsync(pause);
  expect(await wordsSeen(watch, 2000)).toEqual([word]);
});

test('a board is confirmed only while the canvas is as it was read', async () => {
  const watch = startWatch();
  await wordsSeen(watch, 500);
  expect(watch.confirm()).toBe(true);
  screen.word = 'A';
  expect(watch.confirm()).toBe(false);
  expect(await wordsSeen(watch, 500)).toEqual(['A']);
});
