import type { Items, StorageArea } from '@/services/storage/stored-item';

const copyOf = (items: Items): Items => JSON.parse(JSON.stringify(items));

/** Storage as the browser gives it, in memory: items pass through JSON, and every change is reported. */
export function memoryArea(initial: Items = {}): StorageArea {
  const items = new Map(Object.entries(copyOf(initial)));
  const watchers = new Set<(changed: Items) => void>();
  const locks = new Map<string, Promise<unknown>>();
  return {
    get: async (keys) => copyOf(Object.fromEntries([...items].filter(([key]) => keys?.includes(key) ?? true))),
    async set(changed) {
      for (const [key, value] of Object.entries(copyOf(changed))) items.set(key, value);
      for (const watcher of watchers) watcher(copyOf(changed));
    },
    async remove(keys) {
      const removed = Object.fromEntries(keys.filter((key) => items.delete(key)).map((key) => [key, undefined]));
      for (const watcher of watchers) watcher(removed);
    },
    watch(listener, signal) {
      watchers.add(listener);
      signal.addEventListener('abort', () => watchers.delete(listener));
    },
    withLock(name, work) {
      const turn = (locks.get(name) ?? Promise.resolve()).then(work, work);
      locks.set(name, turn);
      return turn;
    },
  };
}
