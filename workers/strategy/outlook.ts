// What look-ahead finds that the kept values and the board's danger miss, since those two know nothing of each other or
// of the scores: whether the kept tiles have anywhere to go, which hooks only they can use, and whether to close the
// board. It is a weighted sum of the terms in `outlook-terms.ts`, and is added to those two values.

import { ALL_LETTERS, countBits } from '@/dict/word-graph';
import { RACK_SIZE } from '@/game/rules';
import { lowestBit } from '../search/cells';
import type { Grid } from '../search/grid';
import { BLANK_TILE, Rack } from '../search/rack';
import { Hooks } from './hooks';
import * as Terms from './outlook-terms';
import type { UnseenCounts } from './unseen-counts';

/** A rough chance of winning is enough to choose a style: the turn is worth this, and each tile adds this variance. */
const TURN_POINTS = 14;
const VARIANCE_PER_TILE = 70;
/** In standard deviations of the final spread. A larger lead is played like this one. */
const MOST_LEAD = 1.5;
/** The amounts are measured from these, so that a usual play's outlook is near a swap's, which is 0. */
const USUAL_DANGER = 12;
const USUAL_TILES_LAID = 4;
/** And they are divided by these, so that all are of a like size. */
const POINTS_UNIT = 10;
const BOARD_UNIT = 3;
const TILES_UNIT = 2;
const MOST_RESERVED = 60;

export class Outlook {
  /** Where set, each term's amount is added here. Training fits the weights to those. */
  amounts: Float64Array | undefined = undefined;
  private readonly hooks = new Hooks();
  /** Those of the whole rack on the board before the turn, which serve every subset. */
  private readonly hooksBefore = new Hooks();
  private gridBefore: Grid | undefined = undefined;
  private rack = new Rack();
  private lead = 0;
  /** That of the play that `ofKept` was last asked about. */
  private keptValue = 0;
  private openness = 0;

  constructor(
    private readonly weights: readonly number[],
    private readonly unseen: UnseenCounts,
  ) {}

  /** By how much `ofBoard` multiplies a play's board value. */
  get boardFactor(): number {
    return 1 + this.part(Terms.BOARD_VALUE, 1 / BOARD_UNIT);
  }

  /** `grid` and `danger` are those before the turn. `unseen` must be set first. */
  prepare(grid: Grid, rack: Rack, danger: number, lead: number | undefined): void {
    const deviation = Math.sqrt(VARIANCE_PER_TILE * (this.unseen.total + rack.size));
    const deviations = lead === undefined ? 0 : (lead + TURN_POINTS) / deviation;
    this.rack = rack;
    this.openness = (danger - USUAL_DANGER) / POINTS_UNIT;
    this.lead = Math.max(-MOST_LEAD, Math.min(MOST_LEAD, deviations));
    this.gridBefore = grid;
    this.hooksBefore.find(grid, rack.letters[rack.all & ~rack.slotsOf[BLANK_TILE]], this.unseen);
  }

  /** What is added to the value of the tiles that a play keeps, on the board that it leaves. */
  ofKept(grid: Grid, kept: number, keptValue: number): number {
    const { rack, unseen } = this;
    const laid = rack.size - countBits(kept);
    const supply = Terms.supplyOf(unseen.bagSize - laid);
    const blanks = rack.slotsOf[BLANK_TILE];
    const letters = rack.letters[kept & ~blanks];
    const isBefore = grid === this.gridBefore;
    if (!isBefore) this.hooks.find(grid, letters, unseen);
    this.keptValue = keptValue;
    return (
      this.term(Terms.BAG_AFTER.at(0, Math.max(0, unseen.bagSize - laid)), 1) +
      // This is measured from a full bag, or every play would gain on a swap.
      this.term(Terms.BAG_AFTER.end - 1, -1) +
      this.ofHooks(isBefore ? this.hooksBefore : this.hooks, letters, supply) +
      this.term(Terms.KEPT_BY_OPENNESS.at(supply, 0), (this.openness * keptValue) / POINTS_UNIT) +
      this.term(Terms.KEPT_BY_OPENNESS.at(supply, 1), this.openness * countBits(kept & blanks)) +
      this.part(Terms.KEPT_VALUE, keptValue / POINTS_UNIT) +
      this.part(Terms.TILES_LAID, (laid - USUAL_TILES_LAID) / TILES_UNIT) +
      this.part(Terms.EMPTIES_BAG, laid >= unseen.bagSize ? 1 : 0)
    );
  }

  /** What is added to the board value of the play that `ofKept` was last asked about. */
  ofBoard(kept: number, boardValue: number): number {
    const { counts, total, bagSize } = this.unseen;
    const supply = Terms.supplyOf(bagSize - this.rack.size + countBits(kept));
    const fittingBefore = this.hooksBefore.fitting;
    const board = boardValue / BOARD_UNIT;
    let value =
      this.part(Terms.BOARD_VALUE, board) +
      this.term(Terms.BOARD_BY_RACKS.at(supply, 0), (board * this.keptValue) / POINTS_UNIT) +
      this.term(Terms.BOARD_BY_RACKS.at(supply, 1), board * countBits(kept & this.rack.slotsOf[BLANK_TILE])) +
      this.term(Terms.BOARD_BY_RACKS.at(supply, 2), (board * RACK_SIZE * counts[BLANK_TILE]) / Math.max(1, total));
    for (let changed = ALL_LETTERS & (this.hooks.fitting ^ fittingBefore); changed !== 0; changed &= changed - 1) {
      const letter = lowestBit(changed);
      // No tile is unseen once the opponent has gone out.
      const held = (RACK_SIZE * counts[letter]) / Math.max(1, total);
      const losesHooks = (fittingBefore >> letter) & 1;
      value += this.term(Terms.THEIRS_WITHOUT_HOOK.at(supply, Terms.GROUP_OF[letter]), losesHooks ? held : -held);
    }
    return value;
  }

  private term(term: number, amount: number): number {
    if (this.amounts) this.amounts[term] += amount;
    return this.weights[term] * amount;
  }

  private part(column: number, amount: number): number {
    const stage = Terms.stageOf(this.unseen.bagSize);
    return (
      this.term(Terms.PARTS.at(stage, column), amount) +
      this.term(Terms.PARTS_BY_LEAD.at(stage, column), this.lead * amount)
    );
  }

  private ofHooks({ counts, topScores, reserved }: Hooks, letters: number, supply: number): number {
    let value = 0;
    let best = 0;
    for (let rest = letters; rest !== 0; rest &= rest - 1) {
      const letter = lowestBit(rest);
      const group = Terms.GROUP_OF[letter];
      if (counts[letter] <= 1)
        value += this.term((counts[letter] === 0 ? Terms.NO_HOOK : Terms.ONE_HOOK).at(supply, group), 1);
      value += this.term(Terms.HOOK_SCORE.at(supply, group), topScores[letter] / POINTS_UNIT);
      value += this.term(Terms.RESERVED.at(supply, group), reserved[letter] / POINTS_UNIT);
      best = Math.max(best, Math.min(MOST_RESERVED, reserved[letter]) / POINTS_UNIT);
    }
    return (
      value +
      this.term(Terms.BEST_RESERVED.at(supply, 0), best) +
      this.term(Terms.BEST_RESERVED.at(supply, 1), best ** 2 / BOARD_UNIT)
    );
  }
}
