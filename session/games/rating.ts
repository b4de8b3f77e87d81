import { type Action, formatAction } from '@/game/move';
import type { Setup } from '@/game/position';
import type { Rating } from '@/game/record';
import { holdsAll, sortTiles } from '@/game/rules';
import type { RateResult } from '@/protocol/rating';
import type { ShownAdvice } from '@/protocol/remembered-game';
import { hashOf } from '@/utils/hash';

/** A long wait at one position, with many filters tried, must not make its record grow without end. */
const MAX_FIRST_MOVES = 24;

export function ratingKey({ board, rack }: Pick<Setup, 'board' | 'rack'>, action: Action): string {
  return hashOf([board, sortTiles(rack), formatAction(action)]);
}

/** Adds what the panel shows now to what it has shown in the same position. */
export function withAdvice(earlier: ShownAdvice | undefined, shown: ShownAdvice): ShownAdvice {
  const firstMoves = [...new Set([...(earlier?.firstMoves ?? []), ...shown.firstMoves])].slice(-MAX_FIRST_MOVES);
  const analysis = shown.analysis ?? earlier?.analysis;
  return { ranking: shown.ranking, firstMoves, ...(analysis && { analysis }) };
}

function stoodFirst({ firstMoves }: ShownAdvice, action: Action): boolean {
  if (action.kind !== 'swap') return firstMoves.includes(formatAction(action));
  // A swapped letter that is drawn again never seems to have left the rack.
  return firstMoves.some((move) => move.startsWith('swap ') && holdsAll(move.slice('swap '.length), action.tiles));
}

/** The rating that follows from what the panel showed. Null where the engine must be asked. */
export function ratingByAdvice(advice: ShownAdvice | undefined, action: Action): Rating | null {
  if (!advice) return null;
  const { ranking, analysis } = advice;
  if (stoodFirst(advice, action)) return { ranking, best: action, loss: 0, exact: false };
  const played = analysis?.values.find(({ move }) => move === formatAction(action));
  if (ranking !== 'equity' || !analysis || !played) return null;
  const [best] = analysis.values;
  return {
    ranking,
    best: analysis.best,
    loss: Math.max(0, best.value - played.value),
    exact: best.exact && played.exact,
  };
}

/** Where look-ahead put another move first than the instant ranking does, the loss is measured against that one. */
export function ratingByEngine(
  advice: ShownAdvice | undefined,
  result: RateResult,
  isSearchedToTheEnd: boolean,
): Rating {
  const { ranking, best, loss, exact, value } = result;
  const analysis = ranking === 'equity' && !isSearchedToTheEnd ? advice?.analysis : undefined;
  if (!analysis || analysis.bestEquity <= value) return { ranking, best, loss, exact };
  return { ranking, best: analysis.best, loss: analysis.bestEquity - value, exact: false };
}
