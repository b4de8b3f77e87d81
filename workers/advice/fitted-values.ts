import type { WordGraph } from '@/dict/word-graph';
import { RACK_SIZE } from '@/game/rules';
import type { Grid } from '../search/grid';
import { MoveList } from '../search/move-list';
import { SUBSET_COUNT } from '../search/rack';
import type { SearchBuffers } from '../search/search-buffers';
import { TOP_SCORE } from '../search/wanted-moves';
import type { Evaluator } from '../strategy/evaluator';
import { type PlayValues, topRanked } from './play-values';
import { PremiumReach } from './premium-reach';

/**
 * The board value is slow to work out, so it is skipped for a play that could rank only by removing more than this
 * share of the board's danger.
 */
const MOST_DANGER_REMOVED = 0.8;
/** A play's own hooks seldom add more than this to the guess at it. */
const MOST_FROM_NEW_HOOKS = 4;
/** Each shard works out the board value of at most this many plays, unless the list asked for is very long. */
export const MOST_PLAYS_WEIGHED = 150;
const COST_OF_WAITING = 10;
const LEAST_BOARD_FACTOR = 0.25;

/** Values plays by the fitted weights, while there are tiles in the bag. */
export class FittedValues implements PlayValues {
  private readonly reach: PremiumReach;
  /** What each subset is worth to keep on the board as it is. */
  private readonly keptGuesses = new Float64Array(SUBSET_COUNT).fill(Number.NaN);

  /** `evaluator` must be prepared for the rack. */
  constructor(
    private readonly buffers: SearchBuffers,
    private readonly evaluator: Evaluator,
    private readonly graph: WordGraph,
    lead: number | undefined,
  ) {
    evaluator.outlook.prepare(buffers.grid, buffers.rack, evaluator.prepareBoard(buffers.grid), lead);
    this.reach = new PremiumReach(evaluator.danger);
  }

  guess(move: number): number {
    const { moves, grid } = this.buffers;
    const kept = moves.kept(move);
    if (Number.isNaN(this.keptGuesses[kept])) this.keptGuesses[kept] = this.keptValue(grid, kept);
    return moves.score(move) + this.keptGuesses[kept];
  }

  partsOf(move: number): ReturnType<PlayValues['partsOf']> {
    return { ...this.weigh(this.buffers.moves, move), ...this.reach.ofLastMove() };
  }

  best(plays: readonly number[], count: number): { move: number; equity: number }[] {
    const { dangerBefore, outlook } = this.evaluator;
    const boardFactor = Math.max(LEAST_BOARD_FACTOR, outlook.boardFactor);
    const top: { move: number; equity: number }[] = [];
    for (const move of topRanked(plays, (play) => this.guess(play), Math.max(MOST_PLAYS_WEIGHED, 2 * count))) {
      const short = (top[count - 1]?.equity ?? Number.NEGATIVE_INFINITY) - this.guess(move);
      const needed = (short - MOST_FROM_NEW_HOOKS) / boardFactor;
      if (needed > MOST_DANGER_REMOVED * dangerBefore) break;
      const { keptValue, boardValue } = this.weigh(this.buffers.moves, move, needed);
      const equity = this.buffers.moves.score(move) + keptValue + boardValue;
      top.splice(top.findLastIndex((other) => other.equity >= equity) + 1, 0, { move, equity });
      if (top.length > count) top.pop();
    }
    return top;
  }

  /**
   * A good rack's value is that of the large play that it should bring next turn. Where such a play is at hand now,
   * waiting only puts it off, so no swap or pass is ranked above it.
   */
  noPlayValues(): Float64Array {
    const values = this.evaluator.kept.afterSwap();
    const { generator, grid, rack } = this.buffers;
    if (this.evaluator.unseen.bagSize <= RACK_SIZE || values[rack.all] <= 0) return values;
    const topPlays = new MoveList();
    const top = generator.generate(grid, rack, topPlays, TOP_SCORE, this.graph);
    if (top < 0 || topPlays.score(top) < grid.rules.bingoBonus) return values;
    const { keptValue, boardValue } = this.weigh(topPlays, top);
    const most = topPlays.score(top) + keptValue + boardValue - COST_OF_WAITING;
    const excess = Math.max(0, Math.max(...values.subarray(0, rack.all + 1)) - most);
    return values.map((value) => value - excess);
  }

  private keptValue(grid: Grid, kept: number): number {
    const { kept: values, outlook } = this.evaluator;
    return values.afterPlay[kept] + outlook.ofKept(grid, kept, values.afterPlay[kept]);
  }

  /** To save time, a board value below `least` may come back as minus infinity. */
  private weigh(moves: MoveList, move: number, least?: number): { keptValue: number; boardValue: number } {
    const { evaluator } = this;
    const boardValue = evaluator.boardValue(moves, move, least);
    if (!Number.isFinite(boardValue)) return { keptValue: 0, boardValue };
    const keptValue = this.keptValue(evaluator.danger.next, moves.kept(move));
    return { keptValue, boardValue: boardValue + evaluator.outlook.ofBoard(moves.kept(move), boardValue) };
  }
}
