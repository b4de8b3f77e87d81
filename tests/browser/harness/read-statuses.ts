import { waitFor } from '@/cli/harness/wait';
import type { FrameReport } from '@/protocol/messages';
import type { ReadStatus } from '@/protocol/read-status';
import type { Harness } from '@/tests/support/browser/harness';

export interface ReadStatusLog {
  /** Oldest first. */
  all(): Promise<ReadStatus[]>;
  /** Waits until the newest read status is accepted. */
  waitUntil(accept: (readStatus: ReadStatus) => boolean): Promise<ReadStatus>;
}

declare const chrome: { runtime: { onMessage: { addListener(listener: Listener): void } } };
type Listener = (message: { type: string; data: FrameReport }, sender: { url: string }) => void;

/** Records, from now on, what the readers report in frames whose address holds `urlPart`. */
export async function recordReadStatuses(harness: Harness, urlPart: string): Promise<ReadStatusLog> {
  const worker = await harness.serviceWorker();
  await waitFor('the extension API', () => worker.evaluate(() => typeof chrome.runtime === 'object'));
  const reports = await worker.evaluateHandle((part) => {
    const log: FrameReport[] = [];
    chrome.runtime.onMessage.addListener(({ type, data }, { url }) => {
      if (type === 'reportReadStatus' && url.includes(part)) log.push(data);
    });
    return log;
  }, urlPart);
  const all = (): Promise<ReadStatus[]> => reports.evaluate((log) => log.map(({ readStatus }) => readStatus));
  const newest = async (): Promise<ReadStatus | undefined> => (await all()).at(-1);
  return { all, waitUntil: (accept) => waitFor('a read status', newest, (seen) => seen !== undefined && accept(seen)) };
}
