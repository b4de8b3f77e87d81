import type { Action } from '@/game/move';
import { FULL_EFFORT, type Negamax } from './negamax';
import { NO_TURN, UNBOUNDED } from './ply';

/** Where estimates disagree and no turn gains as much, it gives the most promising. */
function turnThatGains(negamax: Negamax, level: number, value: number, effort: number): number {
  const [ply, order] = [negamax.plyAt(level), negamax.orderAt(level)];
  order.findReplies();
  order.list(-UNBOUNDED, NO_TURN);
  const listed = Array.from({ length: order.count }, (_, rank) => order.turnOfRank(rank));
  const turns = [ply.bestEnding(), negamax.storedTurn(level), ...listed].filter((turn) => turn !== NO_TURN);
  const gains = (turn: number): boolean => negamax.valueOf(level, turn, effort, value - 1, value) >= value;
  return turns.find((turn) => gains(turn) || negamax.isInterrupted) ?? turns[0];
}

/**
 * The best line of play after a turn of the root, as far as time allows. With less than the full effort it is only a
 * likely line, and `firstValue` is not used.
 */
export function bestLine(negamax: Negamax, firstTurn: number, firstValue: number, effort: number): Action[] {
  const line: Action[] = [];
  for (let level = 0, turn = firstTurn, value = firstValue; !negamax.plyAt(level).endsGame(turn); level++) {
    const [before, ply] = [negamax.plyAt(level), negamax.plyAt(level + 1)];
    if (effort < FULL_EFFORT) value = negamax.valueOf(level, turn, effort, -UNBOUNDED, UNBOUNDED);
    value = before.scoreOf(turn) - value;
    ply.hashAfter(before, turn);
    ply.setUpAfter(before, turn);
    turn = turnThatGains(negamax, level + 1, value, effort);
    if (negamax.isInterrupted) break;
    line.push(ply.actionOf(turn));
  }
  return line;
}
