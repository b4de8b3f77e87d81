import { ALL_LETTERS, storedChecksum, type WordGraph } from '@/dict/word-graph';
import { rulesOf } from '@/game/rule-sets';
import { RULES_IDS, type Rules } from '@/game/rules';
import { scramble } from '@/utils/random';
import { LANE_COUNT } from '../search/cells';
import { Prefixes } from '../search/prefixes';
import { Rack, TILE_KINDS } from '../search/rack';

/** The player is side 0, and the opponent side 1. Their words may differ. */
export type Side = 0 | 1;

/** One side's tiles, with all that follows from them alone. */
export class KnownRack {
  readonly rack = new Rack();
  /** A mask of the letters that it can play. */
  readonly letters: number;
  readonly points: number;
  /** Two independent hashes of the tiles, the side, its words and the rules. Every table's keys take these in. */
  readonly lowHash: number;
  readonly highHash: number;
  /** The racks that its subsets make, as far as they have been asked for. */
  readonly subsets: (KnownRack | undefined)[];
  /** `LanePlays` notes here the list that it last gave for each lane. */
  readonly lastLists = new Int32Array(3 * LANE_COUNT);
  private found: Prefixes | undefined = undefined;

  constructor(
    sortedTiles: readonly number[],
    readonly side: Side,
    readonly graph: WordGraph,
    rules: Rules,
  ) {
    this.rack.set(rules, sortedTiles);
    this.letters = this.rack.letters[this.rack.all];
    this.points = this.rack.points[this.rack.all];
    this.subsets = new Array(this.rack.all + 1).fill(undefined);
    const seed = storedChecksum(graph) + 2 * RULES_IDS.indexOf(rules.id) + side;
    this.lowHash = sortedTiles.reduce((hash, tile) => scramble(hash + tile + 1), scramble(seed));
    this.highHash = sortedTiles.reduce((hash, tile) => scramble(hash ^ (tile + 1)), scramble(~seed));
  }

  get prefixes(): Prefixes {
    if (!this.found) {
      this.found = new Prefixes();
      this.found.find(this.graph, this.rack, ALL_LETTERS);
    }
    return this.found;
  }
}

/** Makes each rack once. A search meets the same few hundred racks millions of times. */
export class KnownRacks {
  private readonly racks = new Map<number, KnownRack>();
  private graphs: readonly WordGraph[] = [];
  private rules: Rules = rulesOf({});

  get count(): number {
    return this.racks.size;
  }

  /** `graphs` holds each side's words. */
  useWords(graphs: readonly WordGraph[]): void {
    const areSame = this.graphs.every((graph, side) => storedChecksum(graph) === storedChecksum(graphs[side]));
    if (!areSame) this.clear();
    if (this.racks.size === 0) this.graphs = graphs;
  }

  useRules(rules: Rules): void {
    if (rules !== this.rules) this.clear();
    this.rules = rules;
  }

  clear(): void {
    this.racks.clear();
  }

  of(tiles: readonly number[], side: Side): KnownRack {
    const sorted = tiles.toSorted((a, b) => a - b);
    const key = 2 * sorted.reduce((digits, tile) => digits * (TILE_KINDS + 1) + tile + 1, 0) + side;
    const known = this.racks.get(key) ?? new KnownRack(sorted, side, this.graphs[side], this.rules);
    this.racks.set(key, known);
    return known;
  }

  subset(whole: KnownRack, kept: number): KnownRack {
    whole.subsets[kept] ??= this.of(whole.rack.tilesOf(kept), whole.side);
    return whole.subsets[kept];
  }
}
