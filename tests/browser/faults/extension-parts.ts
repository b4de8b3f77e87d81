import type { CDPSession } from 'puppeteer';
import { waitFor } from '@/cli/harness/wait';
import type { Harness } from '@/tests/support/browser/harness';
import { type Clock, installClock } from '../harness/clock';
import { inExtension } from '../harness/storage';

export async function evaluateIn(session: CDPSession, expression: string): Promise<unknown> {
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
    expression,
    awaitPromise: true,
    returnByValue: true,
  });
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
  return result.value;
}

/** The clock of the offscreen document that is open now. */
export async function offscreenClock(harness: Harness): Promise<Clock> {
  const session = await harness.offscreenDocument();
  return installClock((code) => evaluateIn(session, code));
}

export async function stopServiceWorker(harness: Harness): Promise<void> {
  const { client } = await harness.serviceWorker();
  const { targetInfo } = await client.send('Target.getTargetInfo');
  // Puppeteer's own way detaches last, and a worker that a message wakes before then stays paused for the debugger.
  await client.detach();
  await client.connection()?.send('Target.closeTarget', { targetId: targetInfo.targetId });
}

export async function closeOffscreenDocument(harness: Harness): Promise<void> {
  await (await harness.serviceWorker()).evaluate('chrome.offscreen.closeDocument()');
}

export async function countOffscreenDocuments(harness: Harness): Promise<number> {
  const code = "chrome.runtime.getContexts({ contextTypes: ['OFFSCREEN_DOCUMENT'] }).then(({ length }) => length)";
  return inExtension(harness, code);
}

/** Sessions on the offscreen document's workers whose script has this name. */
export async function workersOf(harness: Harness, name: 'shard' | 'picture'): Promise<CDPSession[]> {
  const offscreen = await harness.offscreenDocument();
  const sessions: CDPSession[] = [];
  offscreen.on('Target.attachedToTarget', ({ sessionId, targetInfo }) => {
    const session = offscreen.connection()?.session(sessionId);
    if (session && targetInfo.url.includes(`${name}.worker`)) sessions.push(session);
  });
  await offscreen.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false, flatten: true });
  await waitFor(`the ${name} workers`, () => sessions.length >= (name === 'shard' ? 4 : 1));
  return [...sessions];
}

/** Makes a worker drop its answers, counting them in `dropped`. */
export async function dropAnswers(worker: CDPSession): Promise<void> {
  await evaluateIn(worker, 'self.dropped = 0; self.postMessage = () => { self.dropped++ }; 0');
}

export async function waitUntilDropped(worker: CDPSession): Promise<void> {
  await waitFor('a request in the worker', () => evaluateIn(worker, 'self.dropped'));
}
