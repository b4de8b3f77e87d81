import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Action } from '@/game/move';
import type { EngineClient } from '@/protocol/engine-client';
import type { Host } from '@/protocol/host';
import type { PlayerStorage } from '@/protocol/player-storage';
import type { Settings } from '@/protocol/settings';
import type { OwnList } from '@/protocol/words';
import type { SessionEvent } from '@/session/next-state';
import type { SessionState } from '@/session/state';
import type { GivenPicture } from './hooks/use-picture-intake';
import type { Toast } from './hooks/use-toast';
import type { Tab } from './tabs';

/** All that the views know of the world outside the session. */
export interface Surroundings {
  readonly engine: EngineClient;
  readonly storage: PlayerStorage;
  readonly host: Host;
}

export interface WorkspaceTools extends Surroundings {
  readonly state: SessionState;
  dispatch(event: SessionEvent): void;
  /** The screenshot that the board on screen was read from. */
  readonly picture: GivenPicture | null;
  readonly settings: Settings;
  changeSettings(change: Partial<Settings>): void;
  /** Moves a word among the player's lists, and says so with a way to undo it. */
  moveWord(word: string, list: OwnList | null): void;
  showToast(toast: Toast | null): void;
  openTab(tab: Tab): void;
  /** Opens the position on screen for trying plays. Without an action, it opens on the pinned play or the first. */
  explore?(action?: Action): void;
}

export const WorkspaceContext = createContext<WorkspaceTools | null>(null);

export function useWorkspace(): WorkspaceTools {
  const tools = useContext(WorkspaceContext);
  if (!tools) throw new Error('This view must be inside a Workspace.');
  return tools;
}
