import { browser } from 'wxt/browser';
import { restartableTimer } from '@/utils/time';
import { closeOwnDocument } from './engine-host';

const IDLE_MS = 30_000;

/** Gives the workers' memory back once no panel holds a port and no request has come for a while. */
export function closeWhenIdle(): void {
  let openPorts = 0;
  const postpone = restartableTimer(IDLE_MS, () => openPorts === 0 && closeOwnDocument());
  browser.runtime.onConnect.addListener((port) => {
    openPorts++;
    port.onDisconnect.addListener(() => {
      // A page that enters the back-forward cache closes its ports with an error.
      void browser.runtime.lastError;
      openPorts--;
      postpone();
    });
  });
  browser.runtime.onMessage.addListener((message: { type?: unknown } | null) => {
    // A page with no game in sight still polls its frames.
    if (message?.type !== 'askFrame') postpone();
  });
  postpone();
}
