import { NO_NODE, rootOf, type WordGraph } from '@/dict/word-graph';
import { joinKeys, keyWithout, TILE_KEYS } from './anagram-index';
import { LANE_COUNT, LANE_LENGTH } from './cells';
import { type Grid, NO_LETTER } from './grid';

/** The room for one lane's figures. */
const STRIDE = LANE_LENGTH + 1;

/**
 * The spans of cells that a word may take. A span fills some empty cells that follow each other in a lane, and takes in
 * the tiles between and beside them. Here a lane's empty cells are numbered from 0, and a span goes by its first.
 */
export class Spans {
  /** For each span: the cell after the empty one before it, or else the lane's first. */
  private readonly starts = new Int32Array(LANE_COUNT * STRIDE);
  /** Likewise, the key of all the lane's tiles before that cell. */
  private readonly keys = new Int32Array(LANE_COUNT * STRIDE);
  /** For each lane, masks of the empty cells that the rack can fill, and of those that touch a tile. */
  private readonly fillable = new Int32Array(LANE_COUNT);
  private readonly touching = new Int32Array(LANE_COUNT);
  /** And of the spans that open with tiles which no word of this rack can begin with. */
  private readonly deadStarts = new Int32Array(LANE_COUNT);

  addLane(grid: Grid, graph: WordGraph, lane: number, rackLetters: number): void {
    const { starts, keys } = this;
    const { letters, allowed } = grid;
    const laneStart = lane * LANE_LENGTH;
    const anchors = grid.hooks(lane) | (grid.filled[lane] << 1) | (grid.filled[lane] >> 1);
    let fillable = 0;
    let touching = 0;
    let deadStarts = 0;
    let key = 0;
    let number = 0;
    starts[lane * STRIDE] = laneStart;
    // The cell past the edge counts as an empty one, so that the last span has an end.
    for (let place = 0, cell = laneStart; place <= grid.size; place++, cell++) {
      if (letters[cell] !== NO_LETTER) {
        key = joinKeys(key, TILE_KEYS[letters[cell]]);
        continue;
      }
      const options = allowed[cell] & rackLetters;
      const start = starts[lane * STRIDE + number];
      if (options !== 0) fillable |= 1 << number;
      if (cell - start > 1) {
        const node = grid.follow(graph, rootOf(graph), start, cell);
        if (node === NO_NODE || (graph[node] & options) === 0) deadStarts |= 1 << number;
      }
      touching |= ((anchors >> place) & 1) << number;
      number++;
      starts[lane * STRIDE + number] = cell + 1;
      keys[lane * STRIDE + number] = key;
    }
    this.fillable[lane] = fillable;
    this.touching[lane] = touching;
    this.deadStarts[lane] = deadStarts;
  }

  /** A mask of the lane's spans in which `count` tiles can be laid. */
  laying(lane: number, count: number): number {
    let fits = this.fillable[lane];
    let touches = this.touching[lane];
    for (let more = 1; more < count; more++) {
      fits &= fits >> 1;
      touches |= touches >> 1;
    }
    return fits & touches & ~this.deadStarts[lane];
  }

  start(lane: number, span: number): number {
    return this.starts[lane * STRIDE + span];
  }

  end(lane: number, span: number, count: number): number {
    return this.starts[lane * STRIDE + span + count + 1] - 1;
  }

  /** The key of the span's board letters. */
  key(lane: number, span: number, count: number): number {
    return keyWithout(this.keys[lane * STRIDE + span + count + 1], this.keys[lane * STRIDE + span]);
  }
}
