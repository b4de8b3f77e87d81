import { useState } from 'preact/hooks';
import { isStorageFull, messageOf } from '@/utils/errors';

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
