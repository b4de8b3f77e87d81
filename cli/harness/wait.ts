import { inspect } from 'node:util';
import { messageOf } from '@/utils/errors';
import { sleep, withTimeout } from '@/utils/time';

/** Generous, because tests must pass on a loaded machine. */
const TIMEOUT_MS = 45_000;
/** A question to a worker that the browser has just stopped is never answered. */
const TRY_MS = 20_000;
/** Most conditions hold within moments. Polling a slow one as often would only take time from the browser. */
const PAUSE_MS = { first: 10, longest: 60 };

const describe = (value: unknown): string => inspect(value, { depth: 4, breakLength: 120, maxStringLength: 2000 });

/**
 * Polls until `accept` holds, through errors such as a frame that is reloading. A timeout names the last value seen
 * and the last error, which is also its `cause`.
 */
export async function waitFor<Value>(
  what: string,
  get: () => Value | Promise<Value>,
  accept: (value: Value) => boolean = Boolean,
): Promise<NonNullable<Value>> {
  let seen: { value: Value } | undefined;
  let cause: unknown;
  const deadline = Date.now() + TIMEOUT_MS;
  for (let pause = PAUSE_MS.first; Date.now() < deadline; pause = Math.min(PAUSE_MS.longest, pause * 1.5)) {
    try {
      seen = { value: await withTimeout(Promise.resolve(get()), TRY_MS, 'It did not answer.') };
      if (accept(seen.value)) return seen.value as NonNullable<Value>;
    } catch (error) {
      cause = error;
    }
    await sleep(pause);
  }
  const lines = [
    `Gave up waiting for ${what}.`,
    ...(cause === undefined ? [] : [`Last error: ${messageOf(cause)}`]),
    ...(seen ? [`Last seen: ${describe(seen.value)}`] : []),
  ];
  throw new Error(lines.join('\n'), { cause });
}
