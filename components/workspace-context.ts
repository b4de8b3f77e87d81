import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Preferences, WordChange } from '@/platform/preferences';
import type { SessionEvent, SessionState } from '@/session/next-state';
import type { Toast } from './hooks/use-toast';
import type { Tab } from './tabs';

export interface WorkspaceTools {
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

export const WorkspaceContext = createContext<WorkspaceTools | null>(null);

export function useWorkspace(): WorkspaceTools {
  const services = useContext(WorkspaceContext);
  if (!services) throw new Error('This view must be inside a Workspace.');
  return services;
}
