import { browser } from 'wxt/browser';
import { answer } from '@/platform/messaging';

/** Chrome allows one offscreen document, and rejects a second call even while the first is still loading. */
function oneAtATime(change: () => Promise<void>): Promise<void> {
  return navigator.locks.request('offscreen-document', change);
}

async function isOpen(): Promise<boolean> {
  return (await browser.runtime.getContexts({ contextTypes: ['OFFSCREEN_DOCUMENT'] })).length > 0;
}

export function startEngine(): Promise<void> {
  return oneAtATime(async () => {
    if (await isOpen()) return;
    await browser.offscreen.createDocument({
      url: '/offscreen.html',
      reasons: ['WORKERS'],
      justification: 'Workers read the board and search for plays without slowing the game.',
    });
  });
}

export function serveOffscreenDocument(): void {
  answer('startEngine', startEngine);
  // The next request of any tab opens a fresh one.
  answer('restartEngine', () =>
    oneAtATime(async () => {
      if (await isOpen()) await browser.offscreen.closeDocument();
    }),
  );
}
