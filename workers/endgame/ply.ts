import { storedChecksum } from '@/dict/word-graph';
import { inReadingOrder, type PlacedTile } from '@/game/board';
import type { Action } from '@/game/move';
import { ALPHABET, type Rules } from '@/game/rules';
import { scramble } from '@/utils/random';
import {
  acrossCellOf,
  CELL_COUNT,
  FIRST_DOWN_CELL,
  LANE_COUNT,
  LANE_LENGTH,
  lowestBit,
  squareOf,
} from '../search/cells';
import { Grid, NO_LETTER } from '../search/grid';
import type { KnownRack, KnownRacks } from './known-racks';
import { AS_BLANK, INDEX_BITS, LAID_TILE_BITS, type LanePlays } from './lane-plays';

/** A turn is a lane and an index in that lane's list, which is the same on every worker. No lane has the number 0. */
export const PASS = 0;
export const turnAt = (lane: number, index: number): number => (lane << INDEX_BITS) | index;
export const laneOfTurn = (turn: number): number => turn >> INDEX_BITS;
export const NO_TURN = -1;
export const UNBOUNDED = 30_000;
/**
 * Once both players have passed, each faces the same choice again. So however many passes the rules allow, the game is
 * worth what it is where this many end it.
 */
const MOST_PASSES_SEARCHED = 3;

const passesLeftAfter = (scorelessTurns: number, { scoreless }: Rules): number =>
  Math.min(MOST_PASSES_SEARCHED, (scoreless?.turns ?? Number.POSITIVE_INFINITY) - scorelessTurns);

/** A key for each tile on each cell. Both cells of a square have the same keys. */
const tileKeys = (seed: number): Int32Array =>
  Int32Array.from({ length: (CELL_COUNT - LANE_LENGTH) << LAID_TILE_BITS }, (_, at) => {
    const cell = at >> LAID_TILE_BITS;
    return scramble(scramble(seed + acrossCellOf(cell)) + (at % (1 << LAID_TILE_BITS)));
  });

type TileKeys = Readonly<Record<'low' | 'high', Int32Array>>;

let madeKeys: TileKeys | undefined;

/** They are made when first needed, so that the first suggestions do not wait for them. */
function sharedKeys(): TileKeys {
  madeKeys ??= { low: tileKeys(0x1234567), high: tileKeys(0x7654321) };
  return madeKeys;
}

/** One position along the line being searched. */
export class Ply {
  private readonly ownGrid = new Grid();
  /** After a pass, this is the grid of the ply before. */
  grid = this.ownGrid;
  mover: KnownRack;
  other: KnownRack;
  /** This many more passes in a row end the game: now, and after a play. */
  private passesLeft = 0;
  private passesAfterPlay = 0;
  /** A mask of the lanes on the board. */
  lanes = 0;
  /** Each lane's list of plays, for the player to move and for the other. */
  readonly moverLists = new Int32Array(LANE_COUNT);
  readonly otherLists = new Int32Array(LANE_COUNT);
  private hasOtherLists = false;
  /** Two independent hashes of the board, and of each lane. */
  private lowHash = 0;
  private highHash = 0;
  private readonly laneHashes = new Int32Array(2 * LANE_COUNT);
  private readonly keys = sharedKeys();

  constructor(
    readonly plays: LanePlays,
    private readonly racks: KnownRacks,
  ) {
    this.mover = this.other = racks.of([], 0);
  }

  get lowKey(): number {
    return this.lowHash ^ this.mover.lowHash ^ Math.imul(this.other.lowHash, 3) ^ this.passesLeft;
  }

  get highKey(): number {
    return this.highHash ^ this.mover.highHash ^ Math.imul(this.other.highHash, 5);
  }

  /** As much of both keys as one number holds. */
  get wholeKey(): number {
    return this.lowKey * 2 ** 21 + (this.highKey >>> 11);
  }

  /** Makes this the first ply. Positions with another `salt` are never taken for the same. */
  setUp(grid: Grid, mover: KnownRack, other: KnownRack, scorelessTurns: number, salt: number): void {
    this.grid = this.ownGrid.copy(grid);
    this.mover = mover;
    this.other = other;
    this.passesLeft = passesLeftAfter(scorelessTurns, grid.rules);
    this.passesAfterPlay = passesLeftAfter(0, grid.rules);
    this.grid.checkedLetters = mover.letters | other.letters;
    this.hasOtherLists = false;
    const acrossLanes = ((1 << grid.size) - 1) << 1;
    this.lanes = acrossLanes | (acrossLanes << (LANE_COUNT / 2));
    this.hashBoard(salt);
    this.hashLanes(this.lanes);
    this.findLists(this.moverLists, mover, this.lanes);
  }

  /** Sets only the keys of the position after one of `before`'s turns, which is enough to find it in the table. */
  hashAfter(before: Ply, turn: number): void {
    const { plays, keys } = this;
    let { lowHash, highHash } = before;
    this.mover = before.other;
    this.other = before.mover;
    this.passesAfterPlay = before.passesAfterPlay;
    this.passesLeft = turn === PASS ? before.passesLeft - 1 : before.passesAfterPlay;
    if (turn !== PASS) {
      const play = before.playOf(turn);
      const laneStart = laneOfTurn(turn) * LANE_LENGTH;
      for (let places = plays.places(play), laid = 0; places !== 0; places &= places - 1) {
        const key = ((laneStart + lowestBit(places)) << LAID_TILE_BITS) | plays.laidTile(play, laid++);
        lowHash ^= keys.low[key];
        highHash ^= keys.high[key];
      }
      this.other = this.racks.subset(before.mover, plays.kept(play));
    }
    this.lowHash = lowHash;
    this.highHash = highHash;
  }

  /** Sets up the board of that position and the mover's plays. `before` must have found the other player's lists. */
  setUpAfter(before: Ply, turn: number): void {
    this.lanes = before.lanes;
    this.laneHashes.set(before.laneHashes);
    this.moverLists.set(before.otherLists);
    this.hasOtherLists = turn === PASS;
    if (turn === PASS) {
      this.grid = before.grid;
      this.otherLists.set(before.moverLists);
    } else {
      const changed = this.layTiles(before, turn);
      this.findLists(this.moverLists, this.mover, changed);
    }
  }

  /** Does the same for the position after a play and the other player's pass. The keys are then out of date. */
  setUpToPlayAgain(before: Ply, turn: number): void {
    this.lanes = before.lanes;
    this.laneHashes.set(before.laneHashes);
    [this.mover, this.other] = [this.other, this.mover];
    this.layTiles(before, turn);
    this.findLists(this.moverLists, this.mover, this.lanes);
  }

  findOtherLists(): void {
    if (!this.hasOtherLists) this.findLists(this.otherLists, this.other, this.lanes);
    this.hasOtherLists = true;
  }

  /** Whether the lists of one player hold any play. */
  hasPlay(lists: Int32Array): boolean {
    for (let lanes = this.lanes; lanes !== 0; lanes &= lanes - 1)
      if (this.plays.count(lists[lowestBit(lanes)]) > 0) return true;
    return false;
  }

  playOf(turn: number): number {
    return this.plays.playAt(this.moverLists[laneOfTurn(turn)], turn & ((1 << INDEX_BITS) - 1));
  }

  scoreOf(turn: number): number {
    return turn === PASS ? 0 : this.plays.score(this.playOf(turn));
  }

  endsGame(turn: number): boolean {
    if (turn === PASS) return this.passesLeft <= 1;
    return this.plays.kept(this.playOf(turn)) === 0;
  }

  /** What the mover gains where nobody plays again. */
  get gainByPasses(): number {
    return this.grid.rules.scoreless?.losesOwnRack ? this.other.points - this.mover.points : 0;
  }

  /** The gain from a turn that ends the game. */
  finalGain(turn: number): number {
    return turn === PASS ? this.gainByPasses : this.scoreOf(turn) + 2 * this.other.points;
  }

  /** The best of the turns that end the game, or `NO_TURN`. Going out always gains more than the last pass. */
  bestEnding(): number {
    const { plays } = this;
    let best = this.endsGame(PASS) ? PASS : NO_TURN;
    let bestScore = -1;
    for (let lanes = this.lanes; lanes !== 0; lanes &= lanes - 1) {
      const list = this.moverLists[lowestBit(lanes)];
      if (plays.outCount(list) === 0 || plays.score(plays.playAt(list, 0)) <= bestScore) continue;
      best = turnAt(lowestBit(lanes), 0);
      bestScore = plays.score(plays.playAt(list, 0));
    }
    return best;
  }

  /** All the turns that end the game, best first. */
  endings(): number[] {
    const turns = this.endsGame(PASS) ? [PASS] : [];
    for (let lanes = this.lanes; lanes !== 0; lanes &= lanes - 1) {
      const lane = lowestBit(lanes);
      for (let index = 0; index < this.plays.outCount(this.moverLists[lane]); index++) turns.push(turnAt(lane, index));
    }
    return turns.sort((a, b) => this.finalGain(b) - this.finalGain(a));
  }

  /** It is the same for a turn in any position, and wherever its blanks stand. */
  signatureOf(turn: number): number {
    return turn === PASS ? NO_TURN : this.plays.signature(this.playOf(turn), laneOfTurn(turn));
  }

  actionOf(turn: number): Action {
    if (turn === PASS) return { kind: 'pass' };
    const play = this.playOf(turn);
    const tiles: PlacedTile[] = [];
    for (let places = this.plays.places(play); places !== 0; places &= places - 1) {
      const tile = this.plays.laidTile(play, tiles.length);
      const letter = tile >= AS_BLANK ? ALPHABET[tile - AS_BLANK].toLowerCase() : ALPHABET[tile];
      tiles.push({ ...squareOf(laneOfTurn(turn) * LANE_LENGTH + lowestBit(places)), letter });
    }
    return { kind: 'play', tiles: inReadingOrder(tiles), score: this.plays.score(play) };
  }

  private findLists(lists: Int32Array, known: KnownRack, lanes: number): void {
    const { plays, grid, laneHashes } = this;
    for (let rest = lanes; rest !== 0; rest &= rest - 1) {
      const lane = lowestBit(rest);
      lists[lane] = plays.listFor(grid, lane, laneHashes[2 * lane], laneHashes[2 * lane + 1], known);
    }
  }

  /** Returns a mask of the lanes that the play changes. */
  private layTiles(before: Ply, turn: number): number {
    const { plays } = this;
    const grid = this.ownGrid.copy(before.grid);
    const play = before.playOf(turn);
    const laneStart = laneOfTurn(turn) * LANE_LENGTH;
    this.grid = grid;
    grid.checkedLetters = this.mover.letters | this.other.letters;
    grid.changedLanes = 1 << laneOfTurn(turn);
    for (let places = plays.places(play), laid = 0; places !== 0; places &= places - 1) {
      const tile = plays.laidTile(play, laid++);
      grid.lay(laneStart + lowestBit(places), tile % AS_BLANK, tile >= AS_BLANK);
    }
    grid.checkEnds(laneStart + lowestBit(plays.places(play)));
    const changed = grid.changedLanes & this.lanes;
    this.hashLanes(changed);
    return changed;
  }

  private hashLanes(lanes: number): void {
    for (let rest = lanes; rest !== 0; rest &= rest - 1) this.hashLane(lowestBit(rest));
  }

  private hashBoard(salt: number): void {
    const { grid, keys } = this;
    let low = scramble(salt + storedChecksum(grid.graph));
    let high = scramble(low + grid.size);
    for (let cell = 0; cell < FIRST_DOWN_CELL; cell++) {
      const letter = grid.letters[cell];
      const premium = 8 * grid.letterMultiplier[cell] + grid.wordMultiplier[cell];
      const key = (cell << LAID_TILE_BITS) | (letter + (grid.points[cell] === 0 ? AS_BLANK : 0));
      low ^= letter === NO_LETTER ? scramble(64 * cell + premium) : keys.low[key];
      high ^= letter === NO_LETTER ? scramble(-64 * cell - premium) : keys.high[key];
    }
    this.lowHash = low;
    this.highHash = high;
  }

  /** What lies beside a cell that no tile fits is left out, so that more lanes count as the same. */
  private hashLane(lane: number): void {
    const { letters, points, allowed, crossLength, crossPoints, letterMultiplier, wordMultiplier } = this.grid;
    const { size, checkedLetters } = this.grid;
    let low = size;
    let high = size;
    for (let cell = lane * LANE_LENGTH, end = cell + size; cell < end; cell++) {
      const fitting = allowed[cell] & checkedLetters;
      const details =
        fitting === 0
          ? (letters[cell] << 4) | points[cell]
          : (crossPoints[cell] << 10) | (crossLength[cell] << 6) | (letterMultiplier[cell] << 3) | wordMultiplier[cell];
      low = Math.imul(Math.imul(low ^ fitting, 0x85ebca6b) + details, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(Math.imul(high ^ details, 0xc2b2ae35) + fitting, 0x2545f491);
      high ^= high >>> 13;
    }
    // A single tile belongs to the word across where both are as long, so the direction counts.
    const direction = lane < LANE_COUNT / 2 ? 0 : 0x51ed270b;
    this.laneHashes[2 * lane] = low ^ direction;
    this.laneHashes[2 * lane + 1] = high;
  }
}
