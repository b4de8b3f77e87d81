import { useEffect, useState } from 'preact/hooks';
import type { Stored, StoredItem } from '@/services/storage/stored-item';

/** Undefined until the item has been read. */
export function useStored<Value>(item: StoredItem<Value>): Stored<Value> | undefined {
  const [stored, setStored] = useState<Stored<Value>>();
  useEffect(() => {
    const watching = new AbortController();
    item.watch(setStored, watching.signal);
    return () => watching.abort();
  }, [item]);
  return stored;
}
