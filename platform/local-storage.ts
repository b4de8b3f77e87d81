import { browser } from 'wxt/browser';
import { graphFromText, graphToText } from '@/dict/graph-text';
import type { GraphStore } from '@/dict/imported-graphs';
import type { PlayerStorage } from '@/protocol/player-storage';
import { createPlayerStorage } from '@/services/storage/player-storage';
import { forPrivateWindow } from '@/services/storage/private-window';
import type { StorageArea } from '@/services/storage/stored-item';
import { isExtensionAlive, send, sendSurely } from './messaging';

/** Write to it from an extension page or the service worker: a content script does not share their locks. */
export const localArea: StorageArea = {
  keys: () => browser.storage.local.getKeys(),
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
export function createPanelStorage(): PlayerStorage {
  const storage: PlayerStorage = {
    ...createPlayerStorage(localArea),
    changeSettings: (change) => send('changeSettings', change),
    moveWords: (words, list, rules) => send('moveWords', { words, list, rules }),
    learnFromBoard: (words, rules) => send('learnFromBoard', { words, rules }),
    forgetLearned: (words, rules) => send('forgetLearned', { words, rules }),
    storeGame: (write) => sendSurely('storeGame', write),
    storeLastGameId: (id) => send('storeLastGameId', id),
    forgetGame: (id) => send('forgetGame', id),
    bringBack: (forgotten) => send('bringBack', forgotten),
  };
  return browser.extension.inIncognitoContext ? forPrivateWindow(storage) : storage;
}

/** A private window of Firefox has an IndexedDB of its own, so a page reaches the graphs through the background. */
export const BACKGROUND_GRAPHS: GraphStore = {
  async read(id) {
    const answer = await send('readGraph', id);
    return 'problem' in answer ? { ok: false, ...answer } : { ok: true, graph: graphFromText(answer.base64) };
  },
  store: (id, graph) => send('storeGraph', { id, base64: graphToText(graph) }),
  deleteOthers: (keptIds) => send('deleteOtherGraphs', [...keptIds]),
};
