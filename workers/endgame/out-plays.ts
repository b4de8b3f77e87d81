import type { WordGraph } from '@/dict/word-graph';
import { crossCellOf, LANE_COUNT, laneOf, placeOf } from '../search/cells';
import type { Generator } from '../search/generator';
import { type Grid, NO_LETTER } from '../search/grid';
import { MoveList } from '../search/move-list';
import { Rack, SUBSET_COUNT } from '../search/rack';
import type { WantedMoves } from '../search/wanted-moves';

export const NO_OUT_PLAY = -1;
const MOST_OUT_PLAYS = 12;
const GOING_OUT: WantedMoves = {
  keptValues: Float64Array.from({ length: SUBSET_COUNT }, (_, kept) => (kept === 0 ? 0 : Number.NEGATIVE_INFINITY)),
  margin: Number.MAX_SAFE_INTEGER,
};

/**
 * The plays with which the waiting player could go out now. One that a move leaves undisturbed is still there after
 * that move, which refutes most moves with no search at all.
 */
export class OutPlays {
  private readonly rack = new Rack();
  private readonly moves = new MoveList();
  private count = 0;
  /** The score of each play, highest first. */
  private readonly scores = new Int32Array(MOST_OUT_PLAYS);
  /** For each play and lane, a mask of the places where a new tile would disturb the play. */
  private readonly zones = new Int32Array(MOST_OUT_PLAYS * LANE_COUNT);

  forget(): void {
    this.count = 0;
  }

  find(generator: Generator, grid: Grid, tiles: readonly number[], graph: WordGraph): void {
    const { moves } = this;
    generator.generate(grid, this.rack.set(tiles), moves, GOING_OUT, graph);
    this.count = 0;
    if (moves.count === 0) return;
    this.zones.fill(0);
    const plays = Array.from({ length: moves.count }, (_, move) => move).sort(
      (a, b) => moves.score(b) - moves.score(a),
    );
    const spans = new Set<number>();
    for (const move of plays) {
      // A lower score on the same squares is disturbed by the same moves.
      const span = (moves.start(move) << 10) | moves.end(move);
      if (spans.has(span)) continue;
      spans.add(span);
      this.add(grid, move);
      if (this.count === MOST_OUT_PLAYS) return;
    }
  }

  /** The top score among the plays that no tile from `start` up to `end` would disturb. */
  bestClearOf(start: number, end: number): number {
    const places = ((1 << (end - start)) - 1) << placeOf(start);
    for (let play = 0; play < this.count; play++) {
      if ((this.zones[play * LANE_COUNT + laneOf(start)] & places) === 0) return this.scores[play];
    }
    return NO_OUT_PLAY;
  }

  private add(grid: Grid, move: number): void {
    const { moves } = this;
    this.markEnds(grid, moves.start(move) - 1, moves.end(move));
    for (let cell = moves.start(move); cell < moves.end(move); cell++) {
      if (grid.letters[cell] !== NO_LETTER) continue;
      this.mark(grid, cell);
      this.markEnds(grid, crossCellOf(cell) - 1, crossCellOf(cell) + 1);
    }
    this.scores[this.count++] = moves.score(move);
  }

  /** Marks the first empty cell from `before` backwards, and from `after` onwards. */
  private markEnds(grid: Grid, before: number, after: number): void {
    let first = before;
    let last = after;
    while (grid.letters[first] !== NO_LETTER) first--;
    while (grid.letters[last] !== NO_LETTER) last++;
    this.mark(grid, first);
    this.mark(grid, last);
  }

  private mark(grid: Grid, cell: number): void {
    if (placeOf(cell) >= grid.size) return;
    const zone = this.count * LANE_COUNT;
    this.zones[zone + laneOf(cell)] |= 1 << placeOf(cell);
    this.zones[zone + laneOf(crossCellOf(cell))] |= 1 << placeOf(crossCellOf(cell));
  }
}
