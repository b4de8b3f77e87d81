import { hasLastTurns, RACK_SIZE } from '@/game/rules';
import type { Random } from '@/utils/random';
import { anagramIndexOf } from '../search/anagram-index';
import { ALL_LANES, LANE_COUNT, laneOf } from '../search/cells';
import { Generator } from '../search/generator';
import type { Grid } from '../search/grid';
import { MoveList } from '../search/move-list';
import { Rack } from '../search/rack';
import { ALL_MOVES, TOP_SCORE, type WantedMoves } from '../search/wanted-moves';
import { EndgameEstimates } from './endgame-estimates';
import { Evaluator } from './evaluator';
import type { SimulatedGame } from './simulated-game';
import type { WeightsByRules } from './weights';

/** A swap hardly ever beats a play that scores this much, so none is looked for. */
const SCORE_ABOVE_ANY_SWAP = 24;
/** How far below the best a play may be for its board value to be worked out. */
const SHORTLIST_MARGIN = 12;
/** How far below the best a survey notes each lane's best play. */
const SURVEY_MARGIN = 12;
/** A floor this far below a play's value lets that play through. */
const JUST_BELOW = 1e-6;

/** Plays by equity, quickly, in self-play and in look-ahead's playouts. */
export class EquityPlayer {
  readonly evaluator: Evaluator;
  readonly moves = new MoveList();
  /** The plays that the last choice was made from, best first by score and tiles kept. */
  shortlist: number[] = [];
  /** The play chosen, or -1 for a swap or a pass. */
  move = -1;
  keptValue = 0;
  private kept = 0;
  private readonly generator = new Generator();
  private readonly rack = new Rack();
  private readonly estimates = new EndgameEstimates();
  private swapValues: Float64Array | undefined = undefined;
  /** From the last survey: each lane's best value. The lanes that it says nothing of have none above `surveyFloor`. */
  private readonly surveyed = new Float64Array(LANE_COUNT);
  private surveyFloor = 0;

  /** The board value is worked out for the best `shortlistLength` plays. With a length of 1, the board is ignored. */
  constructor(
    weights: WeightsByRules,
    private readonly shortlistLength = 1,
  ) {
    this.evaluator = new Evaluator(weights);
  }

  /** Returns the chosen turn's score plus the value of the tiles kept. */
  choose({ grid, moverTiles, otherTiles, bag }: SimulatedGame): number {
    this.takeRack(grid, moverTiles, otherTiles, bag);
    if (bag.length === 0) return hasLastTurns(grid.rules) ? this.chooseLastTurn(grid) : this.chooseInEndgame(grid);
    this.move = this.generator.generate(grid, this.rack, this.moves, this.wanted(grid, this.margin));
    return this.settle(grid);
  }

  /** Searches the board for the player who is not to move, so that `reply` has little left to do. */
  survey({ grid, moverTiles, otherTiles, bag }: SimulatedGame): void {
    const { evaluator, moves, surveyed } = this;
    this.takeRack(grid, otherTiles, moverTiles, bag);
    const best = this.generator.generate(grid, this.rack, moves, this.wanted(grid, SURVEY_MARGIN));
    this.surveyFloor = best < 0 ? Number.NEGATIVE_INFINITY : evaluator.scoreAndKeptValue(moves, best) - SURVEY_MARGIN;
    surveyed.fill(Number.NEGATIVE_INFINITY);
    for (let move = 0; move < moves.count; move++) {
      const lane = laneOf(moves.start(move));
      surveyed[lane] = Math.max(surveyed[lane], evaluator.scoreAndKeptValue(moves, move));
    }
  }

  /**
   * Chooses on the surveyed board, after a turn that changed only these lanes. The tiles kept are valued as they were
   * before that turn, so the bag must be far from empty. The board is ignored.
   */
  reply(grid: Grid, changedLanes: number): void {
    const { surveyed, generator, moves } = this;
    let floor = this.surveyFloor;
    let bestUnchanged = 0;
    for (let lane = 1; lane < LANE_COUNT; lane++) {
      if ((changedLanes >> lane) & 1 || surveyed[lane] <= floor) continue;
      floor = surveyed[lane];
      bestUnchanged = 1 << lane;
    }
    const likely = this.wanted(grid, 0, floor - JUST_BELOW, changedLanes | bestUnchanged);
    this.move = generator.generateAgain(grid, moves, likely);
    if (this.move < 0) this.move = generator.generateAgain(grid, moves, this.wanted(grid, 0));
    this.settle(grid);
  }

  /** The value of the tiles that the last choice keeps, apart from how many it leaves in the bag. */
  get keptValueUntimed(): number {
    return this.keptValue - this.evaluator.kept.timingOf(this.kept, this.move < 0);
  }

  /** Takes the turn last chosen. */
  act(game: SimulatedGame, random: Random): void {
    if (this.move < 0) game.swap(this.kept, random);
    else game.play(this.moves, this.move);
  }

  private get margin(): number {
    return this.shortlistLength > 1 ? SHORTLIST_MARGIN : 0;
  }

  private takeRack(grid: Grid, own: readonly number[], other: readonly number[], bag: readonly number[]): void {
    // The bag and the other rack are counted together, so that the player cannot tell them apart.
    this.evaluator.unseen.set(grid.rules, bag, other);
    this.evaluator.prepareRack(this.rack.set(grid.rules, own), grid.size);
    this.shortlist = [];
    this.swapValues = undefined;
  }

  private wanted(grid: Grid, margin: number, floor = Number.NEGATIVE_INFINITY, lanes = ALL_LANES): WantedMoves {
    const { kept, unseen } = this.evaluator;
    // The instant ranking plays the last tiles out, and must not wait for an index to be made.
    const anagrams = unseen.bagSize > RACK_SIZE ? anagramIndexOf(grid.graph) : undefined;
    return { keptValues: kept.afterPlay, margin, floor, lanes, anagrams };
  }

  /** Weighs the best play found against the shortlist and the swaps, and returns what `choose` does. */
  private settle(grid: Grid): number {
    const { evaluator, moves } = this;
    let equity = Number.NEGATIVE_INFINITY;
    if (this.move >= 0) {
      equity = evaluator.scoreAndKeptValue(moves, this.move);
      if (this.margin > 0) {
        evaluator.prepareBoard(grid);
        this.fillShortlist(equity - this.margin);
        equity = this.weighBoard();
      }
      this.kept = moves.kept(this.move);
      this.keptValue = evaluator.kept.afterPlay[this.kept];
    }
    if (this.move < 0 || moves.score(this.move) < SCORE_ABOVE_ANY_SWAP) this.considerSwap(equity);
    return this.keptValue + (this.move < 0 ? 0 : moves.score(this.move));
  }

  /** The tiles kept will never be played or counted, so the top score is taken. */
  private chooseLastTurn(grid: Grid): number {
    const { moves, rack } = this;
    this.move = this.generator.generate(grid, rack, moves, TOP_SCORE);
    this.kept = this.move < 0 ? rack.all : moves.kept(this.move);
    this.keptValue = 0;
    return this.move < 0 ? 0 : moves.score(this.move);
  }

  /** Favours a play that can go out in two turns, which the kept values alone do not show. */
  private chooseInEndgame(grid: Grid): number {
    const { evaluator, moves, rack, estimates } = this;
    this.generator.generate(grid, rack, moves, ALL_MOVES);
    estimates.prepare(moves, rack, evaluator.unseen.total, evaluator.unseen.points);
    this.move = -1;
    for (let move = 0; move < moves.count; move++) {
      if (this.move < 0 || estimates.estimate(moves, move) > estimates.estimate(moves, this.move)) this.move = move;
    }
    this.kept = this.move < 0 ? rack.all : moves.kept(this.move);
    this.keptValue = evaluator.kept.afterPlay[this.kept];
    if (this.move < 0) return this.keptValue;
    if (this.shortlistLength > 1) this.fillShortlist(evaluator.scoreAndKeptValue(moves, this.move) - SHORTLIST_MARGIN);
    return this.keptValue + moves.score(this.move);
  }

  private fillShortlist(leastValue: number): void {
    const { evaluator, moves, shortlist } = this;
    for (let move = 0; move < moves.count; move++)
      if (evaluator.scoreAndKeptValue(moves, move) > leastValue) shortlist.push(move);
    shortlist.sort((a, b) => evaluator.scoreAndKeptValue(moves, b) - evaluator.scoreAndKeptValue(moves, a));
    shortlist.length = Math.min(shortlist.length, this.shortlistLength);
  }

  /** Chooses from the shortlist, and returns that play's equity. */
  private weighBoard(): number {
    const { evaluator, moves, shortlist } = this;
    let best = Number.NEGATIVE_INFINITY;
    for (const move of shortlist) {
      const equity = evaluator.scoreAndKeptValue(moves, move) + evaluator.boardValue(moves, move);
      if (equity <= best) continue;
      best = equity;
      this.move = move;
    }
    return best;
  }

  private considerSwap(equityOfPlay: number): void {
    this.swapValues ??= this.evaluator.kept.afterSwap();
    const values = this.swapValues;
    const swap = this.evaluator.bestSwap(this.rack, values);
    const kept = swap < 0 ? this.rack.all : swap;
    if (values[kept] <= equityOfPlay) return;
    this.move = -1;
    this.kept = kept;
    this.keptValue = values[kept];
  }
}
