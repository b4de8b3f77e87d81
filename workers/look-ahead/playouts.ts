import type { Lexicon } from '@/dict/lexicon';
import type { Action, Move } from '@/game/move';
import type { Position } from '@/game/position';
import { hasLastTurns, RACK_SIZE } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import { type Prospect, winChance } from '@/game/win-chance';
import { type Random, seededRandom } from '@/utils/random';
import { NO_TURN } from '../endgame/ply';
import { CAREFUL_SEARCH, QUICK_SEARCH, type ShortSearch } from '../endgame/short-search';
import { SmallSolver } from '../endgame/small-solver';
import type { Guess } from '../inference/weigh-trials';
import { LastTurnsSolver } from '../last-turns/last-turns-solver';
import { Grid } from '../search/grid';
import { MoveList } from '../search/move-list';
import { packMove, unpackMove } from '../search/packing';
import { Rack, toTiles } from '../search/rack';
import { EquityPlayer } from '../strategy/equity-player';
import { Evaluator } from '../strategy/evaluator';
import { gainSinceDeal, SimulatedGame } from '../strategy/simulated-game';
import type { WeightsByRules } from '../strategy/weights';
import { Dealer } from './dealer';

export interface PlayoutTask {
  readonly position: Position;
  readonly actions: readonly Action[];
  /** The seed decides the draws. */
  readonly seed: number;
  readonly ms: number;
  /** This many deals are played however short the time is. It is 1 unless given. */
  readonly leastDeals?: number;
  readonly scorelessTurns?: number;
  /** What the opponent may have kept. Without any, every rack is as likely as another. */
  readonly guesses?: readonly Guess[];
  /** For a playout that empties the bag. It is the quick one unless given. */
  readonly endSearch?: ShortSearch;
  readonly withReplies?: boolean;
}

export interface Playout {
  /** The gain in spread to the game's end. */
  readonly gain: number;
  /** This is 0 where the scores are not known. */
  readonly winChance: number;
  /** Where the task asks for replies, and the opponent laid tiles. */
  readonly reply?: Move;
}

/** For one order of the unseen tiles, a playout of each action. */
export type Deal = readonly Playout[];

/** With more tiles than this in the bag, a playout seldom reaches the end of the game. */
export const LATE_BAG = 2 * RACK_SIZE;
/** A playout's three turns cannot empty a larger bag than this. */
export const MOST_BAG_TO_EMPTY = 3 * RACK_SIZE;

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
  private readonly opponent: EquityPlayer;
  /** This stays prepared for the real position, so that all playouts are valued alike. */
  private readonly evaluator: Evaluator;

  constructor(weights: WeightsByRules) {
    this.player = new EquityPlayer(weights);
    this.opponent = new EquityPlayer(weights);
    this.evaluator = new Evaluator(weights);
  }

  run(lexicon: Lexicon, task: PlayoutTask): Deal[] {
    const { position, actions, seed, ms, leastDeals = 1, scorelessTurns, guesses = [] } = task;
    const deadline = performance.now() + ms;
    const { evaluator, grid, rack, game } = this;
    const unseen = toTiles(unseenTiles(position));
    const moverTiles = toTiles(position.rack);
    const { rules } = grid.load(position, lexicon.playable);
    evaluator.unseen.set(rules, unseen);
    evaluator.prepareRack(rack.set(rules, moverTiles), grid.size);
    evaluator.danger.setUnseen(evaluator.unseen, grid.size);
    this.firstMoves.clear();
    const firstTurns = actions.map((action) => this.toFirstTurn(position, action));

    const dealer = new Dealer(unseen, guesses, seededRandom(seed));
    const deals: Deal[] = [];
    do {
      const tiles = dealer.next();
      const dealt = (): SimulatedGame => game.deal(grid, moverTiles, tiles, scorelessTurns);
      if (this.isEarly) this.opponent.survey(dealt());
      // A playout's swaps have a stream of their own, so that it is the same whichever others are played with it.
      const forSwaps = (): Random => seededRandom(seed, deals.length + 1);
      deals.push(firstTurns.map((firstTurn) => this.playOut(lexicon, task, dealt(), firstTurn, forSwaps())));
    } while (deals.length < leastDeals || performance.now() < deadline);
    return deals;
  }

  /** Whether the opponent would value their tiles alike after any of the actions. */
  private get isEarly(): boolean {
    return this.evaluator.unseen.bagSize > MOST_BAG_TO_EMPTY;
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
    { position: { scores }, guesses = [], endSearch = QUICK_SEARCH, withReplies = false }: PlayoutTask,
    game: SimulatedGame,
    firstTurn: FirstTurn,
    random: Random,
  ): Playout {
    const { player, evaluator } = this;
    const isLate = game.bag.length <= LATE_BAG;
    if (firstTurn.move < 0) game.swap(firstTurn.kept, random);
    else game.play(this.firstMoves, firstTurn.move);
    // The luck of the draw averages to zero, so taking it out leaves the mean as it is and removes much of the noise.
    // That does not hold for a low bag, where guesses at the other rack also tell what will be drawn.
    const isFairDraw = !isLate || guesses.length === 0;
    const luck = isFairDraw ? evaluator.kept.ofDrawnRack(game.otherTiles, game.bag.length) - firstTurn.keptValue : 0;

    // With an empty bag the reply is the first turn of the search.
    const isReplySearched = !game.isOver && game.bag.length === 0;
    const taken = game.isOver || isReplySearched ? undefined : this.takeReply(game, firstTurn, random, withReplies);
    if (!game.isOver && game.bag.length > 0) {
      player.choose(game);
      player.act(game, random);
    }
    const isAtTheEnd = game.isOver || game.bag.length === 0;
    const { gain, deviation } = isAtTheEnd ? this.searchTheRest(lexicon, game, endSearch) : this.estimateTheRest(game);
    const reply = withReplies && isReplySearched ? this.searchedReply(game) : taken;
    if (!scores) return { gain: gain - luck, winChance: 0, reply };
    const lead = scores[0] - scores[1] + gain - (isLate ? 0 : luck);
    return { gain: gain - luck, winChance: winChance(lead, deviation), reply };
  }

  /** The reply is given back only where it is to be reported, since that takes time. */
  private takeReply(game: SimulatedGame, firstTurn: FirstTurn, random: Random, isReported: boolean): Move | undefined {
    const { opponent } = this;
    if (this.isEarly) opponent.reply(game.grid, firstTurn.move < 0 ? 0 : game.grid.changedLanes);
    else opponent.choose(game);
    const reply = isReported ? this.chosenReply(game) : undefined;
    opponent.act(game, random);
    return reply;
  }

  private chosenReply({ grid }: SimulatedGame): Move | undefined {
    const { moves, move } = this.opponent;
    return move < 0 ? undefined : unpackMove(grid, moves, move);
  }

  /** Call it after `searchTheRest`. The search of the last turns keeps no turn, so there the opponent chooses one. */
  private searchedReply(game: SimulatedGame): Move | undefined {
    if (hasLastTurns(game.grid.rules)) {
      this.opponent.choose(game);
      return this.chosenReply(game);
    }
    const negamax = this.solver.use();
    const turn = negamax.storedTurn(0);
    const action = turn === NO_TURN ? undefined : negamax.plyAt(0).actionOf(turn);
    return action?.kind === 'play' ? action : undefined;
  }

  /** The gain is that since the deal, here and in `searchTheRest`. */
  private estimateTheRest(game: SimulatedGame): Prospect {
    const { danger, prospects } = this.evaluator;
    danger.measure(game.grid);
    const { gain, deviation } = prospects.of({
      bag: game.bag.length,
      keptValue: this.player.keptValue,
      theirKeptValue: this.opponent.keptValueUntimed,
      openness: danger.openness,
      blanks: game.blanks,
    });
    return { gain: game.spread + gain, deviation };
  }

  /** The search is short, but it knows who can go out and which tiles are stuck. */
  private searchTheRest(lexicon: Lexicon, game: SimulatedGame, search: ShortSearch): Prospect {
    const { effort, shortfall, deviation } = search;
    // The turns that led here were chosen with no search, so no result is taken as sure.
    if (game.isOver) return { gain: game.spread, deviation };
    if (hasLastTurns(game.grid.rules))
      return { gain: gainSinceDeal(game, this.lastTurns.value(lexicon, game)), deviation: CAREFUL_SEARCH.deviation };
    const negamax = this.solver.use();
    negamax.begin(lexicon, Number.POSITIVE_INFINITY);
    // Every candidate must get the same search, whichever were played before it.
    const value = negamax.valueAfresh(game, effort);
    return { gain: gainSinceDeal(game, negamax.isProved ? value : value + shortfall), deviation };
  }
}
