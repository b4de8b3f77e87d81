import { countBits, type WordGraph } from '@/dict/word-graph';
import type { Move } from '@/game/move';
import type { Position } from '@/game/position';
import { SCORELESS_TURNS_TO_END } from '@/game/rules';
import { scramble } from '@/utils/random';
import { crossCellOf, FIRST_DOWN_CELL, placeOf } from '../search/cells';
import type { Generator } from '../search/generator';
import { Grid, NO_LETTER } from '../search/grid';
import { MoveList } from '../search/move-list';
import { packMove } from '../search/packing';
import { Rack } from '../search/rack';
import { ALL_MOVES } from '../search/wanted-moves';
import { withRoom } from '../search/with-room';
import { EndgameEstimates } from '../strategy/endgame-estimates';
import { NO_OUT_PLAY, OutPlays } from './out-plays';

export const PASS = -1;
export const UNBOUNDED = 1_000_000;
/** A move that leaves few tiles is quicker to prove, so it is tried as if each one laid were worth this much more. */
const ORDER_BONUS_PER_TILE = 3;
/** A turn and its guessed value are packed into one number, so that a numeric sort orders the turns. */
const TURN_BITS = 21;
const GUESS_LIMIT = (1 << (31 - TURN_BITS)) - 1;

/** One position along the line being searched. A turn here is the index of one of its moves, or `PASS`. */
export class Ply {
  readonly grid = new Grid();
  readonly rack = new Rack();
  readonly moves = new MoveList();
  /** The waiting player holds the subset `otherHeld` of this rack, which belongs to an earlier ply. */
  otherRack = new Rack();
  otherHeld = 0;
  scorelessTurns = 0;
  /** Two independent hashes of the tiles laid so far, and by whom. */
  lowHash = 0;
  highHash = 0;
  private readonly estimates = new EndgameEstimates();
  private readonly outPlays = new OutPlays();
  private order: Int32Array = new Int32Array(256);

  constructor(readonly side: number) {}

  get lowKey(): number {
    return scramble(this.lowHash + 2 * this.scorelessTurns + this.side);
  }

  /** Sets only the hashes of the position after one of `before`'s turns, which is enough to find it in the table. */
  hashAfter(before: Ply, turn: number): void {
    const { moves, grid } = before;
    let { lowHash, highHash } = before;
    this.scorelessTurns = turn === PASS ? before.scorelessTurns + 1 : 0;
    if (turn !== PASS) {
      const start = moves.start(turn);
      for (let cell = start; cell < moves.end(turn); cell++) {
        if (grid.letters[cell] !== NO_LETTER) continue;
        const square = cell < FIRST_DOWN_CELL ? cell : crossCellOf(cell);
        const isBlank = (moves.blanks(turn) >> placeOf(cell)) & 1;
        const tile = (square << 7) | (moves.letter(turn, cell - start) << 2) | (isBlank << 1) | before.side;
        lowHash ^= scramble(tile + 0x1234567);
        highHash ^= scramble(Math.imul(tile, 0x2545f491) + 0x7654321);
      }
    }
    this.lowHash = lowHash;
    this.highHash = highHash;
  }

  /** Sets up the board and both racks of that position, for when it has to be searched. */
  setUpAfter(before: Ply, turn: number): void {
    this.grid.copy(before.grid);
    if (turn !== PASS) this.grid.play(before.moves, turn);
    this.rack.set(before.otherRack.tilesOf(before.otherHeld));
    this.otherRack = before.rack;
    this.otherHeld = turn === PASS ? before.rack.all : before.moves.kept(turn);
  }

  listMoves(generator: Generator, graph: WordGraph): void {
    generator.generate(this.grid, this.rack, this.moves, ALL_MOVES, graph);
    this.outPlays.forget();
    this.prepareEstimates();
  }

  /** Lists one more play in `position`, which must be this ply's, and returns it. */
  addMove(position: Position, play: Move): number {
    const move = packMove(position, this.rack, play, this.moves);
    this.prepareEstimates();
    return move;
  }

  /** Finds how the waiting player could go out, which `upperBound` needs. `graph` holds that player's words. */
  findOtherOutPlays(generator: Generator, graph: WordGraph): void {
    this.outPlays.find(generator, this.grid, this.otherRack.tilesOf(this.otherHeld), graph);
  }

  /** The most that a turn which does not end the game can gain, given that the other player may go out next. */
  upperBound(turn: number): number {
    const { moves, rack } = this;
    const reply =
      turn === PASS ? this.outPlays.bestClearOf(0, 0) : this.outPlays.bestClearOf(moves.start(turn), moves.end(turn));
    if (reply === NO_OUT_PLAY) return UNBOUNDED;
    return turn === PASS
      ? -reply - 2 * rack.points[rack.all]
      : moves.score(turn) - reply - 2 * rack.points[moves.kept(turn)];
  }

  endsGame(turn: number): boolean {
    return turn === PASS ? this.scorelessTurns + 1 === SCORELESS_TURNS_TO_END : this.moves.kept(turn) === 0;
  }

  /** The top-scoring move that goes out, or the pass where there is none. */
  bestOutPlay(): number {
    let best = PASS;
    for (let move = 0; move < this.moves.count; move++) {
      if (this.endsGame(move) && (best === PASS || this.moves.score(move) > this.moves.score(best))) best = move;
    }
    return best;
  }

  /** Guesses a turn's gain to the end of the game. The guess is exact for a turn that ends the game. */
  guess(turn: number): number {
    if (this.endsGame(turn)) return turn === PASS ? 0 : this.estimates.estimate(this.moves, turn);
    const upperBound = this.upperBound(turn);
    if (upperBound < UNBOUNDED) return upperBound;
    return turn === PASS ? this.estimates.afterPass(this.rack) : this.estimates.estimate(this.moves, turn);
  }

  /**
   * Orders the turns by their guesses, for `turnAt`. The guesses favour a move after which the rest of the rack goes
   * out.
   */
  sortTurns(): void {
    const count = this.moves.count + 1;
    this.order = withRoom(this.order, count);
    for (let turn = PASS; turn < this.moves.count; turn++) {
      const keptCount = turn === PASS ? this.rack.size : countBits(this.moves.kept(turn));
      const guess = Math.max(-GUESS_LIMIT, Math.min(GUESS_LIMIT, this.guess(turn) - ORDER_BONUS_PER_TILE * keptCount));
      this.order[turn + 1] = (-guess << TURN_BITS) | (turn + 1);
    }
    this.order.subarray(0, count).sort();
  }

  turnAt(place: number): number {
    return (this.order[place] & ((1 << TURN_BITS) - 1)) - 1;
  }

  private prepareEstimates(): void {
    this.estimates.prepare(this.moves, this.rack, countBits(this.otherHeld), this.otherRack.points[this.otherHeld]);
  }
}
