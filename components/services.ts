import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Preferences, WordChange } from '@/platform/preferences';
import type { SessionEvent, SessionState } from '@/session/state';
import type { Toast } from './hooks/use-toast';
import type { Tab } from './tabs';

export interface Services {
  readonly state: SessionState;
  dispatch(event: SessionEvent): void;
  readonly preferences: Preferences;
  /** Changes whenever every answer of the engine must be asked for again. */
  readonly revision: string;
  /** Changes the player's words, and says so with a way to undo it. */
  changeWord(word: string, change: WordChange): void;
  showToast(toast: Toast | null): void;
  openTab(tab: Tab): void;
  restartEngine(): void;
}

export const ServicesContext = createContext<Services | null>(null);

export function useServices(): Services {
  const services = useContext(ServicesContext);
  if (!services) throw new Error('This view must be inside a Workspace.');
  return services;
}
