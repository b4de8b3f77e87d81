import { CELL_COUNT, crossCellOf, LANE_COUNT, LANE_LENGTH, laneOf, lowestBit, placeOf } from '../search/cells';
import { type Grid, NO_LETTER } from '../search/grid';
import type { Ply } from './ply';

export const NO_OUT_PLAY = -1;
const MOST_OUT_PLAYS = 12;
/** Plays along one lane are mostly disturbed by the same turns, so only its best few are of use. */
const MOST_IN_A_LANE = 3;
const MOST_TRIED_IN_A_LANE = 12;

/**
 * The plays with which the waiting player could go out now. One that a turn leaves undisturbed is still there after
 * that turn, which refutes most turns with no search at all.
 */
export class OutPlays {
  private count = 0;
  /** The score, the lane and the places of each play, highest score first. */
  private readonly scores = new Int32Array(MOST_OUT_PLAYS + 1);
  private readonly lanes = new Int32Array(MOST_OUT_PLAYS + 1);
  private readonly places = new Int32Array(MOST_OUT_PLAYS + 1);
  /** For each cell, and for each lane, a mask of the plays that a new tile there would disturb. */
  private readonly disturbedAt = new Uint16Array(CELL_COUNT);
  private readonly disturbedAlong = new Uint16Array(LANE_COUNT);

  /** The ply must have found the other player's lists. */
  find(ply: Ply): void {
    if (this.count > 0) {
      this.disturbedAt.fill(0);
      this.disturbedAlong.fill(0);
    }
    this.count = 0;
    for (let lanes = ply.lanes; lanes !== 0; lanes &= lanes - 1) {
      const lane = lowestBit(lanes);
      if (ply.plays.outCount(ply.otherLists[lane]) > 0) this.addLane(ply, lane);
    }
    for (let index = 0; index < this.count; index++) this.markPlay(ply.grid, index);
    this.scores[this.count] = NO_OUT_PLAY;
  }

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

  private addLane({ plays, otherLists }: Ply, lane: number): void {
    const list = otherLists[lane];
    const tried = Math.min(plays.outCount(list), MOST_TRIED_IN_A_LANE);
    for (let index = 0, added = 0; index < tried && added < MOST_IN_A_LANE; index++) {
      const play = plays.playAt(list, index);
      if (this.count === MOST_OUT_PLAYS && plays.score(play) <= this.scores[MOST_OUT_PLAYS - 1]) return;
      if (this.holds(lane, plays.places(play))) continue;
      this.insert(plays.score(play), lane, plays.places(play));
      added++;
    }
  }

  private holds(lane: number, places: number): boolean {
    for (let index = 0; index < this.count; index++)
      if (this.lanes[index] === lane && this.places[index] === places) return true;
    return false;
  }

  private insert(score: number, lane: number, places: number): void {
    let index = this.count;
    for (; index > 0 && this.scores[index - 1] < score; index--) {
      this.scores[index] = this.scores[index - 1];
      this.lanes[index] = this.lanes[index - 1];
      this.places[index] = this.places[index - 1];
    }
    this.scores[index] = score;
    this.lanes[index] = lane;
    this.places[index] = places;
    this.count = Math.min(this.count + 1, MOST_OUT_PLAYS);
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
