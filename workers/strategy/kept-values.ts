import { hasLastTurns, RACK_SIZE } from '@/game/rules';
import { mostTilesToSwap } from '@/game/unseen';
import { Rack, SUBSET_COUNT, SUBSET_SIZES } from '../search/rack';
import { rackTerms, STAGE_BAGS, stageShare } from './rack-terms';
import { StageValues } from './stage-values';
import { UnseenCounts } from './unseen-counts';
import type { RackWeights } from './weights';

/** With an empty bag, a play that does not go out hands the opponent another turn. */
const COST_OF_NOT_GOING_OUT = 8;

/** What each subset of a rack is worth to keep, in points, against drawing a whole new rack. */
export class KeptValues {
  /** The value of each subset where a play keeps it. */
  readonly afterPlay = new Float64Array(SUBSET_COUNT);
  /** The spread that a player who has just moved can still expect, with plenty in the bag. It is below zero. */
  readonly valueOfHavingMoved: number;
  private readonly swapValues = new Float64Array(SUBSET_COUNT);
  private readonly stages: StageValues[];
  private rack = new Rack();
  private unseen = new UnseenCounts();
  private preparedStages = 0;
  // These four are indexed by the number of tiles kept.
  private readonly shares = new Float64Array(RACK_SIZE + 1);
  private readonly timings = new Float64Array(RACK_SIZE + 1);
  private readonly draws = new Int32Array(RACK_SIZE + 1);
  private readonly bagsAfter = new Int32Array(RACK_SIZE + 1);

  constructor(private readonly weights: RackWeights) {
    this.valueOfHavingMoved = weights.timing[weights.timing.length - 1];
    this.stages = weights.stages.map((stage) => new StageValues(stage));
  }

  prepare(rack: Rack, unseen: UnseenCounts): void {
    this.rack = rack;
    this.unseen = unseen;
    this.preparedStages = 0;
    if (unseen.bagSize > 0) this.fill(this.afterPlay, false);
    else if (hasLastTurns(unseen.rules)) this.afterPlay.fill(0);
    else {
      // Nothing more is drawn, so a kept tile can only cost points.
      for (let kept = 1; kept <= rack.all; kept++)
        this.afterPlay[kept] = -2 * rack.points[kept] - COST_OF_NOT_GOING_OUT;
      this.afterPlay[0] = rack.size > 0 ? 2 * unseen.points : 0;
    }
  }

  /**
   * The value of each subset where the other tiles are swapped, and of the whole rack after a pass. It is minus
   * infinity where the bag is too small for the swap.
   */
  afterSwap(): Float64Array {
    const { rack, unseen, swapValues } = this;
    if (unseen.bagSize > 0) this.fill(swapValues, true);
    else swapValues[rack.all] = this.afterPlay[rack.all];
    const most = mostTilesToSwap(unseen.rules, unseen.bagSize);
    for (let kept = 0; kept < rack.all; kept++) {
      if (rack.size - SUBSET_SIZES[kept] > most) swapValues[kept] = Number.NEGATIVE_INFINITY;
    }
    return swapValues;
  }

  /** What a rack is worth once it is drawn. Its mean over all draws is the value of the tiles kept. */
  ofDrawnRack(tiles: readonly number[], bag: number): number {
    const terms = rackTerms(tiles);
    let value = this.timing(bag) - this.ofNewRack(bag);
    for (const [stage, weights] of this.weights.stages.entries()) {
      const share = stageShare(stage, bag);
      if (share > 0) for (const term of terms) value += share * weights[term];
    }
    return value;
  }

  /** The part of a subset's value after a play or a swap that is the timing. */
  timingOf(kept: number, isSwap: boolean): number {
    const bag = this.unseen.bagSize;
    return this.timing(isSwap ? bag : Math.max(0, bag - RACK_SIZE + SUBSET_SIZES[kept]));
  }

  /** The mean weight of seven unseen tiles. */
  ofNewRack(bag: number): number {
    let value = 0;
    for (let stage = 0; stage < STAGE_BAGS.length; stage++) {
      const share = stageShare(stage, bag);
      if (share > 0) value += share * this.stage(stage).newRack;
    }
    return value;
  }

  /** What it is worth to leave this many tiles in the bag, against leaving plenty. */
  timing(bag: number): number {
    const { timing } = this.weights;
    return timing[Math.min(bag, timing.length - 1)] - this.valueOfHavingMoved;
  }

  private stage(index: number): StageValues {
    if (((this.preparedStages >> index) & 1) === 0) this.stages[index].prepare(this.rack, this.unseen);
    this.preparedStages |= 1 << index;
    return this.stages[index];
  }

  private fill(values: Float64Array, isSwap: boolean): void {
    const { rack, shares, draws, bagsAfter, timings } = this;
    const bag = this.unseen.bagSize;
    for (let count = 0; count <= rack.size; count++) {
      draws[count] = Math.min(bag, (isSwap ? rack.size : RACK_SIZE) - count);
      bagsAfter[count] = isSwap ? bag : bag - draws[count];
      timings[count] = this.timing(bagsAfter[count]);
    }
    for (let kept = 0; kept <= rack.all; kept++) values[kept] = timings[SUBSET_SIZES[kept]];
    for (let index = 0; index < STAGE_BAGS.length; index++) {
      let isUsed = false;
      for (let count = 0; count <= rack.size; count++) {
        shares[count] = stageShare(index, bagsAfter[count]);
        isUsed ||= shares[count] > 0;
      }
      if (isUsed) this.stage(index).addTo(values, rack.all, shares, draws);
    }
  }
}
