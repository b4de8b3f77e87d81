import { RACK_SIZE } from '@/game/rules';
import { acrossCellOf, crossCellOf, FIRST_DOWN_CELL, placeOf } from '../search/cells';
import { Grid, NO_LETTER } from '../search/grid';

const FAR = RACK_SIZE + 1;
const WAYS = 4;
/** No square has the number 0, since a whole lane comes before the board. */
const NOT_KNOWN = 0;

/**
 * How many more tiles it takes to join empty squares of one board. Two are joined where they share a lane with nothing
 * but tiles between them. A square here is its cell in its row.
 */
export class Gaps {
  private readonly grid = new Grid();
  /** A row for each square, with the steps to every other. It is filled in when it is first needed. */
  private readonly steps = new Uint8Array(FIRST_DOWN_CELL * FIRST_DOWN_CELL);
  private readonly isCounted = new Uint8Array(FIRST_DOWN_CELL);
  /** The next empty square in each of the four directions. At the board's edge it is the square itself. */
  private readonly neighbours = new Uint8Array(FIRST_DOWN_CELL * WAYS);
  private readonly queue = new Uint8Array(FIRST_DOWN_CELL);
  private readonly nearest = new Int32Array(RACK_SIZE);
  private mostSteps = 0;

  /** Gaps that `tileCount` tiles could not span all count as the same. */
  begin(grid: Grid, tileCount: number): void {
    this.grid.copy(grid);
    this.mostSteps = tileCount - 1;
    this.isCounted.fill(0);
    this.neighbours.fill(NOT_KNOWN);
  }

  /** The widest gap that must be bridged to join the first `count` squares into one group. */
  widest(squares: Int32Array, count: number): number {
    const { nearest, steps } = this;
    for (let index = 1; index < count; index++) nearest[index] = FAR;
    let widest = 1;
    // The group grows by its nearest square, as in Prim's spanning tree.
    for (let outside = (1 << count) - 2, newest = 0; outside !== 0; outside ^= 1 << newest) {
      const row = this.rowOf(squares[newest]);
      let least = FAR + 1;
      for (let index = 1; index < count; index++) {
        if (((outside >> index) & 1) === 0) continue;
        nearest[index] = Math.min(nearest[index], steps[row + squares[index]]);
        if (nearest[index] >= least) continue;
        least = nearest[index];
        newest = index;
      }
      widest = Math.max(widest, least);
    }
    return widest - 1;
  }

  private rowOf(square: number): number {
    if (this.isCounted[square] === 0) this.countSteps(square);
    return square * FIRST_DOWN_CELL;
  }

  private countSteps(from: number): void {
    const { steps, neighbours, queue } = this;
    const row = from * FIRST_DOWN_CELL;
    this.isCounted[from] = 1;
    steps.fill(FAR, row, row + FIRST_DOWN_CELL);
    steps[row + from] = 0;
    queue[0] = from;
    for (let at = 0, end = 1; at < end && steps[row + queue[at]] < this.mostSteps; at++) {
      const square = queue[at];
      if (neighbours[square * WAYS] === NOT_KNOWN) this.findNeighbours(square);
      for (let way = 0; way < WAYS; way++) {
        const next = neighbours[square * WAYS + way];
        if (steps[row + next] !== FAR) continue;
        steps[row + next] = steps[row + square] + 1;
        queue[end++] = next;
      }
    }
  }

  private findNeighbours(square: number): void {
    const { letters, size } = this.grid;
    for (let way = 0; way < WAYS; way++) {
      let cell = way < 2 ? square : crossCellOf(square);
      do cell += way % 2 === 0 ? 1 : -1;
      while (letters[cell] !== NO_LETTER);
      this.neighbours[square * WAYS + way] = placeOf(cell) < size ? acrossCellOf(cell) : square;
    }
  }
}
