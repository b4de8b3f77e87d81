import type { Frame } from 'puppeteer';
import { waitFor } from '@/cli/harness/wait';
import { type Clock, installClock } from './clock';

const STEP_MS = 100;

/** Runs among the readers. It keeps a promise for each of their messages that has no answer yet. */
const TRACK_MESSAGES = `if (!globalThis.unanswered) {
  globalThis.unanswered = new Set();
  const send = chrome.runtime.sendMessage;
  chrome.runtime.sendMessage = (message, onAnswer) => {
    const { promise, resolve } = Promise.withResolvers();
    unanswered.add(promise);
    send(message, (answer) => {
      unanswered.delete(promise);
      resolve();
      onAnswer(answer);
    });
  };
}`;

/** The script world in which the extension's content scripts run. */
export function readersWorld(frame: Frame): Promise<ReturnType<Frame['extensionRealms']>[number]> {
  return waitFor('the readers’ world', () => frame.extensionRealms()[0]);
}

/**
 * Lets `ms` go by for a frame's readers, as fast as they can work, and waits for the answers to their messages. It is
 * for showing that something does not happen. A page that animates passes its own clock, to be moved in step.
 */
export async function advanceReaders(frame: Frame, ms: number, pageClock?: Clock): Promise<void> {
  const world = await readersWorld(frame);
  const clock = await installClock((code) => world.evaluate(code));
  // The event prompts a look, which puts the readers' next timer on our clock.
  await world.evaluate(`${TRACK_MESSAGES}; document.dispatchEvent(new Event('load'))`);
  for (let passed = 0; passed < ms; passed += STEP_MS) {
    await pageClock?.skip(STEP_MS);
    await clock.skip(STEP_MS);
    await world.evaluate('Promise.all(unanswered)');
  }
}
