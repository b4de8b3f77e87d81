import { RACK_SIZE, SCORELESS_TURNS_TO_END } from '@/game/rules';
import { type Random, shuffle } from '@/utils/random';
import { Grid } from '../search/grid';
import type { MoveList } from '../search/move-list';
import { POINTS } from '../search/rack';

/** A whole game, real or imagined. A subset of a hand is a mask of its indexes. */
export class Table {
  readonly grid = new Grid();
  /** The tiles of the player to move, and of the other. */
  hand: number[] = [];
  otherHand: number[] = [];
  /** Drawn from its end. */
  bag: number[] = [];
  /** Who moves: 0 for the player who moved first at this table, or 1. */
  turn = 0;
  /** Player 0's points at this table, less player 1's. */
  spread = 0;
  isOver = false;
  private scorelessTurns = 0;

  /** Gives player 0 `hand`, and player 1 tiles from `bag`. */
  deal(grid: Grid, hand: readonly number[], bag: readonly number[]): this {
    this.grid.copy(grid);
    this.hand = [...hand];
    this.bag = [...bag];
    this.otherHand = this.bag.splice(-RACK_SIZE);
    this.turn = this.spread = this.scorelessTurns = 0;
    this.isOver = false;
    return this;
  }

  play(moves: MoveList, move: number): void {
    this.grid.play(moves, move);
    this.keep(moves.kept(move));
    this.draw(RACK_SIZE);
    let gain = moves.score(move);
    if (this.hand.length === 0) {
      for (const tile of this.otherHand) gain += 2 * POINTS[tile];
      this.isOver = true;
    }
    this.spread += this.turn === 0 ? gain : -gain;
    this.scorelessTurns = 0;
    this.endTurn();
  }

  /** Keeping the whole hand is a pass. */
  swap(kept: number, random: Random): void {
    const returned = this.hand.filter((_, slot) => ((kept >> slot) & 1) === 0);
    this.keep(kept);
    this.draw(this.hand.length + returned.length);
    if (returned.length > 0) this.bag = shuffle([...this.bag, ...returned], random);
    this.isOver = ++this.scorelessTurns >= SCORELESS_TURNS_TO_END;
    this.endTurn();
  }

  private keep(kept: number): void {
    this.hand = this.hand.filter((_, slot) => (kept >> slot) & 1);
  }

  private draw(upTo: number): void {
    while (this.hand.length < upTo && this.bag.length > 0) this.hand.push(this.bag.pop() as number);
  }

  private endTurn(): void {
    [this.hand, this.otherHand] = [this.otherHand, this.hand];
    this.turn ^= 1;
  }
}
