import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { watchCapture } from '@/reading/capture/watch-capture';
import { across, readingOf } from '@/tests/support/readings';
import { holds } from '@/utils/rect';

const boardRect = { x: 0, y: 0, width: 600, height: 600 };
const rackArea = { x: 640, y: 300, width: 420, height: 60 };
const frame = { x: 0, y: 0, width: 1200, height: 800 };

beforeEach(() => {
  vi.useFakeTimers();
  const document = { elementFromPoint: () => ({ getBoundingClientRect: () => ({ ...frame }) }) };
  const globals = { document, visualViewport: null, innerWidth: 1600, innerHeight: 800 };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Watches a screen whose pixels never change. */
async function watchStillScreen() {
  const stopping = new AbortController();
  onTestFinished(() => stopping.abort());
  const picture = { ok: true, reading: readingOf(across(7, 7, 'CAT'), 'RETAINS'), boardRect, rackArea };
  const capture = vi.fn(async ({ digests }) =>
    digests.length > 0 ? { outcome: 'unchanged' } : { outcome: 'read', picture, digests: [1] },
  );
  const watch = watchCapture({
    signal: stopping.signal,
    capture,
    isWanted: () => true,
    panelRects: () => [],
    ghostRects: () => [],
    ghostDrawCount: () => 0,
    onReadStatus() {},
  });
  watch.start();
  await vi.advanceTimersByTimeAsync(1000);
  return { watch, capture };
}

test('the whole of a rack far from the board is watched', async () => {
  const { capture } = await watchStillScreen();
  expect(holds(capture.mock.lastCall[0].watch, { x: 1050, y: 330 })).toBe(true);
});

test('the board’s place is found again after a resize that changes no pixel', async () => {
  const { watch } = await watchStillScreen();
  frame.width -= 100;
  expect(watch.boardRect()).toBeNull();
  await vi.advanceTimersByTimeAsync(1000);
  expect(watch.boardRect()).toEqual(boardRect);
});
