import { PREMIUMS } from '@/game/rules';
import type { Suggestion } from '@/protocol/advice';
import { crossCellOf, FIRST_DOWN_CELL, laneOf, squareOf } from '../search/cells';
import type { Grid } from '../search/grid';
import type { BoardDanger } from '../strategy/board-danger';

/** A premium is in reach when it is worth this many points to the opponent. */
const POINTS_IN_REACH = 2;
/** It is opened or blocked when its threat grows or shrinks by this factor. */
const CLEAR_CHANGE = 3;

const premiumOf = (multiplier: number): string | undefined =>
  multiplier > 1 ? Object.keys(PREMIUMS).find((symbol) => PREMIUMS[symbol].word === multiplier) : undefined;

/** Names the word premiums that moves open and block, on the board that `danger` last measured. */
export class PremiumReach {
  private readonly threatsBefore = new Map<number, number>();

  constructor(private readonly danger: BoardDanger) {}

  /**
   * What the move last tried on `danger` opens and blocks. A premium that the move covers does not count as blocked.
   */
  ofLastMove(): Pick<Suggestion, 'opens' | 'openedSquares' | 'blocks'> {
    const { next } = this.danger;
    const reached: number[] = [];
    let blocked = 1;
    for (let cell = 0; cell < FIRST_DOWN_CELL; cell++) {
      const multiplier = next.wordMultiplier[cell];
      if (multiplier <= 1 || !(this.hasChanged(cell) || this.hasChanged(crossCellOf(cell)))) continue;
      const before = this.threatBefore(cell) + this.threatBefore(crossCellOf(cell));
      const after = this.threatAfter(cell) + this.threatAfter(crossCellOf(cell));
      const others = Math.max(0, this.danger.threat - before);
      const worth = this.danger.inPoints(others + Math.max(before, after)) - this.danger.inPoints(others);
      if (worth < POINTS_IN_REACH) continue;
      if (after > CLEAR_CHANGE * before) reached.push(cell);
      if (before > CLEAR_CHANGE * after) blocked = Math.max(blocked, multiplier);
    }
    const opened = Math.max(1, ...reached.map((cell) => next.wordMultiplier[cell]));
    const openedSquares = reached.filter((cell) => next.wordMultiplier[cell] === opened).map(squareOf);
    const [opens, blocks] = [premiumOf(opened), premiumOf(blocked)];
    return { ...(opens && { opens, openedSquares }), ...(blocks && { blocks }) };
  }

  private hasChanged(cell: number): boolean {
    return ((this.danger.next.changedLanes >> laneOf(cell)) & 1) === 1;
  }

  private threatBefore(cell: number): number {
    const threat = this.threatsBefore.get(cell) ?? this.threatOf(cell, this.danger.grid, this.danger.laneThreats);
    this.threatsBefore.set(cell, threat);
    return threat;
  }

  private threatAfter(cell: number): number {
    return this.hasChanged(cell)
      ? this.threatOf(cell, this.danger.next, this.danger.nextThreats)
      : this.threatBefore(cell);
  }

  /** How much less the cell's lane would threaten without its word premium. */
  private threatOf(cell: number, grid: Grid, laneThreats: Float64Array): number {
    const multiplier = grid.wordMultiplier[cell];
    grid.wordMultiplier[cell] = 1;
    const without = this.danger.lanes.of(grid, laneOf(cell));
    grid.wordMultiplier[cell] = multiplier;
    return Math.max(0, laneThreats[laneOf(cell)] - without);
  }
}
