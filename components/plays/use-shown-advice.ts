import { useLayoutEffect } from 'preact/hooks';
import { formatAction } from '@/game/move';
import type { Rating } from '@/game/record';
import type { Analysis } from '@/protocol/advice';
import type { ShownAdvice } from '@/protocol/remembered-game';
import { useServices } from '../services';

function summarise({ ratedMoves }: Analysis): ShownAdvice['analysis'] {
  const values = ratedMoves.map(({ action, value, exact }) => ({ move: formatAction(action), value, exact }));
  return ratedMoves[0] && { best: ratedMoves[0].action, bestEquity: ratedMoves[0].equity, values };
}

/** Tells the session which move stands first on the screen, so that following it is never called a miss. */
export function useShownAdvice(
  scope: string,
  first: string | undefined,
  ranking: Rating['ranking'],
  finished?: Analysis,
): void {
  const { dispatch } = useServices();
  useLayoutEffect(() => {
    if (first === undefined) return;
    dispatch({
      type: 'adviceShown',
      advice: { ranking, firstMoves: [first], analysis: finished && summarise(finished) },
    });
  }, [scope, first, ranking, finished]);
}
