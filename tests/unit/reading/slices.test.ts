import { expect, onTestFinished, test, vi } from 'vitest';
import { runSlice } from '@/reading/page/slices';

test('the slices of one task share its time, and the next task has its own', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  function* endless() {
    for (;;) yield now++;
  }
  runSlice(endless());
  const slice = now;
  runSlice(endless());
  expect(now).toBe(slice + 1);
  await Promise.resolve();
  runSlice(endless());
  expect(now).toBe(2 * slice + 1);
});
