import { browser } from 'wxt/browser';
import type { PlayerStorage } from '@/protocol/player-storage';
import { createPlayerStorage } from '@/services/storage/player-storage';
import type { StorageArea } from '@/services/storage/stored-item';
import { isExtensionAlive, send, sendSurely } from './messaging';

/** Write to it from an extension page or the service worker: a content script does not share their locks. */
export const localArea: StorageArea = {
  get: (keys) => browser.storage.local.get(keys),
  set: (items) => browser.storage.local.set(items),
  remove: (keys) => browser.storage.local.remove(keys),
  withLock: (name, work) => navigator.locks.request(name, work),
  watch(listener, signal): void {
    const { onChanged } = browser.storage.local;
    const report = (changes: Record<string, { newValue?: unknown }>): void => {
      if (!signal.aborted)
        listener(Object.fromEntries(Object.entries(changes).map(([key, { newValue }]) => [key, newValue])));
    };
    onChanged.addListener(report);
    signal.addEventListener('abort', () => isExtensionAlive() && onChanged.removeListener(report));
  },
};

/** A panel reads storage itself, and has the service worker write, so that two tabs never overwrite each other. */
export const createPanelStorage = (): PlayerStorage => ({
  ...createPlayerStorage(localArea),
  changeSettings: (change) => send('changeSettings', change),
  moveWords: (words, list) => send('moveWords', { words, list }),
  learnFromBoard: (words) => send('learnFromBoard', words),
  forgetLearned: (words) => send('forgetLearned', words),
  storeGame: (game) => sendSurely('storeGame', game),
  storeLastBoard: (board) => send('storeLastBoard', board),
  forgetGames: (ids) => send('forgetGames', ids),
});
