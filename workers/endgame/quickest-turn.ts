import type { Negamax } from './negamax';
import { NO_TURN } from './ply';

/** The search gives up on a position after this many turns that fall short. One that lets the other out counts less. */
const MOST_MISSES = 10;
const MISS_BY_AN_OUT_PLAY = 0.2;
/** Trying one more turn costs about as much as this much work. */
const WORK_OF_A_TRY = 3;
/** A later turn is less sure to hold, so its work counts this much more for each place. */
const RISK_OF_A_PLACE = 0.05;

/**
 * Of the turns that seem to gain more than `floor`, finds the one that leaves the fewest replies to refute. Any such
 * turn proves the bound, and the best by value may take a thousand times as long as one that threatens to go out.
 */
export function quickestTurn(negamax: Negamax, level: number, floor: number): number {
  const [ply, next] = [negamax.plyAt(level), negamax.plyAt(level + 1)];
  const [order, nextOrder] = [negamax.orderAt(level), negamax.orderAt(level + 1)];
  const replyTiles = ply.other.rack.size;
  order.list(floor, NO_TURN);
  const count = order.count > 1 ? Math.min(order.count, 2 << replyTiles) : 0;
  let quickest = NO_TURN;
  let leastWork = Number.POSITIVE_INFINITY;
  for (let rank = 0, misses = 0; rank < count && misses < MOST_MISSES && rank * WORK_OF_A_TRY < leastWork; rank++) {
    const turn = order.turnOfRank(rank);
    negamax.nodes++;
    next.hashAfter(ply, turn);
    next.setUpAfter(ply, turn);
    const nextFloor = ply.scoreOf(turn) - floor - 1;
    const ending = next.bestEnding();
    if (ending !== NO_TURN && next.finalGain(ending) > nextFloor) {
      misses += MISS_BY_AN_OUT_PLAY;
      continue;
    }
    nextOrder.findReplies();
    const work = nextOrder.workToRefute(nextFloor) * (1 + rank * RISK_OF_A_PLACE);
    if (work >= leastWork) continue;
    const value = negamax.valueOf(level, turn, Math.max(0, (replyTiles - 3) >> 1), floor, floor + 1);
    if (negamax.isInterrupted) break;
    if (value <= floor) misses++;
    else [quickest, leastWork] = [turn, negamax.isProved ? 0 : work];
  }
  return quickest;
}
