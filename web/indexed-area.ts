import type { Items, StorageArea } from '@/services/storage/stored-item';
import { objectStore } from '@/utils/object-store';

const NAME = 'words-with-hints-items';
const inStore = objectStore(NAME, 'items');
/** Every other channel of this name hears it, those of this page too. */
const news = new BroadcastChannel(NAME);

/** Each item is kept as JSON text, so that it comes back exactly as from the extension's storage. */
type Texts = readonly (readonly [key: string, text: string | undefined])[];

const itemsOf = (texts: Texts): Items =>
  Object.fromEntries(texts.map(([key, text]) => [key, text && JSON.parse(text)]));

async function write(texts: Texts): Promise<void> {
  await inStore('readwrite', (store) =>
    Promise.all(texts.map(([key, text]) => (text === undefined ? store.delete(key) : store.put(text, key)))),
  );
  news.postMessage(texts);
}

export const indexedArea: StorageArea = {
  keys: async () => (await inStore('readonly', (store) => store.getAllKeys())).map(String),
  async get(keys) {
    const texts = await inStore('readonly', (store) => Promise.all(keys.map((key) => store.get(key))));
    return itemsOf(keys.flatMap((key, index) => (texts[index] === undefined ? [] : [[key, texts[index]] as const])));
  },
  set: (items) => write(Object.entries(items).map(([key, item]) => [key, JSON.stringify(item)])),
  remove: (keys) => write(keys.map((key) => [key, undefined])),
  withLock: (name, work) => navigator.locks.request(name, work),
  watch(listener, signal): void {
    const channel = new BroadcastChannel(NAME);
    channel.addEventListener('message', ({ data }: MessageEvent<Texts>) => listener(itemsOf(data)), { signal });
    signal.addEventListener('abort', () => channel.close());
  },
};
