import { RACK_SIZE } from '@/game/rules';
import { acrossCellOf, crossCellOf, FIRST_DOWN_CELL, placeOf } from '../search/cells';
import { Grid, NO_LETTER } from '../search/grid';

const FAR = RACK_SIZE + 1;

/**
 * How many more tiles it takes to join empty squares of one board. Two are joined where they share a lane with nothing
 * but tiles between them. A square here is its cell in its row.
 */
export class Gaps {
  private readonly grid = new Grid();
  private readonly stepsFrom: (Uint8Array | undefined)[] = new Array(FIRST_DOWN_CELL).fill(undefined);
  private readonly nearest = new Int32Array(RACK_SIZE);

  constructor(grid: Grid) {
    this.grid.copy(grid);
  }

  /** The widest gap that must be bridged to join the first `count` squares into one group. */
  widest(squares: Int32Array, count: number): number {
    const { nearest } = this;
    for (let index = 1; index < count; index++) nearest[index] = FAR;
    let widest = 1;
    // The group grows by its nearest square, as in Prim's spanning tree.
    for (let outside = (1 << count) - 2, newest = 0; outside !== 0; outside ^= 1 << newest) {
      const steps = this.stepsFrom[squares[newest]] ?? this.countSteps(squares[newest]);
      let least = FAR + 1;
      for (let index = 1; index < count; index++) {
        if (((outside >> index) & 1) === 0) continue;
        nearest[index] = Math.min(nearest[index], steps[squares[index]]);
        if (nearest[index] >= least) continue;
        least = nearest[index];
        newest = index;
      }
      widest = Math.max(widest, least);
    }
    return widest - 1;
  }

  private countSteps(from: number): Uint8Array {
    const { letters, size } = this.grid;
    const steps = new Uint8Array(FIRST_DOWN_CELL).fill(FAR);
    steps[from] = 0;
    const queue = [from];
    for (const square of queue) {
      for (let way = 0; way < 4; way++) {
        let cell = way < 2 ? square : crossCellOf(square);
        do cell += way % 2 === 0 ? 1 : -1;
        while (letters[cell] !== NO_LETTER);
        if (placeOf(cell) >= size || steps[acrossCellOf(cell)] <= steps[square] + 1) continue;
        steps[acrossCellOf(cell)] = steps[square] + 1;
        queue.push(acrossCellOf(cell));
      }
    }
    this.stepsFrom[from] = steps;
    return steps;
  }
}
