import type { Random } from '@/utils/random';
import type { EquityPlayer } from '../strategy/equity-player';
import type { SimulatedGame } from '../strategy/simulated-game';

/**
 * What a turn chosen by equity loses against a searched one, with a tile or two in the bag. Without this allowance it
 * would seem to pay to leave such a turn to the opponent.
 */
export const LOSS_OF_A_QUICK_TURN = 7;

/**
 * Plays until the bag is empty or the game is over. `player` cannot tell the bag from the other rack, so no turn
 * rests on a hidden tile. Returns how many more of the turns were player 0's than player 1's.
 */
export function playUntilBagIsEmpty(game: SimulatedGame, player: EquityPlayer, random: Random): number {
  let moreTurns = 0;
  while (!game.isOver && game.bag.length > 0) {
    moreTurns += game.mover === 0 ? 1 : -1;
    player.choose(game);
    player.act(game, random);
  }
  return moreTurns;
}

/** Turns a value of this endgame into player 0's gain since the deal. */
export function gainSinceDeal({ spread, mover }: SimulatedGame, value: number): number {
  return spread + (mover === 0 ? value : -value);
}

/** The inverse of `gainSinceDeal`. */
export function moversValue({ spread, mover }: SimulatedGame, gain: number): number {
  return mover === 0 ? gain - spread : spread - gain;
}
