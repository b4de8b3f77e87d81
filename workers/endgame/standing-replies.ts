import { CELL_COUNT, crossCellOf, LANE_COUNT, LANE_LENGTH, laneOf, lowestBit, placeOf } from '../search/cells';
import { type Grid, NO_LETTER } from '../search/grid';

export const NO_REPLY = -1;
const MOST_REPLIES = 12;

/**
 * The best few plays that the waiting player could make now. One that a turn leaves undisturbed is still there after
 * that turn, which refutes most turns with no search at all.
 */
export class StandingReplies {
  private count = 0;
  /** The score, the lane and the places of each play, highest score first. */
  private readonly scores = new Int32Array(MOST_REPLIES + 1);
  private readonly lanes = new Int32Array(MOST_REPLIES + 1);
  private readonly places = new Int32Array(MOST_REPLIES + 1);
  /** For each cell, and for each lane, a mask of the plays that a new tile there would disturb. */
  private readonly disturbedAt = new Uint16Array(CELL_COUNT);
  private readonly disturbedAlong = new Uint16Array(LANE_COUNT);

  /** The top score among the plays that tiles on these places of a lane would not disturb. */
  bestClearOf(lane: number, places: number): number {
    if (this.disturbedAlong[lane] === 0) return this.scores[0];
    let disturbed = 0;
    for (let rest = places; rest !== 0; rest &= rest - 1)
      disturbed |= this.disturbedAt[lane * LANE_LENGTH + lowestBit(rest)];
    return this.scores[lowestBit(~disturbed)];
  }

  /** The same for tiles anywhere along the lane. */
  bestClearOfLane(lane: number): number {
    return this.scores[lowestBit(~this.disturbedAlong[lane])];
  }

  clear(): void {
    if (this.count > 0) {
      this.disturbedAt.fill(0);
      this.disturbedAlong.fill(0);
    }
    this.count = 0;
  }

  hasRoomFor(score: number): boolean {
    return this.count < MOST_REPLIES || score > this.scores[MOST_REPLIES - 1];
  }

  holds(lane: number, places: number): boolean {
    for (let index = 0; index < this.count; index++)
      if (this.lanes[index] === lane && this.places[index] === places) return true;
    return false;
  }

  insert(score: number, lane: number, places: number): void {
    let index = this.count;
    for (; index > 0 && this.scores[index - 1] < score; index--) {
      this.scores[index] = this.scores[index - 1];
      this.lanes[index] = this.lanes[index - 1];
      this.places[index] = this.places[index - 1];
    }
    this.scores[index] = score;
    this.lanes[index] = lane;
    this.places[index] = places;
    this.count = Math.min(this.count + 1, MOST_REPLIES);
  }

  /** Must be called once all the plays are inserted. */
  markOn(grid: Grid): void {
    for (let index = 0; index < this.count; index++) this.markPlay(grid, index);
    this.scores[this.count] = NO_REPLY;
  }

  private markPlay(grid: Grid, index: number): void {
    const laneStart = this.lanes[index] * LANE_LENGTH;
    const places = this.places[index];
    const bit = 1 << index;
    this.markEnds(grid, laneStart + lowestBit(places) - 1, laneStart + 32 - Math.clz32(places), bit);
    for (let rest = places; rest !== 0; rest &= rest - 1) {
      const cell = laneStart + lowestBit(rest);
      this.mark(grid, cell, bit);
      this.markEnds(grid, crossCellOf(cell) - 1, crossCellOf(cell) + 1, bit);
    }
  }

  /** Marks the first empty cell from `before` backwards, and from `after` onwards. */
  private markEnds(grid: Grid, before: number, after: number, bit: number): void {
    let first = before;
    let last = after;
    while (grid.letters[first] !== NO_LETTER) first--;
    while (grid.letters[last] !== NO_LETTER) last++;
    this.mark(grid, first, bit);
    this.mark(grid, last, bit);
  }

  private mark(grid: Grid, cell: number, bit: number): void {
    if (placeOf(cell) >= grid.size) return;
    const crossCell = crossCellOf(cell);
    this.disturbedAt[cell] |= bit;
    this.disturbedAt[crossCell] |= bit;
    this.disturbedAlong[laneOf(cell)] |= bit;
    this.disturbedAlong[laneOf(crossCell)] |= bit;
  }
}
