import { ALL_LETTERS } from '@/dict/word-graph';
import { RACK_SIZE } from '@/game/rules';
import { CELL_COUNT, LANE_LENGTH, lowestBit } from './cells';
import { Grid } from './grid';
import { BLANK_TILE, type Rack, SUBSET_SIZES } from './rack';

/** Upper limits on what the tiles of a move can be worth, indexed by how many it lays. */
export class TileLimits {
  readonly points = new Int32Array(RACK_SIZE + 1);
  /** The limit on the sum of the face value, the bonus and the value of the tiles kept. */
  readonly value = new Float64Array(RACK_SIZE + 1);

  clear(): void {
    this.points.fill(0);
    this.value.fill(Number.NEGATIVE_INFINITY);
  }

  include(rack: Rack, kept: number, keptValues: Float64Array, bingoBonus: number): void {
    const count = rack.size - SUBSET_SIZES[kept];
    const points = rack.points[rack.all ^ kept];
    const value = points + keptValues[kept] + (count === RACK_SIZE ? bingoBonus : 0);
    if (points > this.points[count]) this.points[count] = points;
    if (value > this.value[count]) this.value[count] = value;
  }
}

/** Upper bounds on the value of any move over a span of cells, from running totals along each lane. */
export class Bounds {
  // Each holds the total of the lane's cells before the one that indexes it.
  private readonly mainPoints = new Int32Array(CELL_COUNT);
  private readonly crossScore = new Int32Array(CELL_COUNT);
  private readonly multiplier = new Float64Array(CELL_COUNT);
  private grid = new Grid();
  private realLetters = 0;
  private topPoints = 0;

  /** `lanes` is a mask of those that will be asked about. */
  begin(grid: Grid, rack: Rack, lanes: number): void {
    this.grid = grid;
    this.realLetters = rack.letters[rack.all & ~rack.slotsOf[BLANK_TILE]];
    this.topPoints = this.mostPoints(ALL_LETTERS);
    for (let rest = lanes; rest !== 0; rest &= rest - 1) this.addLane(lowestBit(rest) * LANE_LENGTH);
  }

  /** Works out a lane's running totals, assuming that each premium gets the best tile that fits it. */
  private addLane(laneStart: number): void {
    const { grid, mainPoints, crossScore, multiplier } = this;
    let main = 0;
    let cross = 0;
    let product = 1;
    multiplier[laneStart] = 1;
    for (let cell = laneStart; cell < laneStart + grid.size; cell++) {
      const letterMultiplier = grid.letterMultiplier[cell];
      const wordMultiplier = grid.wordMultiplier[cell];
      let points = this.topPoints;
      if (grid.crossLength[cell] > 0) {
        points = this.mostPoints(grid.allowed[cell]);
        cross += (grid.crossPoints[cell] + points * letterMultiplier) * wordMultiplier;
      }
      main += grid.points[cell] + points * (letterMultiplier - 1);
      product *= wordMultiplier;
      mainPoints[cell + 1] = main;
      crossScore[cell + 1] = cross;
      multiplier[cell + 1] = product;
    }
  }

  /** The bound for moves that lay `count` tiles to make a word from `start` up to `end`. */
  of(start: number, end: number, count: number, limits: TileLimits): number {
    const multiplier = this.wordMultiplier(start, end);
    return this.ofBoard(start, end, multiplier) + limits.points[count] * (multiplier - 1) + limits.value[count];
  }

  wordMultiplier(start: number, end: number): number {
    return this.multiplier[end] / this.multiplier[start];
  }

  /** The part of the bound that is the same whichever tiles are laid. */
  ofBoard(start: number, end: number, multiplier: number): number {
    return (this.mainPoints[end] - this.mainPoints[start]) * multiplier + this.crossScore[end] - this.crossScore[start];
  }

  private mostPoints(allowed: number): number {
    let most = 0;
    for (let letters = allowed & this.realLetters; letters !== 0; letters &= letters - 1) {
      most = Math.max(most, this.grid.tilePoints[lowestBit(letters)]);
    }
    return most;
  }
}
