import type { Problem } from '@/game/problem';
import { messageOf } from '@/utils/errors';
import { withTimeout } from '@/utils/time';
import type { ReaderTools } from './reader';

export type RequestState<Value> =
  | { readonly state: 'waiting' }
  | { readonly state: 'failed'; readonly problem: Problem }
  | { readonly state: 'ready'; readonly value: Value };

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 10_000;
const ANSWER_TIMEOUT_MS = 20_000;
/** A restarting service worker fails a request or two, which is not worth a message. */
const QUIET_FAILURES = 2;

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
      answer = { state: 'ready', value: await withTimeout(request(), ANSWER_TIMEOUT_MS, 'it took too long') };
    } catch (error) {
      dueAt = performance.now() + Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** failures);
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
