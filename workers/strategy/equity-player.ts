import { hasLastTurns } from '@/game/rules';
import type { Random } from '@/utils/random';
import { Generator } from '../search/generator';
import type { Grid } from '../search/grid';
import { MoveList } from '../search/move-list';
import { Rack } from '../search/rack';
import { ALL_MOVES, TOP_SCORE } from '../search/wanted-moves';
import { EndgameEstimates } from './endgame-estimates';
import { Evaluator } from './evaluator';
import type { SimulatedGame } from './simulated-game';
import type { WeightsByRules } from './weights';

/** A swap hardly ever beats a play that scores this much, so none is looked for. */
const SCORE_ABOVE_ANY_SWAP = 24;
/** How far below the best a play may be for its board value to be worked out. */
const SHORTLIST_MARGIN = 12;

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

  /** The board value is worked out for the best `shortlistLength` plays. With a length of 1, the board is ignored. */
  constructor(
    weights: WeightsByRules,
    private readonly shortlistLength = 1,
  ) {
    this.evaluator = new Evaluator(weights);
  }

  /** Returns the chosen turn's score plus the value of the tiles kept. */
  choose({ grid, moverTiles, otherTiles, bag }: SimulatedGame): number {
    const { evaluator, moves, rack } = this;
    // The bag and the other rack are counted together, so that the player cannot tell them apart.
    evaluator.unseen.set(grid.rules, bag, otherTiles);
    evaluator.prepareRack(rack.set(grid.rules, moverTiles), grid.size);
    this.shortlist = [];
    if (bag.length === 0) return hasLastTurns(grid.rules) ? this.chooseLastTurn(grid) : this.chooseInEndgame(grid);
    const margin = this.shortlistLength > 1 ? SHORTLIST_MARGIN : 0;
    this.move = this.generator.generate(grid, rack, moves, { keptValues: evaluator.kept.afterPlay, margin });
    let equity = Number.NEGATIVE_INFINITY;
    if (this.move >= 0) {
      equity = evaluator.scoreAndKeptValue(moves, this.move);
      if (margin > 0) {
        evaluator.prepareBoard(grid);
        this.fillShortlist(equity - margin);
        equity = this.weighBoard();
      }
      this.kept = moves.kept(this.move);
      this.keptValue = evaluator.kept.afterPlay[this.kept];
    }
    if (this.move < 0 || moves.score(this.move) < SCORE_ABOVE_ANY_SWAP) this.considerSwap(equity);
    return this.keptValue + (this.move < 0 ? 0 : moves.score(this.move));
  }

  /** Takes the turn last chosen. */
  act(game: SimulatedGame, random: Random): void {
    if (this.move < 0) game.swap(this.kept, random);
    else game.play(this.moves, this.move);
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
    const values = this.evaluator.kept.afterSwap();
    const swap = this.evaluator.bestSwap(this.rack, values);
    const kept = swap < 0 ? this.rack.all : swap;
    if (values[kept] <= equityOfPlay) return;
    this.move = -1;
    this.kept = kept;
    this.keptValue = values[kept];
  }
}
