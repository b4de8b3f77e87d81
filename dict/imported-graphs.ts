import type { Problem } from '@/game/problem';
import { openGraph, type WordGraph } from './word-graph';

// Each import is a record `{version, bytes}` under its own id, so that a new one never touches the one in use.
const DATABASE = 'words-with-hints';
const STORE = 'imported-graphs';
const RECORD_VERSION = 1;

export type ImportedGraph =
  { readonly ok: true; readonly graph: WordGraph } | { readonly ok: false; readonly problem: Problem };

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    // With no version named, a database that a later release has upgraded still opens.
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Settles only when the transaction has: a full disk shows at its end, not in the request. */
async function inStore<Result>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const database = await openDatabase();
  try {
    return await new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, mode, { durability: 'strict' });
      const request = work(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } finally {
    database.close();
  }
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

export async function storeImportedGraph(id: string, graph: WordGraph): Promise<void> {
  await inStore('readwrite', (store) => store.add({ version: RECORD_VERSION, bytes: graph.slice().buffer }, id));
}

/** What a newer version wrote always stays. */
export async function deleteImportedGraphs(isUnwanted: (id: IDBValidKey) => boolean): Promise<void> {
  await inStore('readwrite', (store) => {
    const request = store.openCursor();
    request.onsuccess = () => {
      const cursor = request.result;
      if (cursor && isUnwanted(cursor.key) && !isNewer(cursor.value)) cursor.delete();
      cursor?.continue();
    };
    return request;
  });
}
