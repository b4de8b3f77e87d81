// The one move generator, for suggestions, self-play and the endgame. It allocates nothing once its buffers fit.
//
// It first lists every start of a word that the rack can spell by itself (`prefixes.ts`), once for the position. That
// does the job for which other engines use a GADDAG, a graph several times as large. Then it finds two kinds of move in
// each lane. A word wholly from the rack must cover a hook, an empty cell beside a tile in the next lane
// (`playBeside`). Any other word takes in a run of board tiles: a prefix comes before the first run, and the graph is
// walked on from there, masked by the rack and the cross-checks (`playThrough`).
//
// The walk spends a blank only on a letter that the rack lacks. `move-collector.ts` scores each word, and derives the
// other uses of blanks from it. Where only the best moves are wanted, `bounds.ts` rules out hopeless spans first, and
// with an index of anagrams the walk leaves its costliest words to `look-ups.ts`.

import { ALL_LETTERS, childOf, countBits, ENDS_WORD, NO_NODE, rootOf, type WordGraph } from '@/dict/word-graph';
import { Bounds, TileLimits } from './bounds';
import { ALL_LANES, LANE_LENGTH, lowestBit, placeOf } from './cells';
import { Grid, NO_LETTER } from './grid';
import { LookUps } from './look-ups';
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
import { BLANK_TILE, Rack } from './rack';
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
  /** These are made when first needed, since most generators never have an index. */
  private ownLookUps: LookUps | undefined = undefined;
  /** There while the search has an index. */
  private lookUps: LookUps | undefined = undefined;
  /** The most tiles that the walk lays. */
  private mostWalked = 0;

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
    const { anagrams, keptValues } = wanted;
    if (anagrams) this.ownLookUps ??= new LookUps(this.collector, this.bounds);
    this.lookUps =
      anagrams && this.ownLookUps?.setRack(anagrams, rack, keptValues, grid.rules.bingoBonus, firstLetters);
    this.mostWalked = this.lookUps?.mostWalked ?? rack.size;
    this.prefixes.find(graph, rack, firstLetters, this.lookUps?.walkedLetters);
    this.prunes = Number.isFinite(wanted.margin) || anagrams !== undefined;
    if (this.prunes) this.limitTiles(keptValues, grid.rules.bingoBonus);
    return this.generateAgain(grid, moves, wanted);
  }

  /**
   * Does the same on another board, for the rack, the words, the kept values and the index of the last call. That saves
   * finding the prefixes and the anagrams.
   */
  generateAgain(grid: Grid, moves: MoveList, wanted: WantedMoves): number {
    const { lookUps, rack } = this;
    const lanes = grid.lanesInPlay() & (wanted.lanes ?? ALL_LANES);
    this.grid = grid;
    this.collector.begin(grid, rack, moves, wanted);
    if (this.prunes) this.bounds.begin(grid, rack, lanes);

    // Words of all the tiles, or from the rack alone, are cheap to find, and a good one rules out much of the rest.
    lookUps?.setBoard(grid, this.graph, lanes);
    lookUps?.play(rack.size);
    for (let rest = lanes; rest !== 0; rest &= rest - 1) this.playBeside(lowestBit(rest));
    for (let rest = lanes; rest !== 0; rest &= rest - 1) this.playThroughRuns(lowestBit(rest));
    for (let count = rack.size - 1; count > 0; count--) lookUps?.play(count);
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
    this.mostWalked = rack.size;
    this.collector.begin(grid, rack, moves, ALL_MOVES);
    this.playBeside(lane);
    this.playThroughRuns(lane);
  }

  private playThroughRuns(lane: number): void {
    const filled = this.grid.filled[lane];
    for (let runs = filled & ~(filled << 1); runs !== 0; runs &= runs - 1) {
      this.playThrough(lane * LANE_LENGTH + lowestBit(runs));
    }
  }

  private limitTiles(keptValues: Float64Array, bingoBonus: number): void {
    const { rack, anyTiles, rackWords } = this;
    const { tree, words, firstWord } = this.prefixes;
    anyTiles.clear();
    const unwalked = this.lookUps ? rack.slotsOf[BLANK_TILE] : 0;
    for (let kept = 0; kept < rack.all; kept++)
      if ((kept & unwalked) === unwalked) anyTiles.include(rack, kept, keptValues, bingoBonus);
    rackWords.clear();
    for (let at = 0; at < firstWord[rack.size + 1]; at++)
      rackWords.include(rack, tree[words[at] + HELD], keptValues, bingoBonus);
  }

  /** Finds the moves whose main word comes wholly from the rack, and so must cover one of the lane's hooks. */
  private playBeside(lane: number): void {
    const { grid, collector } = this;
    const hooks = grid.hooks(lane);
    if (hooks === 0) return;
    const { tree, words, firstWord, letters } = this.prefixes;
    const laneStart = lane * LANE_LENGTH;
    const filled = grid.filled[lane];
    let open = ((1 << grid.size) - 1) & ~(filled | (filled << 1) | (filled >> 1));
    for (let places = hooks & open; places !== 0; places &= places - 1) {
      if ((grid.allowed[laneStart + lowestBit(places)] & letters) === 0) open ^= places & -places;
    }
    let fits = open;
    let touches = hooks;
    for (let length = 2; length <= this.mostWalked; length++) {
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
    for (let length = 1; length <= Math.min(this.mostWalked, placeOf(run)); length++) {
      const start = run - length;
      if ((grid.allowed[start] & this.prefixes.letters) === 0 || grid.letters[start - 1] !== NO_LETTER) return;
      if (this.isPromising(start, runEnd, length)) this.playPrefixesBefore(start, run, runEnd);
    }
  }

  /** Whether a wanted move may start at `start`, given `laid` new tiles before the empty cell `from`. */
  private isPromising(start: number, from: number, laid: number): boolean {
    if (!this.prunes) return true;
    const { grid } = this;
    for (let count = laid, end = from; ; count++) {
      if (this.bounds.of(start, end, count, this.anyTiles) > this.collector.floor) return true;
      if (count === this.mostWalked || (grid.allowed[end] & this.prefixes.letters) === 0) return false;
      do end++;
      while (grid.letters[end] !== NO_LETTER);
    }
  }

  /** Tries the prefixes that fill the cells from `start` up to a run of tiles. */
  private playPrefixesBefore(start: number, run: number, runEnd: number): void {
    const { grid, graph, prefixes } = this;
    const first = prefixes.firstJoin(graph, grid.letters[run], run - start);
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
    const { nextLetters } = this.prefixes;
    const onward = graph[node];
    if (onward & ENDS_WORD && held !== rack.all) collector.collect(start, cell, held);
    for (let options = onward & allowed[cell] & nextLetters[held]; options !== 0; options &= options - 1) {
      const letter = lowestBit(options);
      let child = graph[node + 1 + countBits(onward & ((1 << letter) - 1))];
      let next = cell + 1;
      while (letters[next] !== NO_LETTER && child !== NO_NODE) child = childOf(graph, child, letters[next++]);
      if (child === NO_NODE) continue;
      const left = rack.without(held, letter);
      if ((graph[child] & ((allowed[next] & nextLetters[left]) | ENDS_WORD)) === 0) continue;
      collector.letters[cell] = letter;
      this.extend(start, next, child, left);
    }
  }
}
