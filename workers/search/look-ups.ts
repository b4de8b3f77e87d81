// The generator's short cut for its costliest words. A walk of the graph branches 26 ways at a blank, and goes deepest
// for a word that takes the whole rack. Given an index of anagrams it leaves those words out, and they are looked up
// here by their letters, for just the spans and the tiles that the bounds have not ruled out.

import type { WordGraph } from '@/dict/word-graph';
import { RACK_SIZE } from '@/game/rules';
import type { AnagramIndex } from './anagram-index';
import { type Bounds, TileLimits } from './bounds';
import { lowestBit } from './cells';
import { Grid, NO_LETTER } from './grid';
import type { MoveCollector } from './move-collector';
import { BLANK_TILE, Rack, SUBSET_COUNT, SUBSET_SIZES } from './rack';
import { RackAnagrams } from './rack-anagrams';
import { Spans } from './spans';

/** The most subsets of one size that a rack has. */
const MOST_OF_A_SIZE = 35;

export class LookUps {
  /** How many tiles the walk may lay, and for each subset that it still holds, the letters that it may lay next. */
  mostWalked = 0;
  readonly walkedLetters = new Int32Array(SUBSET_COUNT);
  /** The subsets that are looked up. Those of each size start at a multiple of `MOST_OF_A_SIZE`. */
  private readonly subsets = new Int32Array((RACK_SIZE + 1) * MOST_OF_A_SIZE);
  private readonly subsetEnds = new Int32Array(RACK_SIZE + 1);
  private readonly limits = new TileLimits();
  private readonly anagrams = new RackAnagrams();
  private readonly spans = new Spans();
  private rack = new Rack();
  private grid = new Grid();
  private firstLetters = 0;
  private lanes = 0;

  constructor(
    private readonly collector: MoveCollector,
    private readonly bounds: Bounds,
  ) {}

  /** Divides the rack's subsets between the walk and the look-ups. */
  setRack(index: AnagramIndex, rack: Rack, keptValues: Float64Array, bingoBonus: number, firstLetters: number): this {
    const { subsets, subsetEnds, walkedLetters, limits } = this;
    const blanks = rack.slotsOf[BLANK_TILE];
    const mostWalked = rack.size - Math.max(1, SUBSET_SIZES[blanks]);
    this.rack = rack;
    this.firstLetters = firstLetters;
    this.mostWalked = mostWalked;
    this.anagrams.prepare(index, rack);
    limits.clear();
    for (let size = 0; size <= RACK_SIZE; size++) subsetEnds[size] = size * MOST_OF_A_SIZE;
    for (let kept = 0; kept <= rack.all; kept++) {
      const spent = rack.all ^ kept;
      const size = SUBSET_SIZES[spent];
      walkedLetters[kept] = size < mostWalked ? rack.letters[kept & ~blanks] : 0;
      if ((size <= mostWalked && (spent & blanks) === 0) || !rack.isSpentInOrder(spent)) continue;
      subsets[subsetEnds[size]++] = spent;
      limits.include(rack, kept, keptValues, bingoBonus);
    }
    return this;
  }

  setBoard(grid: Grid, graph: WordGraph, lanes: number): void {
    const { rack, spans } = this;
    this.grid = grid;
    this.lanes = lanes;
    for (let rest = lanes; rest !== 0; rest &= rest - 1)
      spans.addLane(grid, graph, lowestBit(rest), rack.letters[rack.all]);
  }

  /** Collects the words that lay `count` tiles. */
  play(count: number): void {
    const { spans, bounds, collector, limits } = this;
    if (this.subsetEnds[count] === count * MOST_OF_A_SIZE) return;
    for (let lanes = this.lanes; lanes !== 0; lanes &= lanes - 1) {
      const lane = lowestBit(lanes);
      for (let open = spans.laying(lane, count); open !== 0; open &= open - 1) {
        const span = lowestBit(open);
        const start = spans.start(lane, span);
        const end = spans.end(lane, span, count);
        if (bounds.of(start, end, count, limits) > collector.floor)
          this.playSpan(start, end, count, spans.key(lane, span, count));
      }
    }
  }

  private playSpan(start: number, end: number, count: number, boardKey: number): void {
    const { bounds, collector, anagrams, rack, subsets } = this;
    const multiplier = bounds.wordMultiplier(start, end);
    const shared = bounds.ofBoard(start, end, multiplier) + (count === RACK_SIZE ? this.grid.rules.bingoBonus : 0);
    for (let at = count * MOST_OF_A_SIZE; at < this.subsetEnds[count]; at++) {
      const spent = subsets[at];
      const kept = rack.all ^ spent;
      if (shared + rack.points[spent] * multiplier + collector.keptValues[kept] <= collector.floor) continue;
      if (!anagrams.find(spent, boardKey, end - start)) continue;
      for (let word = anagrams.first; word < anagrams.end; word++)
        if (this.lay(anagrams.index.words, anagrams.found[word], start, end, kept)) collector.collect(start, end, kept);
    }
  }

  /** Writes a word for the collector, if it fits the span and, spelt as the walk would, leaves just `kept`. */
  private lay(words: Uint8Array, word: number, start: number, end: number, kept: number): boolean {
    const { grid, rack, collector } = this;
    const offset = word + 1 - start;
    for (let cell = start; cell < end; cell++) {
      const letter = words[offset + cell];
      if (((grid.allowed[cell] >> letter) & 1) === 0 && grid.letters[cell] !== letter) return false;
    }
    let held = rack.all;
    for (let cell = start; cell < end; cell++) {
      collector.letters[cell] = words[offset + cell];
      if (grid.letters[cell] === NO_LETTER) held = rack.without(held, words[offset + cell]);
    }
    return held === kept && words[word] === end - start && ((this.firstLetters >> words[word + 1]) & 1) === 1;
  }
}
