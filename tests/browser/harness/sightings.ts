import type { Harness } from '@/cli/harness/harness';
import { waitFor } from '@/cli/harness/wait';
import type { FrameReport } from '@/protocol/messages';
import type { Sighting } from '@/protocol/sighting';

export interface SightingLog {
  /** Oldest first. */
  all(): Promise<Sighting[]>;
  /** Waits until the newest sighting is accepted. */
  waitUntil(accept: (sighting: Sighting) => boolean): Promise<Sighting>;
}

declare const chrome: { runtime: { onMessage: { addListener(listener: Listener): void } } };
type Listener = (message: { type: string; data: FrameReport }, sender: { url: string }) => void;

/** Records, from now on, what the readers report in frames whose address holds `urlPart`. */
export async function recordSightings(harness: Harness, urlPart: string): Promise<SightingLog> {
  const worker = await harness.serviceWorker();
  await waitFor('the extension API', () => worker.evaluate(() => typeof chrome.runtime === 'object'));
  const reports = await worker.evaluateHandle((part) => {
    const log: FrameReport[] = [];
    chrome.runtime.onMessage.addListener(({ type, data }, { url }) => {
      if (type === 'reportSighting' && url.includes(part)) log.push(data);
    });
    return log;
  }, urlPart);
  const all = (): Promise<Sighting[]> => reports.evaluate((log) => log.map(({ sighting }) => sighting));
  const newest = async (): Promise<Sighting | undefined> => (await all()).at(-1);
  return { all, waitUntil: (accept) => waitFor('a sighting', newest, (seen) => seen !== undefined && accept(seen)) };
}
