import { createContext } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { OptionsStorage } from '@/protocol/player-storage';
import { isStorageFull, messageOf } from '@/utils/errors';

export const StorageContext = createContext<OptionsStorage | null>(null);

export function useStorage(): OptionsStorage {
  const storage = useContext(StorageContext);
  if (!storage) throw new Error('This view must be inside the options page.');
  return storage;
}

export function describeFailure(error: unknown): string {
  return isStorageFull(error) ? 'The browser’s storage is full. Free some space and try again.' : messageOf(error);
}

export interface Saving {
  /** It is an object, so that a second failure with the same message also resets the controls. */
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
