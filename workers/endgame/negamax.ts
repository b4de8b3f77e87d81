// The endgame search. With an empty bag the unseen tiles are the opponent's rack, so both racks are known and
// alpha-beta search (in its negamax form) can find the best turn. A value is always the mover's gain in spread from
// that position to the end of the game. It serves the games that end when a player goes out, and `last-turns/` the rest.
//
// Every line is played to the end of the game. What limits the search is its "effort": a position's most promising
// turn inherits the effort, each doubling of a turn's rank costs one, and a turn that the effort cannot pay for is
// left out. So an effort of 0 is one greedy playout. Each value comes with `isProved`, which says that no turn was
// left out that could change it.
//
// Two things shorten a proof: `quickestTurn` chooses the refutation that needs the least search, and `slow-play.ts`
// bounds what a player gains against one who cannot play.
//
// The search runs in short slices of time. When a slice ends it unwinds with `isInterrupted` set, and the next slice
// finds the finished work in the transposition table.

import type { Lexicon } from '@/dict/lexicon';
import type { Grid } from '../search/grid';
import { KnownRacks, type Side } from './known-racks';
import { LanePlays } from './lane-plays';
import { NO_TURN, PASS, Ply, UNBOUNDED } from './ply';
import { SlowPlayBounds } from './slow-play';
import { AT_LEAST, AT_MOST, NOT_FOUND, Transpositions } from './transpositions';
import { TurnOrder } from './turn-order';

/** This pays for every turn of any endgame. */
export const FULL_EFFORT = 1000;
/** With this much effort a search is likely to end in a proof, so it pays to prepare for one. */
const PROVING_EFFORT = 10;
/** An unfinished position counts for this many more nodes, so that the table keeps it for the next slice. */
const UNFINISHED_WORK = 1 << 12;
/** With fewer tiles on the rack whose turns must all be refuted, the plain search is quicker. */
const LEAST_TILES_TO_PREPARE = 3;
const EFFORT_BEFORE_SLOW_PLAY = 2;
const NODES_BETWEEN_CLOCK_READINGS = 16;
/** `quickestTurn` gives up after this many turns that fall short. One that lets the other out counts less. */
const MOST_MISSES = 10;
const MISS_BY_AN_OUT_PLAY = 0.2;
/** Trying one more turn costs about as much as this much work. */
const WORK_OF_A_TRY = 3;
/** A later turn is less sure to hold, so its work counts this much more for each place. */
const RISK_OF_A_PLACE = 0.05;

/** How much a search may remember. The first two are powers of two. */
export interface Capacity {
  readonly buckets: number;
  readonly laneSlots: number;
  readonly playBytes: number;
  readonly racks: number;
}

/** About 35 MB at most. */
export const LARGE: Capacity = { buckets: 2 ** 17, laneSlots: 2 ** 18, playBytes: 15e6, racks: 1500 };
export const SMALL: Capacity = { buckets: 2 ** 10, laneSlots: 2 ** 13, playBytes: 5e5, racks: 300 };

/** A position with an empty bag, in which neither player has gone out. */
export interface Endgame {
  readonly grid: Grid;
  readonly moverTiles: readonly number[];
  readonly otherTiles: readonly number[];
  readonly mover: number;
  readonly scorelessTurns: number;
}

export class Negamax {
  /** Whether the last value returned rests on no estimate. A value outside the window is proved only as a bound. */
  isProved = false;
  /** Set when time runs out. The last value returned then means nothing, but the table keeps the finished positions. */
  isInterrupted = false;
  /** How many positions have been set up. */
  nodes = 0;
  private readonly table: Transpositions;
  private readonly plays: LanePlays;
  private readonly racks = new KnownRacks();
  private readonly plies: Ply[] = [];
  private readonly orders: TurnOrder[] = [];
  private readonly slowPlay = new SlowPlayBounds(this);
  private deadline = 0;
  private hasProgressed = false;
  private salt = 0;

  constructor(private readonly capacity: Capacity) {
    this.table = new Transpositions(capacity.buckets);
    this.plays = new LanePlays(capacity.laneSlots, capacity.playBytes);
  }

  /** Gives the tables' memory back. Nothing may be searched afterwards. */
  free(): void {
    this.table.free();
    this.plays.free();
  }

  /** Starts a slice. What was learned for another `searchId` is kept, but gives way first. */
  begin(lexicon: Lexicon, ms: number, searchId = 0): void {
    this.racks.useWords([lexicon.suggested, lexicon.playable]);
    this.table.age = searchId;
    this.isInterrupted = this.hasProgressed = false;
    this.deadline = performance.now() + ms;
  }

  get isOutOfTime(): boolean {
    return performance.now() > this.deadline;
  }

  /** Makes the values from here on independent of all that was searched before. */
  forget(): void {
    this.table.age = ++this.salt;
    for (const order of this.orders) order.forgetKillers();
  }

  /** Sets the position that the methods below are about, and returns its ply and the order of its turns. */
  setRoot({ grid, moverTiles, otherTiles, mover, scorelessTurns }: Endgame): readonly [Ply, TurnOrder] {
    const { racks, capacity } = this;
    if (this.plays.byteCount > capacity.playBytes) {
      this.plays.clear();
      racks.clear();
    } else if (racks.count > capacity.racks) racks.clear();
    racks.useRules(grid.rules);
    const root = this.plyAt(0);
    const side = mover as Side;
    root.setUp(grid, racks.of(moverTiles, side), racks.of(otherTiles, (1 - side) as Side), scorelessTurns, this.salt);
    this.orders[0].findReplies();
    return [root, this.orders[0]];
  }

  /** The value of the root. */
  value(effort: number, alpha: number, beta: number): number {
    return this.search(0, NO_TURN, effort, alpha, beta);
  }

  /** Makes an endgame the root, and gives a value that rests on nothing searched before. */
  valueAfresh(endgame: Endgame, effort: number, alpha = -UNBOUNDED, beta = UNBOUNDED): number {
    this.forget();
    this.setRoot(endgame);
    return this.value(effort, alpha, beta);
  }

  /** The value of a turn of the ply at `level`, which is 0 for the root. */
  valueOf(level: number, turn: number, effort: number, alpha: number, beta: number): number {
    const ply = this.plies[level];
    this.isProved = true;
    if (ply.endsGame(turn)) return ply.finalGain(turn);
    const upperBound = this.orders[level].upperBound(turn);
    if (upperBound <= alpha) return upperBound;
    if (turn === PASS) {
      // A player with one tile who can go out has nothing better. Where neither can play, the game ends in passes.
      if (ply.other.rack.size === 1 && upperBound < UNBOUNDED && !ply.hasPlay(ply.moverLists)) return upperBound;
      if (!ply.hasPlay(ply.otherLists) && (beta <= ply.gainByPasses || !ply.hasPlay(ply.moverLists)))
        return ply.gainByPasses;
    }
    this.plyAt(level + 1).hashAfter(ply, turn);
    const score = ply.scoreOf(turn);
    return score - this.search(level + 1, turn, effort, score - beta, score - alpha);
  }

  /** The turn that was best when the ply at `level` was last searched, or `NO_TURN`. */
  storedTurn(level: number): number {
    const entry = this.table.find(this.plies[level].lowKey, this.plies[level].highKey);
    return entry === NOT_FOUND ? NO_TURN : this.table.turn(entry);
  }

  /** Counts one more position, and tells whether the slice has ended. */
  mustStop(): boolean {
    // Each slice of time must finish something new, or a slow machine would never get anywhere.
    if (++this.nodes % NODES_BETWEEN_CLOCK_READINGS === 0 && this.hasProgressed) this.isInterrupted = this.isOutOfTime;
    return this.isInterrupted;
  }

  noteProgress(): void {
    this.hasProgressed = true;
  }

  orderAt(level: number): TurnOrder {
    return this.orders[level];
  }

  plyAt(level: number): Ply {
    if (level === this.plies.length) {
      this.plies.push(new Ply(this.plays, this.racks));
      this.orders.push(new TurnOrder(this.plies[level]));
    }
    return this.plies[level];
  }

  private search(level: number, lastTurn: number, effort: number, alpha: number, beta: number): number {
    const { table } = this;
    const ply = this.plies[level];
    const entry = table.find(ply.lowKey, ply.highKey);
    if (entry !== NOT_FOUND) {
      const lower = table.lower(entry);
      const upper = table.upper(entry);
      this.isProved = lower >= beta || upper <= alpha || lower === upper;
      if (this.isProved) return lower >= beta ? lower : upper;
      if (table.hasEstimateFor(entry, effort, alpha, beta))
        return Math.max(lower, Math.min(upper, table.estimate(entry)));
    }
    if (this.mustStop()) return 0;
    if (level > 0) ply.setUpAfter(this.plies[level - 1], lastTurn);
    const ending = ply.bestEnding();
    this.isProved = true;
    if (ending !== NO_TURN && ply.finalGain(ending) >= beta)
      return this.store(ply, ply.finalGain(ending), ending, AT_LEAST, effort, this.nodes);

    const nodesBefore = this.nodes;
    const order = this.orders[level];
    order.findReplies();
    let first = entry === NOT_FOUND ? NO_TURN : table.turn(entry);
    if (effort >= PROVING_EFFORT && (entry === NOT_FOUND || !table.isUnfinished(entry))) {
      const floor = Math.max(alpha, ending === NO_TURN ? -UNBOUNDED : ply.finalGain(ending));
      if (floor === alpha && this.isHeldBySlowPlay(level, alpha))
        return this.store(ply, alpha, NO_TURN, AT_MOST, effort, nodesBefore);
      if (ply.other.rack.size >= LEAST_TILES_TO_PREPARE && beta - alpha === 1 && !this.isInterrupted) {
        if (first !== NO_TURN) order.noteSettledBy(first);
        first = this.quickestTurn(level, alpha);
      }
      if (this.isInterrupted) return 0;
    }
    const value = this.searchTurns(level, ending, first, effort, alpha, beta, nodesBefore);
    if (this.isInterrupted && effort >= PROVING_EFFORT)
      table.markUnfinished(table.claim(ply.lowKey, ply.highKey, first, this.nodes - nodesBefore + UNFINISHED_WORK));
    return value;
  }

  /**
   * Of the turns that seem to gain more than `floor`, finds the one that leaves the fewest replies to refute. Any such
   * turn proves the bound, and the best by value may take a thousand times as long as one that threatens to go out.
   */
  private quickestTurn(level: number, floor: number): number {
    const [ply, next] = [this.plyAt(level), this.plyAt(level + 1)];
    const [order, nextOrder] = [this.orderAt(level), this.orderAt(level + 1)];
    const replyTiles = ply.other.rack.size;
    order.list(floor, NO_TURN);
    const count = order.count > 1 ? Math.min(order.count, 2 << replyTiles) : 0;
    let quickest = NO_TURN;
    let leastWork = Number.POSITIVE_INFINITY;
    for (let rank = 0, misses = 0; rank < count && misses < MOST_MISSES && rank * WORK_OF_A_TRY < leastWork; rank++) {
      const turn = order.turnOfRank(rank);
      this.nodes++;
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
      const value = this.valueOf(level, turn, Math.max(0, (replyTiles - 3) >> 1), floor, floor + 1);
      if (this.isInterrupted) break;
      if (value <= floor) misses++;
      else [quickest, leastWork] = [turn, this.isProved ? 0 : work];
    }
    return quickest;
  }

  /** Whether the mover is sure to gain no more than `alpha` against an opponent who has no play and so just passes. */
  private isHeldBySlowPlay(level: number, alpha: number): boolean {
    const ply = this.plies[level];
    if (ply.mover.rack.size < LEAST_TILES_TO_PREPARE || alpha < ply.gainByPasses || ply.hasPlay(ply.otherLists))
      return false;
    if (!this.slowPlay.isUnderWay(ply)) {
      // The bound is wasted where a short search already finds more.
      const ending = ply.bestEnding();
      const value = this.searchTurns(level, ending, NO_TURN, EFFORT_BEFORE_SLOW_PLAY, alpha, alpha + 1, this.nodes);
      if (value > alpha || this.isInterrupted) return false;
    }
    this.isProved = true;
    return this.slowPlay.provesAtMost(level, alpha);
  }

  /** `ending` is the best turn that ends the game, and `first` is tried before the rest. Either may be `NO_TURN`. */
  private searchTurns(
    level: number,
    ending: number,
    first: number,
    effort: number,
    alpha: number,
    beta: number,
    nodesBefore: number,
  ): number {
    const ply = this.plies[level];
    const order = this.orders[level];
    let bestTurn = ending;
    let best = ending === NO_TURN ? -UNBOUNDED : ply.finalGain(ending);
    const firstCount = first === NO_TURN || ply.endsGame(first) ? 0 : 1;
    let areAllProved = true;
    for (let rank = 0; ; rank++) {
      const floor = Math.max(alpha, best);
      if (rank === firstCount) order.list(floor, first);
      if (rank >= firstCount && rank - firstCount === order.count) break;
      const effortLeft = effort - (32 - Math.clz32(rank));
      if (effortLeft < 0) {
        areAllProved = false;
        break;
      }
      const turn = rank < firstCount ? first : order.turnOfRank(rank - firstCount);
      // A cheaper search first tests whether a later turn is any better.
      let value = this.valueOf(level, turn, effortLeft, floor, rank === 0 ? beta : floor + 1);
      if (rank > 0 && value > floor && !this.isInterrupted && !(this.isProved && value >= beta))
        value = this.valueOf(level, turn, effort, floor, beta);
      if (this.isInterrupted) return 0;
      areAllProved &&= this.isProved;
      if (value <= best) continue;
      best = value;
      bestTurn = turn;
      if (best < beta) continue;
      order.noteSettledBy(turn);
      // One proved turn is enough for a lower bound.
      return this.store(ply, best, turn, AT_LEAST, effort, nodesBefore);
    }
    this.isProved = areAllProved;
    if (best > alpha) return this.store(ply, best, bestTurn, AT_LEAST | AT_MOST, effort, nodesBefore);
    return this.store(ply, Math.max(best, order.mostOfTheRest), NO_TURN, AT_MOST, effort, nodesBefore);
  }

  private store(ply: Ply, value: number, turn: number, flags: number, effort: number, nodesBefore: number): number {
    const entry = this.table.claim(ply.lowKey, ply.highKey, turn, this.nodes - nodesBefore + 1);
    if (this.isProved) this.table.storeProof(entry, value, flags);
    else this.table.storeEstimate(entry, value, flags, effort);
    this.hasProgressed = true;
    return value;
  }
}
