import { createContext } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { RulesId } from '@/game/rules';
import type { Host } from '@/protocol/host';
import {
  isFromNewerVersion,
  type OptionsStorage,
  type StoredPreferences,
  type StoredWords,
} from '@/protocol/player-storage';
import type { Settings } from '@/protocol/settings';
import { isStorageFull, messageOf } from '@/utils/errors';

interface Options {
  readonly storage: OptionsStorage;
  readonly host: Host;
  readonly stored: StoredPreferences;
  /** The game whose words are shown. */
  readonly rules: RulesId;
  readonly words: StoredWords;
}

export const OptionsContext = createContext<Options | null>(null);

export function useOptions(): Options {
  const options = useContext(OptionsContext);
  if (!options) throw new Error('This view must be inside the options page.');
  return options;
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

export function useSettings() {
  const { storage, stored } = useOptions();
  const { failure, save } = useSaving();
  const change = (fields: Partial<Settings>): void => void save(storage.changeSettings(fields));
  return { settings: stored.settings.value, isLocked: isFromNewerVersion(stored.settings), failure, save, change };
}
