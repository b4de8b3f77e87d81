// The one move generator, for suggestions, self-play and the endgame. It allocates nothing once its buffers fit.
//
// It first lists every start of a word that the rack can spell by itself (`prefixes.ts`), once for the position. That
// does the job for which other engines use a GADDAG, a graph several times as large. Then it finds two kinds of move in
// each lane. A word wholly from the rack must cover a hook, an empty cell beside a tile in the next lane
// (`playBeside`). Any other word takes in a run of board tiles: a prefix comes before the first run, and the graph is
// walked on from there, masked by the rack and the cross-checks (`playThrough`).
//
// The walk spends a blank only on a letter that the rack lacks. `move-collector.ts` scores each word, and derives the
// other uses of blanks from it. Where only the best moves are wanted, `bounds.ts` rules out hopeless spans first.

import { ALL_LETTERS, childOf, countBits, ENDS_WORD, NO_NODE, rootOf, type WordGraph } from '@/dict/word-graph';
import { Bounds, TileLimits } from './bounds';
import { LANE_COUNT, LANE_LENGTH, laneOf, lowestBit, placeOf } from './cells';
import { Grid, NO_LETTER } from './grid';
import { MoveCollector } from './move-collector';
import type { MoveList } from './move-list';
import {
  HELD,
  JOIN_FIELDS,
  JOIN_NODE,
  JOIN_ONWARD,
  JOIN_PLAYABLE,
  JOIN_PREFIX,
  LETTER,
  PARENT,
  Prefixes,
} from './prefixes';
import { Rack } from './rack';
import { ALL_MOVES, type WantedMoves } from './wanted-moves';

export class Generator {
  private readonly ownPrefixes = new Prefixes();
  private prefixes = this.ownPrefixes;
  private readonly collector = new MoveCollector();
  private readonly bounds = new Bounds();
  private readonly anyTiles = new TileLimits();
  private readonly rackWords = new TileLimits();
  private grid = new Grid();
  private rack = new Rack();
  private graph: WordGraph = new Int32Array(0);
  private firstLetters = 0;
  private prunes = false;

  /**
   * Fills `moves` with the wanted moves whose main word is in `graph` and starts with one of `firstLetters`.
   * Returns the one of the highest value, or -1 where there is none.
   */
  generate(
    grid: Grid,
    rack: Rack,
    moves: MoveList,
    wanted: WantedMoves,
    graph = grid.graph,
    firstLetters = ALL_LETTERS,
  ): number {
    this.rack = rack;
    this.graph = graph;
    this.firstLetters = firstLetters;
    this.prefixes = this.ownPrefixes;
    this.prefixes.find(graph, rack, firstLetters);
    return this.generateAgain(grid, moves, wanted);
  }

  /** Does the same on another board, for the rack and the words of the last call. That saves finding the prefixes. */
  generateAgain(grid: Grid, moves: MoveList, wanted: WantedMoves): number {
    this.grid = grid;
    this.prunes = Number.isFinite(wanted.margin);
    this.collector.begin(grid, this.rack, moves, wanted);
    if (this.prunes) this.prepareBounds(wanted.keptValues);

    // Words from the rack alone come first: they are cheap to find, and a good one rules out much of the rest.
    for (let lane = 1; lane < LANE_COUNT; lane++) {
      if (!grid.hasLane(lane)) continue;
      const hooks = grid.hooks(lane);
      if (this.prunes && (hooks | grid.filled[lane]) !== 0) this.bounds.addLane(lane * LANE_LENGTH);
      if (hooks !== 0) this.playBeside(lane * LANE_LENGTH, hooks);
    }
    for (let lane = 1; lane < LANE_COUNT; lane++) this.playThroughRuns(lane);
    return this.collector.best;
  }

  /** Fills `moves` with all the moves along one lane. `prefixes` must have been found for this rack and graph. */
  generateLane(grid: Grid, rack: Rack, moves: MoveList, graph: WordGraph, prefixes: Prefixes, lane: number): void {
    this.grid = grid;
    this.rack = rack;
    this.graph = graph;
    this.firstLetters = ALL_LETTERS;
    this.prunes = false;
    this.prefixes = prefixes;
    this.collector.begin(grid, rack, moves, ALL_MOVES);
    const hooks = grid.hooks(lane);
    if (hooks !== 0) this.playBeside(lane * LANE_LENGTH, hooks);
    this.playThroughRuns(lane);
  }

  private playThroughRuns(lane: number): void {
    const filled = this.grid.filled[lane];
    for (let runs = filled & ~(filled << 1); runs !== 0; runs &= runs - 1) {
      this.playThrough(lane * LANE_LENGTH + lowestBit(runs));
    }
  }

  private prepareBounds(keptValues: Float64Array): void {
    const { rack, anyTiles, rackWords } = this;
    const { tree, words, firstWord } = this.prefixes;
    const { bingoBonus } = this.grid.rules;
    this.bounds.begin(this.grid, rack);
    anyTiles.clear();
    for (let kept = 0; kept < rack.all; kept++) anyTiles.include(rack, kept, keptValues, bingoBonus);
    rackWords.clear();
    for (let at = 0; at < firstWord[rack.size + 1]; at++)
      rackWords.include(rack, tree[words[at] + HELD], keptValues, bingoBonus);
  }

  /** Finds the moves whose main word comes wholly from the rack, and so must cover one of the lane's hooks. */
  private playBeside(laneStart: number, hooks: number): void {
    const { grid, rack, collector } = this;
    const { tree, words, firstWord } = this.prefixes;
    const filled = grid.filled[laneOf(laneStart)];
    let open = ((1 << grid.size) - 1) & ~(filled | (filled << 1) | (filled >> 1));
    for (let places = hooks & open; places !== 0; places &= places - 1) {
      if ((grid.allowed[laneStart + lowestBit(places)] & rack.letters[rack.all]) === 0) open ^= places & -places;
    }
    let fits = open;
    let touches = hooks;
    for (let length = 2; length <= rack.size; length++) {
      fits &= open >> (length - 1);
      touches |= hooks >> (length - 1);
      const first = firstWord[length];
      const last = firstWord[length + 1];
      for (let starts = first < last ? fits & touches : 0; starts !== 0; starts &= starts - 1) {
        const start = laneStart + lowestBit(starts);
        const end = start + length;
        if (this.prunes && this.bounds.of(start, end, length, this.rackWords) <= collector.floor) continue;
        for (let at = first; at < last; at++)
          if (this.lay(words[at], end)) collector.collect(start, end, tree[words[at] + HELD]);
      }
    }
  }

  /** Finds the moves whose main word takes in the run of tiles that starts at `run`, and no run before it. */
  private playThrough(run: number): void {
    const { grid, rack, graph } = this;
    let runEnd = run + 1;
    while (grid.letters[runEnd] !== NO_LETTER) runEnd++;
    if ((this.firstLetters >> grid.letters[run]) & 1 && this.isPromising(run, runEnd, 0)) {
      const node = grid.follow(graph, rootOf(graph), run, runEnd);
      if (node !== NO_NODE) this.extend(run, runEnd, node, rack.all);
    }
    for (let length = 1; length <= Math.min(rack.size, placeOf(run)); length++) {
      const start = run - length;
      if ((grid.allowed[start] & rack.letters[rack.all]) === 0 || grid.letters[start - 1] !== NO_LETTER) return;
      if (this.isPromising(start, runEnd, length)) this.playPrefixesBefore(start, run, runEnd);
    }
  }

  /** Whether a wanted move may start at `start`, given `laid` new tiles before the empty cell `from`. */
  private isPromising(start: number, from: number, laid: number): boolean {
    if (!this.prunes) return true;
    const { grid, rack } = this;
    for (let count = laid, end = from; ; count++) {
      if (this.bounds.of(start, end, count, this.anyTiles) > this.collector.floor) return true;
      if (count === rack.size || (grid.allowed[end] & rack.letters[rack.all]) === 0) return false;
      do end++;
      while (grid.letters[end] !== NO_LETTER);
    }
  }

  /** Tries the prefixes that fill the cells from `start` up to a run of tiles. */
  private playPrefixesBefore(start: number, run: number, runEnd: number): void {
    const { grid, rack, graph, prefixes } = this;
    const first = prefixes.firstJoin(graph, rack, grid.letters[run], run - start);
    const end = prefixes.joinsEnd(grid.letters[run], run - start);
    const { joins, tree } = prefixes;
    if (runEnd === run + 1) {
      const endings = grid.allowed[runEnd] | ENDS_WORD;
      for (let join = first; join < end; join += JOIN_FIELDS) {
        if ((joins[join + JOIN_PLAYABLE] & endings) === 0) continue;
        const prefix = joins[join + JOIN_PREFIX];
        if (this.lay(prefix, run)) this.extend(start, runEnd, joins[join + JOIN_NODE], tree[prefix + HELD]);
      }
      return;
    }
    const follows = 1 << grid.letters[run + 1];
    for (let join = first; join < end; join += JOIN_FIELDS) {
      if ((joins[join + JOIN_ONWARD] & follows) === 0) continue;
      const node = grid.follow(graph, joins[join + JOIN_NODE], run + 1, runEnd);
      const prefix = joins[join + JOIN_PREFIX];
      if (node !== NO_NODE && this.lay(prefix, run)) this.extend(start, runEnd, node, tree[prefix + HELD]);
    }
  }

  /** Writes a prefix so that it ends before `end`, if the cross words allow it. */
  private lay(prefix: number, end: number): boolean {
    const { tree } = this.prefixes;
    const { allowed } = this.grid;
    const { letters } = this.collector;
    for (let at = prefix, cell = end - 1; at !== 0; at = tree[at + PARENT], cell--) {
      const letter = tree[at + LETTER];
      if (((allowed[cell] >> letter) & 1) === 0) return false;
      letters[cell] = letter;
    }
    return true;
  }

  /** Extends the word so far, which runs from `start` up to the empty `cell`. `held` is the subset of the rack left. */
  private extend(start: number, cell: number, node: number, held: number): void {
    const { rack, graph, collector } = this;
    const { letters, allowed } = this.grid;
    const onward = graph[node];
    if (onward & ENDS_WORD && held !== rack.all) collector.collect(start, cell, held);
    for (let options = onward & allowed[cell] & rack.letters[held]; options !== 0; options &= options - 1) {
      const letter = lowestBit(options);
      let child = graph[node + 1 + countBits(onward & ((1 << letter) - 1))];
      let next = cell + 1;
      while (letters[next] !== NO_LETTER && child !== NO_NODE) child = childOf(graph, child, letters[next++]);
      if (child === NO_NODE) continue;
      const left = rack.without(held, letter);
      if ((graph[child] & ((allowed[next] & rack.letters[left]) | ENDS_WORD)) === 0) continue;
      collector.letters[cell] = letter;
      this.extend(start, next, child, left);
    }
  }
}
