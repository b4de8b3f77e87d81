import { freeNow } from '@/utils/free-now';
import { NO_TURN, UNBOUNDED } from './ply';

const LOW_KEY = 0;
const HIGH_KEY = 1;
/** The proved bounds, 16 bits each. */
const BOUNDS = 2;
/** The latest estimate, the effort behind it, and how it compares with the value. */
const ESTIMATE = 3;
/** The best turn, and the logarithm of the work that the position took. */
const TURN_AND_WORK = 4;
const FIELDS = 5;
const ENTRIES_IN_A_BUCKET = 3;
/** A bucket fills one line of the processor's cache. Its last field says which search wrote to it last. */
const BUCKET_FIELDS = 16;
const AGE = BUCKET_FIELDS - 1;
const WORK_BITS = 5;
const WORK_MASK = (1 << WORK_BITS) - 1;

/** These flags say how the true value compares with a result. With both set, the two are equal. */
export const AT_LEAST = 1;
export const AT_MOST = 2;
/** With neither flag set, this is no estimate. */
const UNFINISHED = 4;
export const NOT_FOUND = -1;

/** The transposition table: what is known of positions already searched. It is only a cache. */
export class Transpositions {
  private readonly entries: Int32Array;
  private readonly bucketMask: number;
  /** Entries from a search of another age give way first. */
  age = 0;

  /** `bucketCount` is a power of two. */
  constructor(bucketCount: number) {
    this.entries = new Int32Array(bucketCount * BUCKET_FIELDS);
    this.bucketMask = bucketCount - 1;
  }

  free(): void {
    freeNow(this.entries);
  }

  find(low: number, high: number): number {
    const { entries } = this;
    const first = (low & this.bucketMask) * BUCKET_FIELDS;
    for (let entry = first; entry < first + ENTRIES_IN_A_BUCKET * FIELDS; entry += FIELDS)
      if (entries[entry + LOW_KEY] === low && entries[entry + HIGH_KEY] === high) return entry;
    return NOT_FOUND;
  }

  /** Finds the position's entry, or gives it the one that took the least work. Then notes the turn and the work. */
  claim(low: number, high: number, turn: number, nodes: number): number {
    const { entries } = this;
    let entry = this.find(low, high);
    if (entry === NOT_FOUND) {
      entry = this.leastUseful((low & this.bucketMask) * BUCKET_FIELDS);
      entries[entry + LOW_KEY] = low;
      entries[entry + HIGH_KEY] = high;
      entries[entry + BOUNDS] = (-UNBOUNDED << 16) | UNBOUNDED;
      entries[entry + ESTIMATE] = 0;
      entries[entry + TURN_AND_WORK] = NO_TURN << WORK_BITS;
    }
    const work = Math.max(this.work(entry), 32 - Math.clz32(nodes));
    entries[entry + TURN_AND_WORK] = ((turn === NO_TURN ? this.turn(entry) : turn) << WORK_BITS) | work;
    return entry;
  }

  storeProof(entry: number, value: number, flags: number): void {
    const lower = flags & AT_LEAST ? Math.max(value, this.lower(entry)) : this.lower(entry);
    const upper = flags & AT_MOST ? Math.min(value, this.upper(entry)) : this.upper(entry);
    this.entries[entry + BOUNDS] = (lower << 16) | (upper & 0xffff);
  }

  storeEstimate(entry: number, value: number, flags: number, effort: number): void {
    this.entries[entry + ESTIMATE] = (value << 16) | (effort << 2) | flags;
  }

  /** Notes that a slice ended within the position's proof, and that its stored turn is the one to go on with. */
  markUnfinished(entry: number): void {
    this.entries[entry + ESTIMATE] = UNFINISHED;
  }

  isUnfinished(entry: number): boolean {
    return this.entries[entry + ESTIMATE] === UNFINISHED;
  }

  lower(entry: number): number {
    return this.entries[entry + BOUNDS] >> 16;
  }

  upper(entry: number): number {
    return (this.entries[entry + BOUNDS] << 16) >> 16;
  }

  estimate(entry: number): number {
    return this.entries[entry + ESTIMATE] >> 16;
  }

  /** Whether the estimate answers a search with this effort and window. */
  hasEstimateFor(entry: number, effort: number, alpha: number, beta: number): boolean {
    const details = this.entries[entry + ESTIMATE] & 0xffff;
    const value = this.estimate(entry);
    const needed = value >= beta ? AT_LEAST : value <= alpha ? AT_MOST : AT_LEAST | AT_MOST;
    return details >> 2 >= effort && (details & needed) === needed;
  }

  turn(entry: number): number {
    return this.entries[entry + TURN_AND_WORK] >> WORK_BITS;
  }

  private work(entry: number): number {
    return this.entries[entry + TURN_AND_WORK] & WORK_MASK;
  }

  private leastUseful(first: number): number {
    const { entries } = this;
    const isStale = entries[first + AGE] !== this.age;
    entries[first + AGE] = this.age;
    let least = first;
    for (let entry = first; entry < first + ENTRIES_IN_A_BUCKET * FIELDS; entry += FIELDS) {
      if (isStale) entries[entry + TURN_AND_WORK] -= (this.work(entry) + 1) >> 1;
      if (this.work(entry) < this.work(least)) least = entry;
    }
    return least;
  }
}
