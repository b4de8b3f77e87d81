// A worker's side of a search with a tile or two in the bag: it values one action, given what the bag holds.

import type { Lexicon } from '@/dict/lexicon';
import type { Action } from '@/game/move';
import { hasLastTurns, tilesMissing } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import { type Random, seededRandom } from '@/utils/random';
import type { Negamax } from '../endgame/negamax';
import { UNBOUNDED } from '../endgame/ply';
import { estimated, exactly, type Finding, isExact, runProbe, type Slice } from '../endgame/probes';
import { LastTurnsSolver } from '../last-turns/last-turns-solver';
import { Grid } from '../search/grid';
import { MoveList } from '../search/move-list';
import { packMove } from '../search/packing';
import { Rack, toTiles } from '../search/rack';
import { EquityPlayer } from '../strategy/equity-player';
import { gainSinceDeal, moversValue, SimulatedGame } from '../strategy/simulated-game';
import type { WeightsByRules } from '../strategy/weights';

export interface DrawProbe {
  readonly action: Action;
  readonly bag: string;
  readonly effort: number;
  readonly guess: number;
}

const PLAYS_WEIGHED = 5;

/**
 * What a turn chosen by equity loses against a searched one, with a tile or two in the bag. Without this allowance it
 * would seem to pay to leave such a turn to the opponent.
 */
const LOSS_OF_A_QUICK_TURN = 7;

/**
 * Plays until the bag is empty or the game is over. `player` cannot tell the bag from the other rack, so no turn
 * rests on a hidden tile. Returns how many more of the turns were player 0's than player 1's.
 */
function playUntilBagIsEmpty(game: SimulatedGame, player: EquityPlayer, random: Random): number {
  let moreTurns = 0;
  while (!game.isOver && game.bag.length > 0) {
    moreTurns += game.mover === 0 ? 1 : -1;
    player.choose(game);
    player.act(game, random);
  }
  return moreTurns;
}

export class DrawValues {
  private readonly grid = new Grid();
  private readonly rack = new Rack();
  private readonly moves = new MoveList();
  private readonly game = new SimulatedGame();
  private readonly lastTurns = new LastTurnsSolver();
  private readonly player: EquityPlayer;

  constructor(
    private readonly negamax: Negamax,
    weights: WeightsByRules,
  ) {
    this.player = new EquityPlayer(weights, PLAYS_WEIGHED);
  }

  /** Answers as many probes as the slice allows. */
  probe(lexicon: Lexicon, slice: Slice, probes: readonly DrawProbe[]): Finding[] {
    const { negamax, grid, rack, moves, game } = this;
    const { position, scorelessTurns } = slice;
    negamax.begin(lexicon, slice.ms, slice.searchId);
    grid.load(position, lexicon.playable);
    const [tiles, unseen] = [toTiles(position.rack), unseenTiles(position)];
    rack.set(grid.rules, tiles);
    moves.clear();
    const findings: Finding[] = [];
    let move = -1;
    for (const [index, probe] of probes.entries()) {
      const { action, bag } = probe;
      game.deal(grid, tiles, [...toTiles(bag).reverse(), ...toTiles(tilesMissing(unseen, bag))], scorelessTurns);
      if (action.kind !== 'play') {
        game.swap(rack.withoutAll(action.kind === 'swap' ? action.tiles : ''), seededRandom(0));
      } else {
        if (action !== probes[index - 1]?.action) move = packMove(position, rack, action, moves);
        game.play(moves, move);
      }
      const finding = this.valueOfGame(lexicon, slice, probe);
      if (!finding) break;
      findings.push(finding);
      if (negamax.isOutOfTime) break;
    }
    return findings;
  }

  /** Only a game whose bag is already empty can be proved. */
  private valueOfGame(
    lexicon: Lexicon,
    { position: { scores } }: Slice,
    { effort, guess }: DrawProbe,
  ): Finding | undefined {
    const { game } = this;
    if (game.isOver) return exactly(game.spread);
    const canProve = game.bag.length === 0;
    const { rules } = game.grid;
    const mayEndIt = game.scorelessTurns + 1 === rules.scoreless?.turns;
    const gainIfEnded = gainSinceDeal(game, game.gainByPasses);
    // An opponent who would win ends the game with one more pass.
    if (!canProve && mayEndIt && scores && scores[1] > scores[0] + gainIfEnded) return estimated(gainIfEnded);
    const allowance = LOSS_OF_A_QUICK_TURN * playUntilBagIsEmpty(game, this.player, seededRandom(1));
    if (game.isOver) return estimated(game.spread);
    const finding = hasLastTurns(rules)
      ? exactly(this.lastTurns.value(lexicon, game))
      : this.searchEndgame(effort, moversValue(game, guess - allowance));
    if (!finding) return undefined;
    const gain = gainSinceDeal(game, finding.value) + allowance;
    return canProve && isExact(finding) ? exactly(gain) : estimated(gain);
  }

  private searchEndgame(effort: number, guess: number): Finding | undefined {
    const { negamax } = this;
    negamax.setRoot(this.game);
    const probe = { effort, guess, floor: -UNBOUNDED, ceiling: UNBOUNDED };
    return runProbe(negamax, probe, (...window) => negamax.value(...window));
  }
}
