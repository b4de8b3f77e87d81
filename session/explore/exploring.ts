import { hasEnded } from '@/game/unseen';
import { inScope } from '@/utils/scoped';
import { situationOf, turnKeyOf } from '../situation';
import type { Exploring, SessionState } from '../state';

export const exploringOf = (state: SessionState): Exploring | undefined =>
  inScope(state.exploring, turnKeyOf(situationOf(state)));

export function canExplore(state: SessionState): boolean {
  const { position, standing } = situationOf(state);
  return position !== null && position.rack !== '' && !standing.isOver && !hasEnded(position);
}

export const withExploring = (state: SessionState, exploring: Exploring | null): SessionState => ({
  ...state,
  exploring: exploring ? { scope: turnKeyOf(situationOf(state)), value: exploring } : undefined,
});
