import type { Page } from 'puppeteer';
import { messageOf } from '@/utils/errors';
import { sleep } from '@/utils/time';

/** Generous, because tests must pass on a loaded machine. */
const TIMEOUT_MS = 45_000;

/** Polls until `accept` holds, through errors such as a frame that is reloading. A timeout names the last value seen. */
export async function waitFor<Value>(
  what: string,
  get: () => Value | Promise<Value>,
  accept: (value: Value) => boolean = Boolean,
): Promise<NonNullable<Value>> {
  let last = '';
  for (const deadline = Date.now() + TIMEOUT_MS; Date.now() < deadline; await sleep(50)) {
    try {
      const value = await get();
      if (accept(value)) return value as NonNullable<Value>;
      last = JSON.stringify(value);
    } catch (error) {
      last = messageOf(error);
    }
  }
  throw new Error(`Gave up waiting for ${what}. Last seen: ${last}`);
}

/**
 * For showing that something does not happen, where there is no condition to wait for. It counts the page's own timers,
 * so it stretches on a loaded machine as the readers do.
 */
export async function letReadersLook(page: Pick<Page, 'evaluate'>): Promise<void> {
  await page.evaluate(async () => {
    for (let tick = 0; tick < 30; tick++) await new Promise((resolve) => setTimeout(resolve, 50));
  });
}
