import type { Problem } from '@/game/problem';
import { messageOf } from '@/utils/errors';
import type { ReaderTools } from './reader';

export type RequestState<Value> =
  | { readonly state: 'waiting' }
  | { readonly state: 'failed'; readonly problem: Problem }
  | { readonly state: 'ready'; readonly value: Value };

/** The first failure is mostly an engine that had to be started, and is there now. The last delay repeats. */
const RETRY_DELAYS_MS = [0, 200, 400, 800, 1600, 3200, 6400, 10_000];
/** A restarting service worker fails a few requests, which is not worth a message. */
const QUIET_FAILURES = 3;

/**
 * Turns a request to the picture reader into a function to poll. The first call starts it, and later calls repeat it
 * with back-off until it succeeds, so a request that nobody asks about any more costs nothing.
 */
export function retrying<Value>(
  request: () => Promise<Value>,
  { pollAgainIn }: Pick<ReaderTools, 'pollAgainIn'>,
): () => RequestState<Value> {
  let answer: RequestState<Value> = { state: 'waiting' };
  let failures = 0;
  let dueAt = 0;

  const send = async (): Promise<void> => {
    dueAt = Number.POSITIVE_INFINITY;
    try {
      answer = { state: 'ready', value: await request() };
    } catch (error) {
      dueAt = performance.now() + RETRY_DELAYS_MS[Math.min(failures, RETRY_DELAYS_MS.length - 1)];
      if (++failures > QUIET_FAILURES) {
        const message = `The picture reader did not answer (${messageOf(error)}). It is being tried again; if this lasts, reload the page.`;
        answer = { state: 'failed', problem: { code: 'reader-unavailable', message } };
      }
    }
    pollAgainIn(0);
  };

  return () => {
    const wait = dueAt - performance.now();
    if (wait <= 0) void send();
    else if (Number.isFinite(wait)) pollAgainIn(wait);
    return answer;
  };
}
