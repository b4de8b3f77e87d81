import { browser } from 'wxt/browser';
import { isExtensionAlive } from './messaging';

export type StorageChanges = Readonly<Record<string, { readonly newValue?: unknown }>>;

/** Reports each change to `storage.local` until the signal aborts. */
export function watchStorage(listener: (changes: StorageChanges) => void, signal: AbortSignal): void {
  const onChanged = (changes: StorageChanges): void => (signal.aborted ? undefined : listener(changes));
  browser.storage.local.onChanged.addListener(onChanged);
  signal.addEventListener(
    'abort',
    () => isExtensionAlive() && browser.storage.local.onChanged.removeListener(onChanged),
  );
}
