import type { Board } from '@/game/board';
import type { RulesId } from '@/game/rules';
import type { Rect } from '@/utils/rect';
import type { Client } from './options';

export interface TruePosition {
  readonly rules: RulesId;
  /** The board leaves out the tiles laid and not yet played, which count as part of `rack`. */
  readonly board: Board;
  readonly premiums: readonly string[];
  readonly rack: string;
  readonly scores: readonly [number, number];
  readonly turnsTaken: number;
  /** Where each player has one last turn, and the bag is empty: the turns that are left. */
  readonly turnsLeft?: number;
  readonly isOver: boolean;
}

/** What tests may ask of the game's frame. It lives in the page's script world, and the extension knows nothing of it. */
export interface PracticeControl {
  position(): TruePosition;
  setPosition(board: Board, rack: string): void;
  /** Rebuilds the page in another way, in mid-game. */
  setClient(client: Client): Promise<void>;
  boardRect(): Rect;
  slotRects(): Rect[];
  /** Every key that reached the game. */
  readonly keys: string[];
  /** Every use of the game object's fields that a player must not know. */
  readonly peeks: string[];
}

declare global {
  interface Window {
    practice: PracticeControl;
  }
}
