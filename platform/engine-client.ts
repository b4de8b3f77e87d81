import { type Browser, browser } from 'wxt/browser';
import type { Analysis, AnalysisQuery } from '@/protocol/advice';
import { type Answer, HOLD_PORT, LOOK_AHEAD_PORT, type MessageType, type Payload } from '@/protocol/messages';
import type { WordChoice } from '@/protocol/words';
import { sleep, withTimeout } from '@/utils/time';
import { isErrorReply, isExtensionAlive, send } from './messaging';

const RETRY_DELAYS_MS = [0, 100, 400, 1500];
/** Longer than the pool needs to notice and replace a hung worker. */
const ANSWER_TIMEOUT_MS = 90_000;

/** Chrome may close the offscreen document or stop the service worker at any moment, so lost work is done again. */
export async function retryUntilEngineAnswers<Value>(
  work: () => Promise<Value>,
  start: () => Promise<void> = () => send('startEngine', null),
): Promise<Value> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await work();
    } catch (error) {
      if (isErrorReply(error) || !isExtensionAlive()) throw error;
    }
    if (delay > 0) await sleep(delay);
    await start().catch(() => {});
  }
  return work().catch((error: unknown) => {
    throw isErrorReply(error) ? error : new Error('The search could not be started.');
  });
}

function connect(name: string, onClosed: () => void): Browser.runtime.Port {
  const port = browser.runtime.connect({ name });
  port.onDisconnect.addListener(() => {
    // Chrome logs an error that nobody has looked at.
    void browser.runtime?.lastError;
    onClosed();
  });
  return port;
}

let isHolding = false;
let hold: Browser.runtime.Port | undefined;

function renewHold(): void {
  if (!isHolding || hold || !isExtensionAlive()) return;
  hold = connect(HOLD_PORT, () => {
    hold = undefined;
  });
}

/** Keeps the offscreen document open from the next request on. Returns the way to let go. */
export function holdEngine(): () => void {
  isHolding = true;
  return () => {
    if (isExtensionAlive()) hold?.disconnect();
    [isHolding, hold] = [false, undefined];
  };
}

export async function askEngine<Type extends MessageType>(type: Type, payload: Payload<Type>): Promise<Answer<Type>> {
  const reply = await withTimeout(
    retryUntilEngineAnswers(() => send(type, payload)),
    ANSWER_TIMEOUT_MS,
    'The search did not answer.',
  );
  renewHold();
  return reply;
}

/** What the offscreen document posts on a look-ahead port. */
export type LookAheadNews = { readonly analysis: Analysis; readonly done: boolean } | { readonly error: string };

/** Reports analyses as they improve. Resolves after the last one, or once the signal aborts. */
export function lookAhead(
  request: { query: AnalysisQuery; choice: WordChoice },
  onAnalysis: (analysis: Analysis) => void,
  signal: AbortSignal,
): Promise<void> {
  const attempt = (): Promise<string | undefined> =>
    new Promise((resolve, reject) => {
      if (signal.aborted) return resolve(undefined);
      const port = connect(LOOK_AHEAD_PORT, () => reject(new Error('Look-ahead was interrupted.')));
      const finish = (error?: string): void => {
        if (isExtensionAlive()) port.disconnect();
        resolve(error);
      };
      signal.addEventListener('abort', () => finish());
      port.onMessage.addListener((news: LookAheadNews) => {
        if ('error' in news) return finish(news.error);
        onAnalysis(news.analysis);
        if (news.done) finish();
      });
      port.postMessage(request);
    });
  return retryUntilEngineAnswers(attempt).then((error) => {
    if (error !== undefined) throw new Error(error);
  });
}
