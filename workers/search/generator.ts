import { ALL_LETTERS, childOf, countBits, ENDS_WORD, NO_NODE, rootOf, type WordGraph } from '../../dict/word-graph';
import { LANE_COUNT, LANE_LENGTH, lowestBit, placeOf } from './cells';
import { Grid, NO_LETTER } from './grid';
import type { MoveList } from './move-list';
import { HELD, LEAD_FIELDS, LEAD_NODE, LEAD_ONWARD, LEAD_PREFIX, LETTER, PARENT, Prefixes } from './prefixes';
import { Rack } from './rack';
import { Recorder, type Wanted } from './recorder';

/** The one move generator, for suggestions, self-play and the endgame. It allocates nothing once its buffers fit. */
export class Generator {
  private readonly prefixes = new Prefixes();
  private readonly recorder = new Recorder();
  private grid = new Grid();
  private rack = new Rack();
  private graph: WordGraph = new Int32Array(0);
  private firstLetters = 0;

  /**
   * Fills `moves` with the wanted moves whose main word is in `graph` and starts with one of `firstLetters`.
   * Returns the one of the highest value, or -1 where there is none.
   */
  generate(
    grid: Grid,
    rack: Rack,
    moves: MoveList,
    wanted: Wanted,
    graph = grid.graph,
    firstLetters = ALL_LETTERS,
  ): number {
    this.grid = grid;
    this.rack = rack;
    this.graph = graph;
    this.firstLetters = firstLetters;
    this.prefixes.find(graph, rack, firstLetters);
    this.recorder.begin(grid, rack, moves, wanted);
    for (let lane = 1; lane < LANE_COUNT; lane++) {
      if (!grid.hasLane(lane)) continue;
      const filled = grid.filled[lane];
      for (let runs = filled & ~(filled << 1); runs !== 0; runs &= runs - 1) {
        this.playThrough(lane * LANE_LENGTH + lowestBit(runs));
      }
      const hooks = grid.hooks(lane) & ~(filled << 1) & ~(filled >> 1);
      if (hooks !== 0) this.playBeside(lane * LANE_LENGTH, hooks);
    }
    return this.recorder.best;
  }

  private playBeside(laneStart: number, hooks: number): void {
    const { grid, rack, prefixes, recorder } = this;
    const { tree, words, firstWord } = prefixes;
    const filled = grid.filled[laneStart >> 4];
    const rackLetters = rack.letters[rack.all];
    let open = 0;
    for (let place = 0; place < grid.size; place++)
      if (grid.allowed[laneStart + place] & rackLetters) open |= 1 << place;
    open &= ~(filled << 1) & ~(filled >> 1);
    let fits = open;
    let touches = hooks;
    for (let length = 2; length <= rack.size; length++) {
      fits &= open >> (length - 1);
      touches |= hooks >> (length - 1);
      for (let starts = fits & touches; starts !== 0; starts &= starts - 1) {
        const start = laneStart + lowestBit(starts);
        for (let at = firstWord[length]; at < firstWord[length + 1]; at++) {
          if (this.lay(words[at], start + length)) recorder.record(start, start + length, tree[words[at] + HELD]);
        }
      }
    }
  }

  /** Finds the moves whose main word takes in the run of tiles that starts at `run`, and no run before it. */
  private playThrough(run: number): void {
    const { grid, rack, graph, prefixes } = this;
    const letter = grid.letters[run];
    let runEnd = run + 1;
    while (grid.letters[runEnd] !== NO_LETTER) runEnd++;
    if ((this.firstLetters >> letter) & 1) {
      const node = grid.follow(graph, rootOf(graph), run, runEnd);
      if (node !== NO_NODE) this.extend(run, runEnd, node, rack.all);
    }

    const rackLetters = rack.letters[rack.all];
    const follows = runEnd > run + 1 ? 1 << grid.letters[run + 1] : (grid.allowed[runEnd] & rackLetters) | ENDS_WORD;
    for (let length = 1; length <= Math.min(rack.size, placeOf(run)); length++) {
      const start = run - length;
      if ((grid.allowed[start] & rackLetters) === 0 || grid.letters[start - 1] !== NO_LETTER) return;
      const first = prefixes.firstLead(graph, letter, length);
      const end = prefixes.leadsEnd(letter, length);
      const { leads, tree } = prefixes;
      for (let lead = first; lead < end; lead += LEAD_FIELDS) {
        if ((leads[lead + LEAD_ONWARD] & follows) === 0) continue;
        const prefix = leads[lead + LEAD_PREFIX];
        const node = grid.follow(graph, leads[lead + LEAD_NODE], run + 1, runEnd);
        if (node === NO_NODE) continue;
        const held = tree[prefix + HELD];
        if ((graph[node] & ((grid.allowed[runEnd] & rack.letters[held]) | ENDS_WORD)) === 0) continue;
        if (this.lay(prefix, run)) this.extend(start, runEnd, node, held);
      }
    }
  }

  /** Writes a prefix so that it ends before `end`, if the cross words allow it. */
  private lay(prefix: number, end: number): boolean {
    const { tree } = this.prefixes;
    const { allowed } = this.grid;
    const { letters } = this.recorder;
    for (let at = prefix, cell = end - 1; at !== 0; at = tree[at + PARENT], cell--) {
      const letter = tree[at + LETTER];
      if (((allowed[cell] >> letter) & 1) === 0) return false;
      letters[cell] = letter;
    }
    return true;
  }

  /** Goes on from the word so far, which runs from `start` up to the empty `cell`. */
  private extend(start: number, cell: number, node: number, held: number): void {
    const { grid, rack, graph, recorder } = this;
    const onward = graph[node];
    if (onward & ENDS_WORD && held !== rack.all) recorder.record(start, cell, held);
    for (let options = onward & grid.allowed[cell] & rack.letters[held]; options !== 0; options &= options - 1) {
      const letter = lowestBit(options);
      let child = graph[node + 1 + countBits(onward & ((1 << letter) - 1))];
      let next = cell + 1;
      while (grid.letters[next] !== NO_LETTER && child !== NO_NODE) child = childOf(graph, child, grid.letters[next++]);
      if (child === NO_NODE) continue;
      recorder.letters[cell] = letter;
      this.extend(start, next, child, rack.without(held, letter));
    }
  }
}
