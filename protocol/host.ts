import type { PlacedTile, Square } from '@/game/board';
import type { RulesId } from '@/game/rules';
import type { DescribedFrame } from './frame-facts';

/** The tiles to draw on the game's board, and those of their squares that the player has filled. */
export interface Ghosts {
  readonly size: number;
  readonly tiles: readonly PlacedTile[];
  readonly laid: readonly Square[];
  /** The game may refuse the play, or it rests on something that may be misread. */
  readonly isDoubtful: boolean;
}

/** What the panel can ask of the page that it sits in. */
export interface GamePage {
  readAgain(): void;
  showGhosts(ghosts: Ghosts | null): void;
  /** Calls back once, when the pointer next moves in the game's frame. Chrome does not always tell us that it left. */
  onPointerInGame(listener: () => void): void;
  describeFrames(): Promise<DescribedFrame[]>;
  showBadge(text: string): void;
}

/** `after-reload` and `asked-on-page` take effect when the page next loads. */
export type AllowOutcome = 'denied' | 'now' | 'after-reload' | 'asked-on-page';

/** The origins on which the readers may run. */
export interface Permissions {
  findMissing(origins: readonly string[]): Promise<string[]>;
  /** Call it before anything is awaited, while the player's click still counts. */
  allow(origins: readonly string[]): Promise<AllowOutcome>;
}

type OwnPage = 'options' | 'solver' | 'puzzles' | 'shortcuts';

/** What the views run in. A part that is absent hides its controls. */
export interface Host {
  readonly version: string;
  readonly isPrivate: boolean;
  /** False while a script of the page, and not the player, is working the panel. */
  isPlayerActing(): boolean;
  /** The options open on the words of the game that `rules` names, and the full-tab page on the review of `gameId`. */
  openPage(page: OwnPage, about?: { readonly rules?: RulesId; readonly gameId?: string }): void;
  saveFile(name: string, text: string): Promise<void>;
  /** By command, the keys that the browser has bound. They are empty where it has bound none. */
  listShortcuts?(): Promise<Record<string, string>>;
  /** Until the signal aborts, the browser's Back closes this layer. Of several, it closes the highest. */
  closeOnBack?(level: number, close: () => void, signal: AbortSignal): void;
  /** Why the browser may delete the player's games. */
  readonly storageWarning?: string;
  readonly permissions?: Permissions;
  readonly gamePage?: GamePage;
}
