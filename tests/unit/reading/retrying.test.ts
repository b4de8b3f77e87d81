import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { retrying } from '@/reading/retrying';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function poll(answer, milliseconds) {
  for (let elapsed = 0; elapsed < milliseconds; elapsed += 50) {
    answer();
    await vi.advanceTimersByTimeAsync(50);
  }
  return answer();
}

test('a rejected request is repeated ever more slowly, is named, and recovers', async () => {
  const times = [];
  const request = async () => {
    if (times.push(performance.now()) <= 5) throw new Error('no worker');
    return 'board';
  };
  const answer = retrying(request, { pollAgainIn() {} });
  expect(await poll(answer, 300)).toEqual({ state: 'waiting' });
  expect((await poll(answer, 1000)).problem).toMatchObject({
    code: 'reader-unavailable',
    message: expect.stringContaining('no worker'),
  });
  expect(await poll(answer, 20_000)).toEqual({ state: 'ready', value: 'board' });
  expect(times.slice(1).map((time, index) => time - times[index])).toEqual([50, 200, 400, 800, 1600]);
});
