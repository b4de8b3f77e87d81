import type { Scores } from '@/game/position';
import type { Player } from '@/game/record';
import type { Outcome } from '@/protocol/advice';
import { isOverAt, settledScores } from './game-end';
import { lastTurnsAt } from './last-turns';
import type { Place } from './positions';
import type { Step } from './timeline';

/** How a game stands in one position. What is not known is null. */
export interface Standing {
  readonly scores: Scores | null;
  readonly scoreSource: 'typed' | 'read' | 'deduced';
  readonly turn: Player | null;
  readonly isOver: boolean;
  /** As the player set it. */
  readonly result?: Outcome;
}

export const UNKNOWN_STANDING: Standing = { scores: null, scoreSource: 'deduced', turn: null, isOver: false };

export function standingAt(place: Place, timeline: readonly Step[]): Standing {
  const { typedScores, readScores, result, isOver: isSaidOver } = place.game.positions[place.index];
  const { scores, turn, turns } = timeline[place.index];
  const isOver = isOverAt(place) || lastTurnsAt(place, timeline).isOver;
  const wasPassed = turns.length > 0 && turns[turns.length - 1].action.kind !== 'play';
  const settled = scores && isOver ? settledScores(place, scores, wasPassed) : scores;
  // A page may go on showing the last play's scores until the racks left are counted, which can change the winner.
  const isUnsettled =
    settled && !isSaidOver && String(readScores) === String(scores) && String(scores) !== String(settled);
  const read = isUnsettled ? undefined : readScores;
  return {
    scores: typedScores ?? read ?? settled,
    scoreSource: typedScores ? 'typed' : read ? 'read' : 'deduced',
    turn: isOver ? null : turn,
    isOver,
    result,
  };
}
