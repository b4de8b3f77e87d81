import { countBits } from '@/dict/word-graph';
import { RACK_SIZE } from '@/game/rules';
import { FIRST_DOWN_CELL, lowestBit } from '../search/cells';
import type { Rack } from '../search/rack';
import { sortFirst } from './sort-first';

/** Beyond this many tries the groups are too tangled to be worth sorting out. */
const MOST_TRIES = 200_000;

/** Tiles that are laid over one or more turns and end up joined, with all that those turns score. */
interface Group {
  readonly squares: readonly number[];
  score: number;
}

/** The groups that one rack can lay, and whether some on squares apart from each other add up to a given gain. */
export class TileGroups {
  /** For each subset of the rack, its groups by their squares. Subsets of the same tiles share them. */
  private readonly groups: Map<number, Group>[];
  private sorted: Group[][] = [];
  /** For each subset, the most that its tiles could gain if groups could share squares. */
  private readonly most: Int32Array;
  private readonly isTaken = new Uint8Array(FIRST_DOWN_CELL);
  private readonly sortedSquares = new Int32Array(RACK_SIZE);
  private tries = 0;
  private losesOwnRack = false;
  private otherPoints = 0;

  constructor(private readonly rack: Rack) {
    const maps = Array.from({ length: rack.all + 1 }, () => new Map<number, Group>());
    this.groups = maps.map((_, laid) => maps[this.lowestLike(laid)]);
    this.most = new Int32Array(rack.all + 1);
  }

  /** `laid` is a subset of the rack, and the first of `squares` are its squares. */
  add(laid: number, squares: Int32Array, score: number): void {
    const count = countBits(laid);
    const { sortedSquares } = this;
    for (let index = 0; index < count; index++) sortedSquares[index] = squares[index];
    sortFirst(sortedSquares, count);
    // Seven squares would not fit in a number, but a group of all the tiles competes with no other.
    let key = 0;
    for (let index = 0; index < count && laid !== this.rack.all; index++)
      key = key * FIRST_DOWN_CELL + sortedSquares[index];
    const known = this.groups[laid].get(key);
    if (known) known.score = Math.max(known.score, score);
    else this.groups[laid].set(key, { squares: Array.from({ length: count }, (_, index) => squares[index]), score });
  }

  /**
   * False only where it is sure that no groups gain more than `gain`, with what the racks bring at the end. That is
   * twice the other rack for laying every tile, and otherwise passes end the game.
   */
  mayExceed(gain: number, otherPoints: number, losesOwnRack: boolean): boolean {
    const { most, rack } = this;
    this.sorted = this.groups.map((groups) => [...groups.values()].sort((a, b) => b.score - a.score));
    for (let held = 1; held <= rack.all; held++) {
      most[held] = most[held & (held - 1)];
      for (let laid = held; laid !== 0; laid = (laid - 1) & held)
        if (this.sorted[laid].length > 0)
          most[held] = Math.max(most[held], this.sorted[laid][0].score + most[held ^ laid]);
    }
    this.tries = 0;
    this.losesOwnRack = losesOwnRack;
    this.otherPoints = otherPoints;
    return this.canExceed(rack.all, gain, 2 * otherPoints);
  }

  /** `bonus` is what the other rack brings if no further tile is left unplayed. */
  private canExceed(held: number, gain: number, bonus: number): boolean {
    if (this.most[held] + bonus <= gain) return false;
    if (held === 0) return true;
    const first = held & -held;
    for (let laid = held; laid !== 0; laid = (laid - 1) & held) {
      if ((laid & first) === 0) continue;
      for (const { squares, score } of this.sorted[laid]) {
        if (score + this.most[held ^ laid] + bonus <= gain) break;
        if (++this.tries > MOST_TRIES) return true;
        if (squares.some((square) => this.isTaken[square] === 1)) continue;
        for (const square of squares) this.isTaken[square] = 1;
        const exceeds = this.canExceed(held ^ laid, gain - score, bonus);
        for (const square of squares) this.isTaken[square] = 0;
        if (exceeds) return true;
      }
    }
    if (!this.losesOwnRack) return this.canExceed(held ^ first, gain, 0);
    return this.canExceed(held ^ first, gain + this.rack.points[first], this.otherPoints);
  }

  /** The subset of the same tiles in the lowest slots. */
  private lowestLike(subset: number): number {
    const { rack } = this;
    let others = rack.all;
    for (let slots = subset; slots !== 0; slots &= slots - 1)
      others = rack.without(others, rack.tiles[lowestBit(slots)]);
    return rack.all ^ others;
  }
}
