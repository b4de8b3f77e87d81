// How a review tells of a turn, and of what only a file knows: challenges and the clock.

import type { Scores } from '@/game/position';
import { attemptOf, type GameRecord, PLAYERS, type Player, type RecordedTurn } from '@/game/record';
import type { BoardWithPremiums } from '@/game/scorer';
import { describeMade } from '@/session/action-names';
import { countOf } from '@/utils/wording';

export const subjectOf = (player: Player): string => (player === 'me' ? 'You' : 'They');

/** A sentence for each player whose points changed. `causes` end those of a gain and of a loss. */
function describePoints(points: Scores, causes: readonly [string, string]): string[] {
  return PLAYERS.flatMap((player, side) => {
    const [verb, cause] = points[side] > 0 ? ['gained', causes[0]] : ['lost', causes[1]];
    return points[side] === 0
      ? []
      : [`${subjectOf(player)} ${verb} ${countOf(Math.abs(points[side]), 'point')} ${cause}.`];
  });
}

/** What follows "You" or "They" for a turn that has no rating. */
export function describeTurn(before: BoardWithPremiums, turn: RecordedTurn): string {
  const { rack, swapCount, isLostChallenge } = turn;
  const action = attemptOf(turn);
  if (isLostChallenge) return 'challenged a play that stood, and lost the turn';
  if (swapCount) return `swapped ${countOf(swapCount, 'tile')}`;
  return action.kind === 'pass' && rack === null ? 'passed or swapped' : describeMade(before, action);
}

export function describeChallenge({ withdrawn, challengePoints = [0, 0] }: RecordedTurn): string[] {
  return [
    ...(withdrawn ? ['It was challenged and taken back, so it scored 0.'] : []),
    ...describePoints(challengePoints, ['from a challenge', 'for a challenge']),
  ];
}

export function describeTimePenalties({ timePenalties: [mine, theirs] = [0, 0] }: GameRecord): string[] {
  return describePoints([-mine, -theirs], ['on the clock', 'for going over time']);
}
