import { useEffect, useState } from 'preact/hooks';
import type { Stored, StoredItem } from '@/platform/stored-item';
import { messageOf } from '@/utils/errors';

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

export function describeFailure(error: unknown): string {
  const isFull = /quota/i.test(`${(error as Error)?.name} ${messageOf(error)}`);
  return isFull ? 'The browser’s storage is full. Free some space and try again.' : messageOf(error);
}

export interface Saving {
  /** An object, so that a second failure of the same kind also puts the controls back. */
  readonly failure: { readonly message: string } | null;
  /** Resolves with whether the change was stored. */
  save(change: Promise<void>): Promise<boolean>;
}

export function useSaving(): Saving {
  const [failure, setFailure] = useState<Saving['failure']>(null);
  const save = async (change: Promise<void>): Promise<boolean> => {
    try {
      await change;
      setFailure(null);
      return true;
    } catch (error) {
      setFailure({ message: `That was not saved. ${describeFailure(error)}` });
      return false;
    }
  };
  return { failure, save };
}
