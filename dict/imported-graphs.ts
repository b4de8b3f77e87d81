import type { Problem } from '@/game/problem';
import { objectStore } from '@/utils/object-store';
import { openGraph, type WordGraph } from './word-graph';

// Each import is a record `{version, bytes}` under its own id, so that a new one never touches the one in use.
const inStore = objectStore('words-with-hints', 'imported-graphs');
const RECORD_VERSION = 1;

export type ImportedGraph =
  { readonly ok: true; readonly graph: WordGraph } | { readonly ok: false; readonly problem: Problem };

/** Where the graphs of imported lists are kept. */
export interface GraphStore {
  read(id: string): Promise<ImportedGraph>;
  store(id: string, graph: WordGraph): Promise<void>;
  /** What a newer version wrote always stays. */
  deleteOthers(keptIds: readonly string[]): Promise<void>;
}

const isNewer = (record: unknown): boolean => Number((record as { version?: unknown })?.version) > RECORD_VERSION;

export async function readImportedGraph(id: string): Promise<ImportedGraph> {
  try {
    const record = await inStore('readonly', (store) => store.get(id));
    if (!isNewer(record)) return { ok: true, graph: openGraph(record.bytes) };
    const message = 'Your imported list comes from a newer version of Words with Hints, and is kept as it is.';
    return { ok: false, problem: { code: 'imported-newer', message } };
  } catch {
    const message = 'Your imported list is damaged or missing. Import it again in the options.';
    return { ok: false, problem: { code: 'imported-damaged', message } };
  }
}

export const INDEXED_GRAPHS: GraphStore = {
  read: readImportedGraph,
  async store(id, graph) {
    await inStore('readwrite', (store) => store.put({ version: RECORD_VERSION, bytes: graph.slice().buffer }, id));
  },
  deleteOthers: (keptIds) =>
    inStore('readwrite', async (store) => {
      for await (const cursor of store) {
        if (!keptIds.includes(String(cursor.key)) && !isNewer(cursor.value)) await cursor.delete();
      }
    }),
};
