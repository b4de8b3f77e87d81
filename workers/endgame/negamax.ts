// The endgame search. With an empty bag the unseen tiles are the opponent's rack, so both racks are known and
// alpha-beta search (in its negamax form) can find the best turn. A value is always the mover's gain in spread from
// that position to the end of the game.
//
// The search is limited in depth, and takes an estimate where it stops short of the end. So each value comes with
// `isProved`, which says that no estimate went into it. `root-turns.ts` deepens the search until the best turn is
// proved. The search runs in short slices of time. When a slice ends it unwinds with `isInterrupted` set, and the next
// slice finds the finished work in the transposition table.

import type { Lexicon } from '@/dict/lexicon';
import type { WordGraph } from '@/dict/word-graph';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { unseenTiles } from '@/game/unseen';
import { scramble } from '@/utils/random';
import { Generator } from '../search/generator';
import { unpackMove } from '../search/packing';
import { Rack, toTiles } from '../search/rack';
import { PASS, Ply, UNBOUNDED } from './ply';
import { AT_LEAST, AT_MOST, DEEPEST, NOT_FOUND, PROVED, Transpositions } from './transpositions';

const NO_TURN = -2;
const MOST_MS_FOR_A_LINE = 200;

export class Negamax {
  /**
   * Whether the last value returned rests on no estimate. A value outside the search window is proved only as a bound.
   */
  isProved = false;
  /** Set when time runs out. The last value returned then means nothing, but the table keeps the finished positions. */
  isInterrupted = false;
  private readonly table = new Transpositions();
  private readonly generator = new Generator();
  private readonly plies: Ply[] = [new Ply(0)];
  private graphs: WordGraph[] = [];
  private deadline = 0;
  private hasStored = false;

  /**
   * Starts a slice, and returns the first ply with its moves listed. Each position and lexicon needs its own
   * `endgameId`.
   */
  begin(lexicon: Lexicon, position: Position, endgameId: number, ms: number): Ply {
    const [root] = this.plies;
    this.graphs = [lexicon.suggested, lexicon.playable];
    this.isInterrupted = this.hasStored = false;
    root.grid.load(position, lexicon.playable);
    root.rack.set(toTiles(position.rack).sort((a, b) => a - b));
    root.otherRack = new Rack().set(toTiles(unseenTiles(position)));
    root.otherHeld = root.otherRack.all;
    root.lowHash = scramble(2 * endgameId + 1);
    root.highHash = scramble(2 * endgameId + 2);
    root.listMoves(this.generator, lexicon.suggested);
    root.findOtherOutPlays(this.generator, lexicon.playable);
    this.deadline = performance.now() + ms;
    return root;
  }

  /**
   * The value of a turn of the ply at `level`, searched `depth` turns past it. Unless it `isFirst` among that ply's
   * turns, a cheaper search first tests whether it beats `alpha` at all.
   */
  valueOf(level: number, turn: number, depth: number, alpha: number, beta: number, isFirst: boolean): number {
    const ply = this.plies[level];
    this.isProved = ply.endsGame(turn) || ply.upperBound(turn) <= alpha;
    if (this.isProved || depth === 0) return ply.guess(turn);

    this.plies[level + 1] ??= new Ply(ply.side ^ 1);
    this.plies[level + 1].hashAfter(ply, turn);
    const score = turn === PASS ? 0 : ply.moves.score(turn);
    if (!isFirst && beta - alpha > 1) {
      const bound = score - this.search(level + 1, turn, depth, score - alpha - 1, score - alpha);
      if (bound <= alpha || bound >= beta || this.isInterrupted) return bound;
    }
    return score - this.search(level + 1, turn, depth, score - beta, score - alpha);
  }

  /** The best line of play after `firstTurn`, a turn of the first ply that is proved to be worth `firstValue`. */
  lineAfter(firstTurn: number, firstValue: number): Action[] {
    const line: Action[] = [];
    this.deadline = performance.now() + MOST_MS_FOR_A_LINE;
    for (let level = 0, turn = firstTurn, value = firstValue; ; level++) {
      const before = this.plies[level];
      if (before.endsGame(turn)) break;
      // The table mostly answers this. It searches again only where an entry was overwritten.
      this.valueOf(level, turn, DEEPEST, value - 1, value + 1, true);
      const ply = this.plies[level + 1];
      const entry = this.table.find(ply.lowKey, ply.highHash, true);
      if (this.isInterrupted || entry === NOT_FOUND) break;
      ply.setUpAfter(before, turn);
      ply.listMoves(this.generator, this.graphs[ply.side]);
      turn = this.table.move(entry);
      value = this.table.value(entry);
      line.push(turn === PASS ? { kind: 'pass' } : { kind: 'play', ...unpackMove(ply.grid, ply.moves, turn) });
    }
    return line;
  }

  private search(level: number, lastTurn: number, depth: number, alpha: number, beta: number): number {
    const { table } = this;
    const ply = this.plies[level];
    const proof = table.find(ply.lowKey, ply.highHash, true);
    this.isProved = proof !== NOT_FOUND && table.settles(proof, alpha, beta);
    if (this.isProved) return table.value(proof);
    const estimate = table.find(ply.lowKey, ply.highHash, false);
    if (estimate !== NOT_FOUND && table.depth(estimate) >= depth && table.settles(estimate, alpha, beta))
      return table.value(estimate);
    const entry = estimate === NOT_FOUND ? proof : estimate;
    // Each slice of time must store something new, or a slow machine would never get anywhere.
    this.isInterrupted ||= this.hasStored && performance.now() > this.deadline;
    if (this.isInterrupted) return 0;
    ply.setUpAfter(this.plies[level - 1], lastTurn);
    ply.listMoves(this.generator, this.graphs[ply.side]);
    return this.searchTurns(level, entry === NOT_FOUND ? NO_TURN : table.move(entry), depth, alpha, beta);
  }

  /** `storedBest` was the best turn in an earlier search of this position, so it is tried first. */
  private searchTurns(level: number, storedBest: number, depth: number, alpha: number, beta: number): number {
    const ply = this.plies[level];
    let bestTurn = ply.bestOutPlay();
    let best = bestTurn === PASS ? -UNBOUNDED : ply.guess(bestTurn);
    let areAllProved = true;
    this.isProved = true;
    if (best < beta) {
      ply.findOtherOutPlays(this.generator, this.graphs[ply.side ^ 1]);
      ply.sortTurns();
    }
    for (let place = storedBest === NO_TURN ? 0 : -1; place <= ply.moves.count && best < beta; place++) {
      const turn = place < 0 ? storedBest : ply.turnAt(place);
      if (place >= 0 && turn === storedBest) continue;
      const value = this.valueOf(level, turn, depth - 1, Math.max(alpha, best), beta, best === -UNBOUNDED);
      if (this.isInterrupted) return 0;
      areAllProved &&= this.isProved;
      if (value <= best) continue;
      best = value;
      bestTurn = turn;
    }
    // One proved turn is enough for a lower bound.
    if (best < beta) this.isProved = areAllProved;
    const bounds = (best > alpha ? AT_LEAST : 0) | (best < beta ? AT_MOST : 0);
    this.table.store(ply.lowKey, ply.highHash, best, bounds, this.isProved ? PROVED : depth, bestTurn);
    this.hasStored = true;
    return best;
  }
}
