import { type IDBPObjectStore, openDB } from 'idb';

type InStore = <Mode extends IDBTransactionMode, Result>(
  mode: Mode,
  work: (store: IDBPObjectStore<unknown, [string], string, Mode>) => Promise<Result>,
) => Promise<Result>;

/**
 * Returns a way to work in the one store of an IndexedDB database. The work settles only when its transaction has: a full
 * disk shows at the end, not in the request. No connection is kept, since Safari drops those of a page in the background.
 */
export const objectStore =
  (databaseName: string, storeName: string): InStore =>
  async (mode, work) => {
    // With no version named, a database that a later release has upgraded still opens.
    const database = await openDB(databaseName, undefined, { upgrade: (made) => made.createObjectStore(storeName) });
    try {
      const { store, done } = database.transaction<string, typeof mode>(storeName, mode, { durability: 'strict' });
      const [result] = await Promise.all([work(store), done]);
      return result;
    } finally {
      database.close();
    }
  };
