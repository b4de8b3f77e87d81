// Remembers the plays of one rack along one lane. A turn changes few lanes, and the same few turns are tried in every
// order, so nearly every lane of a position has been met before. The generator runs only for the rest.

import { freeNow } from '@/utils/free-now';
import { withRoom } from '@/utils/with-room';
import { placeOf } from '../search/cells';
import { Generator } from '../search/generator';
import { type Grid, NO_LETTER } from '../search/grid';
import { MoveList } from '../search/move-list';
import type { KnownRack } from './known-racks';
import { sortFirst } from './sort-first';

/** A list is its offset in `store`. These fields come before its plays. */
const COUNT = 0;
const OUT_COUNT = 1;
const PLAYABLE_SLOTS = 2;
const LIST_FIELDS = 3;
const EMPTY_LIST = 0;

/** So is a play. Two numbers of 16 bits share each of its first two fields. */
const KEPT_AND_PLACES = 0;
const GAIN_AND_SCORE = 1;
const FIRST_TILES = 2;
const LAST_TILES = 3;
const PLAY_FIELDS = 4;
const LOW_HALF = 0xffff;

/** A laid tile is its letter, plus this for a blank. */
export const AS_BLANK = 32;
export const LAID_TILE_BITS = 6;
const TILES_IN_A_FIELD = 5;
const LETTERS_ONLY = 0b011111_011111_011111_011111_011111;

const LOW_KEY = 0;
const HIGH_KEY = 1;
const LIST = 2;
const SLOT_FIELDS = 3;

/** A move's rank and its index are packed into one number, so that a numeric sort orders the moves. */
export const INDEX_BITS = 17;
const GOING_OUT_RANK = 4096;
/** The store is cleared only between searches, so it may pass its limit for a while. */
const ROOM_TO_OVERRUN = 1.25;

export class LanePlays {
  private store: Int32Array;
  private length = LIST_FIELDS;
  private readonly slots: Int32Array;
  private readonly slotMask: number;
  private readonly generator = new Generator();
  private readonly moves = new MoveList();
  private order: Int32Array = new Int32Array(256);

  /** `slotCount` is a power of two. */
  constructor(slotCount: number, byteCount: number) {
    // Memory costs nothing until it is written to, while a store that grew would leave its smaller copies as garbage.
    this.store = new Int32Array((ROOM_TO_OVERRUN * byteCount) / Int32Array.BYTES_PER_ELEMENT);
    this.slots = new Int32Array(slotCount * SLOT_FIELDS);
    this.slotMask = slotCount - 1;
  }

  get byteCount(): number {
    return this.length * Int32Array.BYTES_PER_ELEMENT;
  }

  /** Every list and play handed out before is void afterwards, so the known racks must be cleared too. */
  clear(): void {
    this.slots.fill(0);
    this.length = LIST_FIELDS;
  }

  free(): void {
    freeNow(this.slots);
    freeNow(this.store);
  }

  /** The two hashes must cover all that the lane's plays depend on, apart from the rack. */
  listFor(grid: Grid, lane: number, lowHash: number, highHash: number, known: KnownRack): number {
    // The rack's own few slots lie together, and so are much quicker to read than those of the large table.
    const { lastLists } = known;
    const slot = lane * SLOT_FIELDS;
    if (lastLists[slot + LOW_KEY] !== lowHash || lastLists[slot + HIGH_KEY] !== highHash) {
      lastLists[slot + LOW_KEY] = lowHash;
      lastLists[slot + HIGH_KEY] = highHash;
      lastLists[slot + LIST] = this.lookUp(grid, lane, lowHash ^ known.lowHash, highHash ^ known.highHash, known);
    }
    return lastLists[slot + LIST];
  }

  count(list: number): number {
    return this.store[list + COUNT];
  }

  /** The plays that go out come first, by score. The rest follow by `gainIfCaught`. */
  outCount(list: number): number {
    return this.store[list + OUT_COUNT];
  }

  /** The rack's slots that some play of the list uses. */
  playableSlots(list: number): number {
    return this.store[list + PLAYABLE_SLOTS];
  }

  playAt(list: number, index: number): number {
    return list + LIST_FIELDS + index * PLAY_FIELDS;
  }

  /** A mask of the places in the lane where the play lays a tile. */
  places(play: number): number {
    return this.store[play + KEPT_AND_PLACES] & LOW_HALF;
  }

  kept(play: number): number {
    return this.store[play + KEPT_AND_PLACES] >> 16;
  }

  score(play: number): number {
    return this.store[play + GAIN_AND_SCORE] & LOW_HALF;
  }

  /** The score, less what the tiles kept cost if the other player goes out. */
  gainIfCaught(play: number): number {
    return this.store[play + GAIN_AND_SCORE] >> 16;
  }

  laidTile(play: number, index: number): number {
    const tiles =
      index < TILES_IN_A_FIELD
        ? this.store[play + FIRST_TILES] >> (index * LAID_TILE_BITS)
        : this.store[play + LAST_TILES] >> ((index - TILES_IN_A_FIELD) * LAID_TILE_BITS);
    return tiles & ((1 << LAID_TILE_BITS) - 1);
  }

  /** A hash of the play's squares and letters. */
  signature(play: number, lane: number): number {
    const squares = Math.imul((lane << 16) | this.places(play), 0x9e3779b1);
    const first = Math.imul(squares ^ (this.store[play + FIRST_TILES] & LETTERS_ONLY), 0x85ebca6b);
    return first ^ (first >>> 15) ^ (this.store[play + LAST_TILES] & LETTERS_ONLY);
  }

  private lookUp(grid: Grid, lane: number, low: number, high: number, known: KnownRack): number {
    const { slots } = this;
    const slot = (low & this.slotMask) * SLOT_FIELDS;
    if (slots[slot + LOW_KEY] !== low || slots[slot + HIGH_KEY] !== high) {
      slots[slot + LOW_KEY] = low;
      slots[slot + HIGH_KEY] = high;
      slots[slot + LIST] = this.generate(grid, lane, known);
    }
    return slots[slot + LIST];
  }

  private generate(grid: Grid, lane: number, { rack, graph, prefixes }: KnownRack): number {
    const { moves } = this;
    this.generator.generateLane(grid, rack, moves, graph, prefixes, lane);
    const { count } = moves;
    if (count === 0) return EMPTY_LIST;

    this.order = withRoom(this.order, count);
    const { order } = this;
    let outCount = 0;
    let playableSlots = 0;
    for (let move = 0; move < count; move++) {
      const kept = moves.kept(move);
      const rank = moves.score(move) + (kept === 0 ? GOING_OUT_RANK : -2 * rack.points[kept]);
      order[move] = (-rank << INDEX_BITS) | move;
      playableSlots |= rack.all ^ kept;
      if (kept === 0) outCount++;
    }
    sortFirst(order, count);

    const list = this.length;
    this.length = this.playAt(list, count);
    this.store = withRoom(this.store, this.length);
    this.store[list + COUNT] = count;
    this.store[list + OUT_COUNT] = outCount;
    this.store[list + PLAYABLE_SLOTS] = playableSlots;
    for (let index = 0; index < count; index++) {
      const move = order[index] & ((1 << INDEX_BITS) - 1);
      this.pack(grid, move, rack.points[moves.kept(move)], this.playAt(list, index));
    }
    return list;
  }

  private pack(grid: Grid, move: number, keptPoints: number, play: number): void {
    const { moves, store } = this;
    const start = moves.start(move);
    const end = moves.end(move);
    const blanks = moves.blanks(move);
    let places = 0;
    let firstTiles = 0;
    let lastTiles = 0;
    for (let cell = start, laid = 0; cell < end; cell++) {
      if (grid.letters[cell] !== NO_LETTER) continue;
      const tile = moves.letter(move, cell - start) + AS_BLANK * ((blanks >> placeOf(cell)) & 1);
      if (laid < TILES_IN_A_FIELD) firstTiles |= tile << (laid * LAID_TILE_BITS);
      else lastTiles |= tile << ((laid - TILES_IN_A_FIELD) * LAID_TILE_BITS);
      places |= 1 << placeOf(cell);
      laid++;
    }
    const score = moves.score(move);
    store[play + KEPT_AND_PLACES] = (moves.kept(move) << 16) | places;
    store[play + GAIN_AND_SCORE] = ((score - 2 * keptPoints) << 16) | score;
    store[play + FIRST_TILES] = firstTiles;
    store[play + LAST_TILES] = lastTiles;
  }
}
