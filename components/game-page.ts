import type { Ghosts } from '@/protocol/messages';

/** What the panel can ask of the page that it sits in. */
export interface GamePage {
  readAgain(): void;
  showGhosts(ghosts: Ghosts): void;
  showBadge(text: string): void;
}
