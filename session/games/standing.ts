import type { Scores } from '@/game/position';
import type { Player } from '@/game/record';
import { isOverAt, settledScores } from './game-end';
import type { Place } from './positions';
import type { Step } from './timeline';

/** How a game stands in one position. What is not known is null. */
export interface Standing {
  readonly scores: Scores | null;
  readonly scoreSource: 'typed' | 'read' | 'deduced';
  readonly turn: Player | null;
  readonly isOver: boolean;
}

export const UNKNOWN_STANDING: Standing = { scores: null, scoreSource: 'deduced', turn: null, isOver: false };

export function standingAt(place: Place, timeline: readonly Step[]): Standing {
  const { typedScores, readScores } = place.game.positions[place.index];
  const { scores, turn } = timeline[place.index];
  const isOver = isOverAt(place);
  return {
    scores: typedScores ?? readScores ?? (scores && isOver ? settledScores(place, scores) : scores),
    scoreSource: typedScores ? 'typed' : readScores ? 'read' : 'deduced',
    turn: isOver ? null : turn,
    isOver,
  };
}
