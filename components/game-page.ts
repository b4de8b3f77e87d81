import type { Ghosts } from '@/protocol/messages';
import type { ReadStatus } from '@/protocol/read-status';

/** The page that the panel sits in. */
export interface GamePage {
  readonly readStatus: ReadStatus;
  /** The origin of a game frame that no reader runs in. */
  readonly closedOrigin: string | null;
  /** False while the toolbar icon has hidden the panel, and its ghost tiles with it. */
  readonly isPanelShown: boolean;
  readAgain(): void;
  showGhosts(ghosts: Ghosts): void;
  showBadge(text: string): void;
}
