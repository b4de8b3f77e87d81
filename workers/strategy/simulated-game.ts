import { WWF } from '@/game/rule-sets/wwf';
import { RACK_SIZE } from '@/game/rules';
import { type Random, shuffle } from '@/utils/random';
import { Grid } from '../search/grid';
import type { MoveList } from '../search/move-list';
import { POINTS } from '../search/rack';

/**
 * A game with both racks and the bag known, for self-play and playouts. A subset of tiles is a mask of their indexes.
 */
export class SimulatedGame {
  readonly grid = new Grid();
  /** The tiles of the player to move, and of the other. */
  moverTiles: number[] = [];
  otherTiles: number[] = [];
  /** Tiles are drawn from the end of the bag. */
  bag: number[] = [];
  /** This is 0 for the player who moved first after the deal, and 1 for the other. */
  mover = 0;
  /** Player 0's points since the deal, less player 1's. */
  spread = 0;
  isOver = false;
  scorelessTurns = 0;

  /** Gives player 0 `moverTiles`, and player 1 tiles from `bag`. */
  deal(grid: Grid, moverTiles: readonly number[], bag: readonly number[], scorelessTurns = 0): this {
    this.grid.copy(grid);
    this.moverTiles = [...moverTiles];
    this.bag = [...bag];
    this.otherTiles = this.bag.splice(-RACK_SIZE);
    this.mover = this.spread = 0;
    this.scorelessTurns = scorelessTurns;
    this.isOver = false;
    return this;
  }

  play(moves: MoveList, move: number): void {
    this.grid.play(moves, move);
    this.keep(moves.kept(move));
    this.draw(RACK_SIZE);
    let gain = moves.score(move);
    if (this.moverTiles.length === 0) {
      for (const tile of this.otherTiles) gain += 2 * POINTS[tile];
      this.isOver = true;
    }
    this.spread += this.mover === 0 ? gain : -gain;
    this.scorelessTurns = 0;
    this.endTurn();
  }

  /** Keeping the whole rack is a pass. */
  swap(kept: number, random: Random): void {
    const returned = this.moverTiles.filter((_, slot) => ((kept >> slot) & 1) === 0);
    this.keep(kept);
    this.draw(this.moverTiles.length + returned.length);
    if (returned.length > 0) this.bag = shuffle([...this.bag, ...returned], random);
    this.isOver = ++this.scorelessTurns >= WWF.scoreless!.turns;
    this.endTurn();
  }

  private keep(kept: number): void {
    this.moverTiles = this.moverTiles.filter((_, slot) => (kept >> slot) & 1);
  }

  private draw(upTo: number): void {
    while (this.moverTiles.length < upTo && this.bag.length > 0) this.moverTiles.push(this.bag.pop() as number);
  }

  private endTurn(): void {
    [this.moverTiles, this.otherTiles] = [this.otherTiles, this.moverTiles];
    this.mover ^= 1;
  }
}

/** Turns a value of this endgame into player 0's gain since the deal. */
export function gainSinceDeal({ spread, mover }: SimulatedGame, value: number): number {
  return spread + (mover === 0 ? value : -value);
}

/** The inverse of `gainSinceDeal`. */
export function moversValue({ spread, mover }: SimulatedGame, gain: number): number {
  return mover === 0 ? gain - spread : spread - gain;
}
