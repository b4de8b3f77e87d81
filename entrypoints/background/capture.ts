import { browser } from 'wxt/browser';
import { startEngine } from '@/platform/engine-host';
import { answer, send } from '@/platform/messaging';
import { retryUntilEngineAnswers } from '@/platform/reach-engine';
import type { CaptureRequest, CaptureResult } from '@/protocol/capture';
import { messageOf } from '@/utils/errors';
import { sleep } from '@/utils/time';
import { tabIdOf } from './sender-tab';

/** Chrome allows two captures a second, for all windows together. */
const CAPTURE_GAP_MS = 550;

let nextCaptureAt = 0;

async function waitForTurn(): Promise<void> {
  const wait = Math.max(0, nextCaptureAt - Date.now());
  nextCaptureAt = Date.now() + wait + CAPTURE_GAP_MS;
  await sleep(wait);
}

/** Chrome captures whichever tab its window shows, so a picture counts only if ours was that tab throughout. */
async function captureIfVisible(tabId: number): Promise<string | null> {
  let hasSwitched = false;
  const onSwitch = (): void => {
    hasSwitched = true;
  };
  browser.tabs.onActivated.addListener(onSwitch);
  try {
    const { active, windowId } = await browser.tabs.get(tabId);
    if (!active) return null;
    const picture = await browser.tabs.captureVisibleTab(windowId, { format: 'png' });
    return hasSwitched ? null : picture;
  } finally {
    browser.tabs.onActivated.removeListener(onSwitch);
  }
}

async function captureAndRead(tabId: number, request: CaptureRequest): Promise<CaptureResult> {
  await waitForTurn();
  let picture: string | null = null;
  try {
    picture = await captureIfVisible(tabId);
  } catch (error) {
    if (/permission|cannot access|disabled/i.test(messageOf(error))) return { outcome: 'not-allowed' };
  }
  if (picture === null) return { outcome: 'skipped' };
  return retryUntilEngineAnswers(() => send('readCapture', { picture, request }), startEngine);
}

export function serveCapture(): void {
  answer('captureTab', (request, sender) => captureAndRead(tabIdOf(sender), request));
}
