import { browser } from 'wxt/browser';
import { restartableTimer } from '@/utils/time';

/** Calls back once, as soon as the extension has sent no message for `ms`. */
export function whenQuiet(ms: number, listener: () => void): void {
  const postpone = restartableTimer(ms, () => {
    browser.runtime.onMessage.removeListener(postpone);
    listener();
  });
  browser.runtime.onMessage.addListener(postpone);
  postpone();
}
