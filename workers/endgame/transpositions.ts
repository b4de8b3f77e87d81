/** With two entries in each bucket, the table takes 8 MB. */
const BUCKETS = 1 << 18;
const LOW_KEY = 0;
const HIGH_KEY = 1;
const VALUE = 2;
const DETAILS = 3;
const FIELDS = 4;

/** These flags say how the true value compares with the stored one. With both set, the two are equal. */
export const AT_LEAST = 1;
export const AT_MOST = 2;
/** This is stored as the depth of a value that rests on no estimate. */
export const PROVED = 63;
/** This exceeds the length of any endgame, which is at most 14 plays with two passes before each. */
export const DEEPEST = PROVED - 1;
export const NOT_FOUND = -1;

/**
 * The transposition table: values of positions already searched. Each bucket keeps its deepest entry and its latest. It
 * is only a cache, and each endgame mixes its own id into the keys, so several endgames can share it.
 */
export class Transpositions {
  private readonly entries = new Int32Array(2 * BUCKETS * FIELDS);

  /** A position's proved value and its estimate are kept apart, so that a guess never replaces a proof. */
  find(low: number, high: number, isProved: boolean): number {
    const first = (low & (BUCKETS - 1)) * 2 * FIELDS;
    if (this.holds(first, low, high, isProved)) return first;
    return this.holds(first + FIELDS, low, high, isProved) ? first + FIELDS : NOT_FOUND;
  }

  /** `move` is -1 for the pass. */
  store(low: number, high: number, value: number, bounds: number, depth: number, move: number): void {
    const { entries } = this;
    const first = (low & (BUCKETS - 1)) * 2 * FIELDS;
    let entry = this.find(low, high, depth === PROVED);
    if (entry === NOT_FOUND) {
      entry = depth >= this.depth(first) ? first : first + FIELDS;
      if (entry === first) entries.copyWithin(first + FIELDS, first, first + FIELDS);
    }
    entries[entry + LOW_KEY] = low;
    entries[entry + HIGH_KEY] = high;
    entries[entry + VALUE] = value;
    entries[entry + DETAILS] = (move << 8) | (depth << 2) | bounds;
  }

  value(entry: number): number {
    return this.entries[entry + VALUE];
  }

  /** Whether the entry answers a search with this window. */
  settles(entry: number, alpha: number, beta: number): boolean {
    const value = this.value(entry);
    const needed = value >= beta ? AT_LEAST : value <= alpha ? AT_MOST : AT_LEAST | AT_MOST;
    return (this.entries[entry + DETAILS] & needed) === needed;
  }

  depth(entry: number): number {
    return (this.entries[entry + DETAILS] >> 2) & PROVED;
  }

  move(entry: number): number {
    return this.entries[entry + DETAILS] >> 8;
  }

  private holds(entry: number, low: number, high: number, isProved: boolean): boolean {
    return (
      this.entries[entry + LOW_KEY] === low &&
      this.entries[entry + HIGH_KEY] === high &&
      (this.depth(entry) === PROVED) === isProved
    );
  }
}
