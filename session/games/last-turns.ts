// Under some rules nobody goes out. Each player has one turn with an empty bag, and then the game is over.

import { tilesOn } from '@/game/board';
import type { Player } from '@/game/record';
import { rulesOf } from '@/game/rule-sets';
import { hasLastTurns, RACK_SIZE } from '@/game/rules';
import { countUnseen } from '@/game/unseen';
import { boardAt, type Place } from './positions';
import type { Step } from './timeline';

export interface LastTurns {
  /** The turns that will be left when the player is next to move. It is 0 after their last, and unset where unknown. */
  readonly turnsLeft?: 0 | 1 | 2;
  readonly isOver: boolean;
}

/** What the turns that were seen tell of the last two. */
export function lastTurnsAt({ game, index }: Place, timeline: readonly Step[]): LastTurns {
  const rules = rulesOf(game);
  if (!hasLastTurns(rules)) return { isOver: false };
  const isBagEmpty = (onBoard: number): boolean =>
    countUnseen(rules, game.board.length, onBoard, RACK_SIZE) <= RACK_SIZE;
  const done = new Set<Player>();
  let drewLast: Player | undefined;
  for (const [at, { turns, isWhole }] of timeline.slice(0, index + 1).entries()) {
    let onBoard = tilesOn(boardAt(game, at - 1)).length;
    for (const { by, action } of turns) {
      const wasEmpty = isBagEmpty(onBoard);
      if (action.kind === 'play') onBoard += action.tiles.length;
      if (wasEmpty) done.add(by);
      else if (isBagEmpty(onBoard)) drewLast = by;
    }
    // Turns that were not seen may have used up any that were left.
    if (!isWhole) drewLast = undefined;
  }
  if (done.has('me')) return { turnsLeft: 0, isOver: done.has('opponent') || drewLast === 'me' };
  if (done.has('opponent') || drewLast === 'me') return { turnsLeft: 1, isOver: false };
  return { turnsLeft: drewLast ? 2 : undefined, isOver: false };
}
