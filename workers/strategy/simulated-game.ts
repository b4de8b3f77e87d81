import { hasLastTurns, RACK_SIZE } from '@/game/rules';
import { LAST_TURNS } from '@/game/unseen';
import { type Random, shuffle } from '@/utils/random';
import { Grid } from '../search/grid';
import type { MoveList } from '../search/move-list';
import { BLANK_TILE } from '../search/rack';

/** Where the rules set no limit on scoreless turns, players who will not play are still stopped after this many. */
const STALEMATE_TURNS = 6;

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
  /** Where each player has one last turn: how many of those are left. It counts only once the bag is empty. */
  turnsLeft = LAST_TURNS;

  /** Gives player 0 `moverTiles`, and player 1 tiles from `bag`. */
  deal(grid: Grid, moverTiles: readonly number[], bag: readonly number[], scorelessTurns = 0): this {
    this.grid.copy(grid);
    this.moverTiles = [...moverTiles];
    this.bag = [...bag];
    this.otherTiles = this.bag.splice(-RACK_SIZE);
    this.mover = this.spread = 0;
    this.scorelessTurns = grid.rules.scoreless ? scorelessTurns : 0;
    this.turnsLeft = LAST_TURNS;
    this.isOver = false;
    return this;
  }

  /** What the mover gains if scoreless turns end the game with the racks as they are. */
  get gainByPasses(): number {
    return this.grid.rules.scoreless?.losesOwnRack
      ? this.pointsOf(this.otherTiles) - this.pointsOf(this.moverTiles)
      : 0;
  }

  /** The blanks that are not on the board. */
  get blanks(): number {
    let count = 0;
    for (const tiles of [this.moverTiles, this.otherTiles, this.bag])
      for (const tile of tiles) if (tile === BLANK_TILE) count++;
    return count;
  }

  play(moves: MoveList, move: number): void {
    this.beginTurn();
    this.grid.play(moves, move);
    this.keep(moves.kept(move));
    this.draw(RACK_SIZE);
    const goesOut = this.moverTiles.length === 0 && !hasLastTurns(this.grid.rules);
    this.isOver ||= goesOut;
    this.scorelessTurns = 0;
    this.endTurn(moves.score(move) + (goesOut ? 2 * this.pointsOf(this.otherTiles) : 0));
  }

  /** Keeping the whole rack is a pass. */
  swap(kept: number, random: Random): void {
    this.beginTurn();
    const returned = this.moverTiles.filter((_, slot) => ((kept >> slot) & 1) === 0);
    this.keep(kept);
    this.draw(this.moverTiles.length + returned.length);
    if (returned.length > 0) this.bag = shuffle([...this.bag, ...returned], random);
    const isLast = ++this.scorelessTurns >= (this.grid.rules.scoreless?.turns ?? STALEMATE_TURNS);
    this.isOver ||= isLast;
    this.endTurn(isLast ? this.gainByPasses : 0);
  }

  private pointsOf(tiles: readonly number[]): number {
    return tiles.reduce((total, tile) => total + this.grid.tilePoints[tile], 0);
  }

  private beginTurn(): void {
    if (this.bag.length === 0 && hasLastTurns(this.grid.rules)) this.isOver = --this.turnsLeft === 0;
  }

  private keep(kept: number): void {
    this.moverTiles = this.moverTiles.filter((_, slot) => (kept >> slot) & 1);
  }

  private draw(upTo: number): void {
    while (this.moverTiles.length < upTo && this.bag.length > 0) this.moverTiles.push(this.bag.pop() as number);
  }

  private endTurn(gain: number): void {
    this.spread += this.mover === 0 ? gain : -gain;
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
