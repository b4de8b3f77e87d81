import type { GraphStore } from '@/dict/imported-graphs';
import type { WordGraph } from '@/dict/word-graph';
import type { Items, StorageArea } from '@/services/storage/stored-item';

const copyOf = (items: Items): Items => JSON.parse(JSON.stringify(items));

/** Storage as the browser gives it, in memory: items pass through JSON, and every change is reported. */
export function memoryArea(initial: Items = {}): StorageArea {
  const items = new Map(Object.entries(copyOf(initial)));
  const watchers = new Set<(changed: Items) => void>();
  const locks = new Map<string, Promise<unknown>>();
  return {
    keys: async () => [...items.keys()],
    get: async (keys) => copyOf(Object.fromEntries(keys.map((key) => [key, items.get(key)]))),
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

export const allItemsOf = async (area: StorageArea): Promise<Items> => area.get(await area.keys());

export function memoryGraphs(): GraphStore {
  const graphs = new Map<string, WordGraph>();
  return {
    async read(id) {
      const graph = graphs.get(id);
      return graph ? { ok: true, graph } : { ok: false, problem: { code: 'imported-damaged', message: 'Missing.' } };
    },
    store: async (id, graph) => void graphs.set(id, graph),
    async deleteOthers(keptIds) {
      for (const id of graphs.keys()) if (!keptIds.includes(id)) graphs.delete(id);
    },
  };
}
