import { browser } from 'wxt/browser';

/** Calls back once, as soon as the extension has sent no message for `ms`. */
export function whenQuiet(ms: number, listener: () => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const postpone = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      browser.runtime.onMessage.removeListener(postpone);
      listener();
    }, ms);
  };
  browser.runtime.onMessage.addListener(postpone);
  postpone();
}
