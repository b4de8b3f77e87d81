import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { askEngine } from '@/platform/engine-client';
import { afterSuggestions, askForAdvice } from '@/platform/suggestions-first';

vi.mock('@/platform/engine-client', () => ({ askEngine: vi.fn() }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test.each(['resolve', 'reject'])(
  'other work waits until a search asked for in its task ends by %s, and a paint',
  async (ending) => {
    vi.stubGlobal('requestAnimationFrame', (draw) => setTimeout(draw, 16));
    const search = {};
    askEngine.mockReturnValue(new Promise((resolve, reject) => Object.assign(search, { resolve, reject })));
    const work = vi.fn();
    afterSuggestions().then(work);
    askForAdvice({});
    await vi.advanceTimersByTimeAsync(5000);
    search[ending]();
    await vi.advanceTimersByTimeAsync(16);
    expect(work).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(16);
    expect(work).toHaveBeenCalled();
  },
);

test('a hidden tab, which paints nothing, holds no work up', async () => {
  vi.stubGlobal('requestAnimationFrame', () => {});
  const work = vi.fn();
  afterSuggestions().then(work);
  await vi.advanceTimersByTimeAsync(200);
  expect(work).toHaveBeenCalled();
});
