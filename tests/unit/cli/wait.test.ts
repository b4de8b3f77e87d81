import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { waitFor } from '@/cli/harness/wait';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function outcomeOf(waiting) {
  const outcome = waiting.catch((error) => error);
  await vi.runAllTimersAsync();
  return outcome;
}

const detached = new Error('The frame was detached.');

test('waiting goes on through an error', async () => {
  const get = vi.fn().mockRejectedValueOnce(detached).mockResolvedValue('ready');
  expect(await outcomeOf(waitFor('the frame', get))).toBe('ready');
});

test('a timeout names the last value, and an error that came before it', async () => {
  const get = vi.fn().mockRejectedValueOnce(detached).mockResolvedValue({ rows: 0 });
  const error = await outcomeOf(waitFor('rows', get, ({ rows }) => rows > 0));
  expect(error.message).toBe('Gave up waiting for rows.\nLast error: The frame was detached.\nLast seen: { rows: 0 }');
  expect(error.cause).toBe(detached);
});
