import type { DescribedFrame } from './frame-facts';
import type { Ghosts } from './messages';

/** What the panel can ask of the page that it sits in. */
export interface GamePage {
  readAgain(): void;
  showGhosts(ghosts: Ghosts): void;
  /** Calls back once, when the pointer next moves in the game's frame. Chrome does not always tell us that it left. */
  onPointerInGame(listener: () => void): void;
  describeFrames(): Promise<DescribedFrame[]>;
  showBadge(text: string): void;
}
