import type { Lexicon } from '@/dict/lexicon';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { hasLastTurns, RACK_SIZE } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import { ENDGAME_DEVIATION, spreadDeviation, winChance } from '@/game/win-chance';
import { type Random, seededRandom, shuffle } from '@/utils/random';
import { UNBOUNDED } from '../endgame/ply';
import { SmallSolver } from '../endgame/small-solver';
import { LastTurnsSolver } from '../last-turns/last-turns-solver';
import { Grid } from '../search/grid';
import { MoveList } from '../search/move-list';
import { packMove } from '../search/packing';
import { Rack, toTiles } from '../search/rack';
import { EquityPlayer } from '../strategy/equity-player';
import { Evaluator } from '../strategy/evaluator';
import { gainSinceDeal, SimulatedGame } from '../strategy/simulated-game';
import type { WeightsByRules } from '../strategy/weights';

export interface PlayoutTask {
  readonly position: Position;
  readonly actions: readonly Action[];
  /** The seed decides the draws. */
  readonly seed: number;
  readonly ms: number;
  /** This many deals are played however short the time is. It is 1 unless given. */
  readonly leastDeals?: number;
  readonly scorelessTurns?: number;
}

export interface Playout {
  /** The gain in spread to the game's end. */
  readonly gain: number;
  /** This is 0 where the scores are not known. */
  readonly winChance: number;
}

/** For one order of the unseen tiles, a playout of each action. */
export type Deal = readonly Playout[];

/** With more tiles than this in the bag, a playout seldom reaches the end of the game. */
export const LATE_BAG = 2 * RACK_SIZE;
/** A playout's three turns cannot empty a larger bag than this. */
export const MOST_BAG_TO_EMPTY = 3 * RACK_SIZE;

const ENDGAME_EFFORT = 1;

interface FirstTurn {
  /** The play's index in `firstMoves`, or -1 for a swap or a pass. */
  readonly move: number;
  readonly kept: number;
  readonly keptValue: number;
}

/** Plays each action forward against racks drawn from the unseen tiles. All the actions get the same deals. */
export class Playouts {
  private readonly grid = new Grid();
  private readonly rack = new Rack();
  private readonly firstMoves = new MoveList();
  private readonly game = new SimulatedGame();
  readonly solver = new SmallSolver();
  private readonly lastTurns = new LastTurnsSolver();
  private readonly player: EquityPlayer;
  /** This stays prepared for the real position, so that all playouts are valued alike. */
  private readonly evaluator: Evaluator;
  private dangerNow = 0;

  constructor(weights: WeightsByRules) {
    this.player = new EquityPlayer(weights);
    this.evaluator = new Evaluator(weights);
  }

  run(lexicon: Lexicon, { position, actions, seed, ms, leastDeals = 1, scorelessTurns }: PlayoutTask): Deal[] {
    const deadline = performance.now() + ms;
    const { evaluator, grid, rack } = this;
    const unseen = toTiles(unseenTiles(position));
    const moverTiles = toTiles(position.rack);
    const { rules } = grid.load(position, lexicon.playable);
    evaluator.unseen.set(rules, unseen);
    evaluator.prepareRack(rack.set(rules, moverTiles), grid.size);
    this.dangerNow = evaluator.prepareBoard(grid);
    this.firstMoves.clear();
    const firstTurns = actions.map((action) => this.toFirstTurn(position, action));
    const lead = position.scores && position.scores[0] - position.scores[1];

    const random = seededRandom(seed);
    const deals: Deal[] = [];
    do {
      // Dealing round one shuffle gives each tile to each player equally often, which fresh shuffles would not.
      if (deals.length % Math.floor(unseen.length / RACK_SIZE) === 0) shuffle(unseen, random);
      else unseen.unshift(...unseen.splice(-RACK_SIZE));
      deals.push(
        firstTurns.map((firstTurn) =>
          this.playOut(lexicon, this.game.deal(grid, moverTiles, unseen, scorelessTurns), firstTurn, lead, random),
        ),
      );
    } while (deals.length < leastDeals || performance.now() < deadline);
    return deals;
  }

  private toFirstTurn(position: Position, action: Action): FirstTurn {
    const { rack, firstMoves } = this;
    const values = this.evaluator.kept;
    if (action.kind === 'play') {
      const move = packMove(position, rack, action, firstMoves);
      const kept = firstMoves.kept(move);
      return { move, kept, keptValue: values.afterPlay[kept] };
    }
    const kept = rack.withoutAll(action.kind === 'swap' ? action.tiles : '');
    return { move: -1, kept, keptValue: values.afterSwap()[kept] };
  }

  /**
   * Plays the candidate, the reply and the player's next turn. Once the bag is empty the endgame is searched, and
   * otherwise the rest is estimated.
   */
  private playOut(
    lexicon: Lexicon,
    game: SimulatedGame,
    firstTurn: FirstTurn,
    lead: number | undefined,
    random: Random,
  ): Playout {
    const { player, evaluator } = this;
    const isLate = game.bag.length <= LATE_BAG;
    if (firstTurn.move < 0) game.swap(firstTurn.kept, random);
    else game.play(this.firstMoves, firstTurn.move);
    // The luck of the draw averages to zero, so taking it out leaves the mean as it is and removes much of the noise.
    const luck = evaluator.kept.ofDrawnRack(game.otherTiles, game.bag.length) - firstTurn.keptValue;

    this.takeTurn(game, random);
    const afterReply = evaluator.kept.timing(game.bag.length) - player.keptValue;
    this.takeTurn(game, random);
    const isAtTheEnd = game.isOver || game.bag.length === 0;
    const gain = isAtTheEnd
      ? this.gainToTheEnd(lexicon, game)
      : game.spread +
        afterReply +
        player.keptValue +
        evaluator.kept.valueOfHavingMoved +
        this.dangerNow -
        evaluator.danger.measure(game.grid);
    if (lead === undefined) return { gain: gain - luck, winChance: 0 };
    const deviation = isAtTheEnd ? ENDGAME_DEVIATION : spreadDeviation(game.bag.length + 2 * RACK_SIZE);
    return { gain: gain - luck, winChance: winChance(lead + gain - (isLate ? 0 : luck), deviation) };
  }

  /** The search is short, but it knows who can go out and which tiles are stuck. */
  private gainToTheEnd(lexicon: Lexicon, game: SimulatedGame): number {
    if (game.isOver) return game.spread;
    if (hasLastTurns(game.grid.rules)) return gainSinceDeal(game, this.lastTurns.value(lexicon, game));
    const negamax = this.solver.use();
    negamax.begin(lexicon, Number.POSITIVE_INFINITY);
    // Every candidate must get the same search, whichever were played before it.
    negamax.forget();
    negamax.setRoot(game);
    return gainSinceDeal(game, negamax.value(ENDGAME_EFFORT, -UNBOUNDED, UNBOUNDED));
  }

  private takeTurn(game: SimulatedGame, random: Random): void {
    if (game.isOver || game.bag.length === 0) return;
    this.player.choose(game);
    this.player.act(game, random);
  }
}
