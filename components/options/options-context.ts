import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { OptionsStorage } from '@/protocol/player-storage';

export const StorageContext = createContext<OptionsStorage | null>(null);

export function useStorage(): OptionsStorage {
  const storage = useContext(StorageContext);
  if (!storage) throw new Error('This view must be inside the options page.');
  return storage;
}
