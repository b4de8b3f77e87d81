import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { PREMIUMS, rackTiles } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import type { Goal } from '@/protocol/settings';

/** The parts of a filter that hold in any game. Null where it has none. */
export function goalFrom({ tile, text, length, leastScore, tripleWord }: Goal): Goal | null {
  const parts = Object.entries({ tile, text, length, leastScore, tripleWord }).filter(([, value]) => value);
  return parts.length > 0 ? Object.fromEntries(parts) : null;
}

/** It agrees with the engine's filter, so that a play which is offered for a goal also says so. */
export function meetsGoal(position: Position, action: Action, goal: Goal | null): boolean {
  if (!goal || action.kind !== 'play') return false;
  const { tile = '', text = '', length, leastScore = 0, tripleWord } = goal;
  const [{ word }] = scorePlay(position, action.tiles).words;
  return (
    rackTiles(action.tiles).includes(tile) &&
    word.includes(text) &&
    word.length === (length ?? word.length) &&
    action.score >= leastScore &&
    (!tripleWord || action.tiles.some(({ row, col }) => PREMIUMS[position.premiums[row][col]].word === 3))
  );
}
