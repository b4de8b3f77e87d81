import type { Target } from 'puppeteer';
import type { Harness } from '@/tests/support/browser/harness';
import { clockScript } from './clock';

/** Look-ahead keeps every core busy for seconds on each position. Most tests need it only to run and to end. */
export const FAST_LOOK_AHEAD = 40;

const speeds = new WeakMap<Harness, number>();

const isOffscreenDocument = (target: Target): boolean => target.url().endsWith('/offscreen.html');

async function setClock(target: Target, speed: number): Promise<void> {
  const session = await target.createCDPSession();
  // A new target may still hold the empty document that comes before ours.
  await session.send('Page.enable');
  await session.send('Page.addScriptToEvaluateOnNewDocument', { source: clockScript(speed), runImmediately: true });
}

/** Makes look-ahead's time run `speed` times as fast, in the offscreen document that is open and in later ones. */
export async function setLookAheadSpeed(harness: Harness, speed: number): Promise<void> {
  const { browser } = harness;
  const apply = async (target: Target): Promise<void> => {
    if (!isOffscreenDocument(target)) return;
    // The document may close at any moment, and then needs no clock.
    await setClock(target, speeds.get(harness) ?? speed).catch(() => {});
  };
  if (speeds.get(harness) === speed) return;
  if (!speeds.has(harness)) browser.on('targetcreated', apply).on('targetchanged', apply);
  speeds.set(harness, speed);
  await Promise.all(browser.targets().map(apply));
}
