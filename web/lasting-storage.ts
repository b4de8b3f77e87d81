import type { StorageArea } from '@/services/storage/stored-item';

/** Firefox asks the player, so this waits until there is something to keep. */
export function askToKeepStorage(area: StorageArea): void {
  const asked = new AbortController();
  area.watch(() => {
    asked.abort();
    void navigator.storage?.persist?.();
  }, asked.signal);
}

/** Every browser on an iPhone has Safari's rule, and only an app on the Home Screen or in the Dock is spared. */
export function warnOfEviction(): string | undefined {
  const { userAgent } = navigator;
  const isSafari = /AppleWebKit/.test(userAgent) && !/Chrome\/|Android/.test(userAgent);
  if (!isSafari || matchMedia('(display-mode: standalone)').matches) return undefined;
  const place = navigator.maxTouchPoints > 0 ? 'Home Screen' : 'Dock';
  return `Safari may delete your games after 7 days without a visit. To keep them, choose Share, then Add to ${place}, and play from there. A backup from the options brings your games along.`;
}
