import type { Browser } from 'puppeteer-core';
import { sleep } from '@/utils/time';

const RUNNING_MS = 4;

/**
 * Lets all of a browser's processes run for only one part in `factor` of the time while `work` goes on. The browser's own
 * throttling would slow the page, but none of its workers.
 */
export async function slowedDown<Value>(browser: Browser, factor: number, work: () => Promise<Value>): Promise<Value> {
  const group = -(browser.process()?.pid as number);
  let isDone = false;
  const working = work().finally(() => {
    isDone = true;
  });
  while (factor > 1 && !isDone) {
    const start = performance.now();
    await sleep(RUNNING_MS);
    process.kill(group, 'SIGSTOP');
    await sleep((factor - 1) * (performance.now() - start));
    process.kill(group, 'SIGCONT');
  }
  return working;
}
