import { useMemo } from 'preact/hooks';
import type { Rating } from '@/game/record';
import type { TurnReview } from '@/protocol/turn-review';
import { type ExploredList, exploredListOf } from '@/session/explore/explored-list';
import { useAnswer } from '../hooks/use-answer';
import { useWorkspace } from '../workspace-context';
import type { Situated } from './use-explorer';

/** A turn that is tried gets its exact place down to here. */
const LISTED = 40;

/** Searches a position that the session has no list for. Nothing is asked without a `ranking`. */
export function useExploredList(
  { position, scorelessTurns }: Situated,
  ranking: Rating['ranking'] | undefined,
  review?: TurnReview,
): { list?: ExploredList; error?: string } {
  const { engine, state } = useWorkspace();
  const choice = state.preferences.choices[position.rules];
  const { value: advice, error } = useAnswer(
    ranking
      ? {
          scope: `${state.answers.round} ${ranking}`,
          ask: () => engine.advise({ query: { position, ranking, limit: LISTED, scorelessTurns }, choice }),
        }
      : null,
  );
  const list = useMemo(() => advice && ranking && exploredListOf(position, advice, ranking, review), [advice, review]);
  return { list, error };
}
