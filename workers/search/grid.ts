import { ALL_LETTERS, type WordGraph } from '@/dict/word-graph';
import { rulesOf } from '@/game/rule-sets';
import { EMPTY, PREMIUMS, type Rules } from '@/game/rules';
import type { BoardWithPremiums } from '@/game/scorer';
import { ALL_LANES, CELL_COUNT, crossCellOf, LANE_COUNT, LANE_LENGTH, laneOf, lowestBit, placeOf } from './cells';
import { crossChecksOf, follow } from './cross-checks';
import type { MoveList } from './move-list';
import { tilePointsOf } from './rack';

export const NO_LETTER = -1;
const CODE_OF_SMALL_A = 97;
const CASE_BIT = 32;
const PLAIN = PREMIUMS[EMPTY];
const NO_WORDS: WordGraph = new Int32Array(0);
const SMALL_ARRAYS = 6;
const MASK_COUNT = CELL_COUNT + LANE_COUNT + 1;
const MASK_BYTES = MASK_COUNT * Int32Array.BYTES_PER_ELEMENT;

/** A board as the search needs it, with its cross-checks kept up to date as moves are played. */
export class Grid {
  // All the arrays share one small block, so that a grid is copied in one quick step.
  private readonly block = new Int8Array(MASK_BYTES + SMALL_ARRAYS * CELL_COUNT);
  /** The cross-check: a mask of the letters that a new tile on a cell may be. It is 0 off the board and on a tile. */
  readonly allowed = new Int32Array(this.block.buffer, 0, CELL_COUNT);
  /** For each lane, a mask of the places that hold a tile. */
  readonly filled = new Int32Array(this.block.buffer, this.allowed.byteLength, LANE_COUNT + 1);
  readonly letters = this.block.subarray(MASK_BYTES, MASK_BYTES + CELL_COUNT);
  /** The face value of a cell's tile. */
  readonly points = this.cellArray(1);
  /** The count and the face value of the tiles that a new tile would join across its lane. */
  readonly crossLength = this.cellArray(2);
  readonly crossPoints = this.cellArray(3);
  /** Both are 1 under a tile. */
  readonly letterMultiplier = this.cellArray(4);
  readonly wordMultiplier = this.cellArray(5);
  rules: Rules = rulesOf({});
  /** The face value of each kind of tile, by those rules. */
  tilePoints = tilePointsOf(this.rules);
  size = 0;
  isEmpty = true;
  /** A mask of the lanes in which the last move changed a cell. */
  changedLanes = 0;
  /** Cross-checks allow these letters at most. An endgame narrows them to those on the two racks. */
  checkedLetters = ALL_LETTERS;
  /** The graph that cross words must be in. */
  graph: WordGraph = NO_WORDS;
  private crossChecks = crossChecksOf(NO_WORDS);

  private cellArray(index: number): Uint8Array {
    return new Uint8Array(this.block.buffer, MASK_BYTES + index * CELL_COUNT, CELL_COUNT);
  }

  load(position: BoardWithPremiums, graph: WordGraph): this {
    const { board, premiums } = position;
    const size = board.length;
    this.rules = rulesOf(position);
    this.tilePoints = tilePointsOf(this.rules);
    this.size = size;
    this.graph = graph;
    this.crossChecks = crossChecksOf(graph);
    this.isEmpty = true;
    this.checkedLetters = ALL_LETTERS;
    this.block.fill(0);
    this.letters.fill(NO_LETTER);
    for (let row = 0; row < size; row++) {
      for (let col = 0, cell = (row + 1) * LANE_LENGTH; col < size; col++, cell++) {
        if (board[row][col] === EMPTY) this.clear(cell, premiums[row][col]);
        else {
          const code = board[row].charCodeAt(col);
          this.put(cell, (code | CASE_BIT) - CODE_OF_SMALL_A, code >= CODE_OF_SMALL_A);
        }
      }
    }
    for (let lane = 1; lane < LANE_COUNT; lane++) {
      const filled = this.filled[lane];
      for (let ends = ((filled << 1) | (filled >> 1)) & ~filled; ends !== 0; ends &= ends - 1) {
        this.checkGap(lane * LANE_LENGTH + lowestBit(ends));
      }
    }
    return this;
  }

  copy(other: Grid): this {
    this.block.set(other.block);
    this.rules = other.rules;
    this.tilePoints = other.tilePoints;
    this.size = other.size;
    this.isEmpty = other.isEmpty;
    this.graph = other.graph;
    this.crossChecks = other.crossChecks;
    this.checkedLetters = other.checkedLetters;
    return this;
  }

  /** Allows only the cross words that another grid of the same board allows too. */
  narrowTo(other: Grid): this {
    for (let cell = 0; cell < CELL_COUNT; cell++) this.allowed[cell] &= other.allowed[cell];
    return this;
  }

  play(moves: MoveList, move: number): this {
    const start = moves.start(move);
    const end = moves.end(move);
    const blanks = moves.blanks(move);
    this.changedLanes = this.isEmpty ? ALL_LANES : 1 << laneOf(start);
    for (let cell = start; cell < end; cell++) {
      if (this.letters[cell] !== NO_LETTER) continue;
      this.lay(cell, moves.letter(move, cell - start), ((blanks >> placeOf(cell)) & 1) === 1);
    }
    this.checkEnds(start);
    return this;
  }

  /** Lays one tile of a move. Once all are laid, `checkEnds` must be called for the main word. */
  lay(cell: number, letter: number, isBlank: boolean): void {
    this.put(cell, letter, isBlank);
    this.checkEnds(crossCellOf(cell));
    this.changedLanes |= 1 << laneOf(crossCellOf(cell));
  }

  /** The lane's empty places where a tile would touch a neighbouring lane's, or cover the centre of an empty board. */
  hooks(lane: number): number {
    const middle = this.size >> 1;
    if (this.isEmpty) return (lane & 15) === middle + 1 ? 1 << middle : 0;
    return (this.filled[lane - 1] | this.filled[lane + 1]) & ~this.filled[lane];
  }

  /** A mask of the lanes that have a tile or a hook. */
  lanesInPlay(): number {
    let lanes = 0;
    for (let lane = 1; lane < LANE_COUNT; lane++)
      if (this.hasLane(lane) && (this.hooks(lane) | this.filled[lane]) !== 0) lanes |= 1 << lane;
    return lanes;
  }

  /** Whether a lane lies on the board. */
  hasLane(lane: number): boolean {
    return (lane & 15) >= 1 && (lane & 15) <= this.size;
  }

  private clear(cell: number, premium: string): void {
    const crossCell = crossCellOf(cell);
    const { letter, word } = premium === EMPTY ? PLAIN : PREMIUMS[premium];
    this.allowed[cell] = this.allowed[crossCell] = ALL_LETTERS;
    this.letterMultiplier[cell] = this.letterMultiplier[crossCell] = letter;
    this.wordMultiplier[cell] = this.wordMultiplier[crossCell] = word;
  }

  private put(cell: number, letter: number, isBlank: boolean): void {
    const crossCell = crossCellOf(cell);
    this.isEmpty = false;
    this.letters[cell] = this.letters[crossCell] = letter;
    this.points[cell] = this.points[crossCell] = isBlank ? 0 : this.tilePoints[letter];
    this.allowed[cell] = this.allowed[crossCell] = 0;
    this.crossLength[cell] = this.crossLength[crossCell] = 0;
    this.crossPoints[cell] = this.crossPoints[crossCell] = 0;
    this.letterMultiplier[cell] = this.letterMultiplier[crossCell] = 1;
    this.wordMultiplier[cell] = this.wordMultiplier[crossCell] = 1;
    this.filled[laneOf(cell)] |= 1 << placeOf(cell);
    this.filled[laneOf(crossCell)] |= 1 << placeOf(crossCell);
  }

  /** Works out the cross-checks at both ends of a run of tiles. */
  checkEnds(cellOfRun: number): void {
    let before = cellOfRun;
    let after = cellOfRun;
    while (this.letters[before] !== NO_LETTER) before--;
    while (this.letters[after] !== NO_LETTER) after++;
    this.checkGap(before);
    this.checkGap(after);
  }

  /** Works out which letters make a word of the tiles on either side of an empty cell, for moves that cross there. */
  private checkGap(gap: number): void {
    if (placeOf(gap) >= this.size) return;
    const { letters, points } = this;
    let start = gap;
    let end = gap + 1;
    let total = 0;
    while (letters[start - 1] !== NO_LETTER) total += points[--start];
    while (letters[end] !== NO_LETTER) total += points[end++];

    const crossCell = crossCellOf(gap);
    this.changedLanes |= 1 << laneOf(crossCell);
    this.allowed[crossCell] = this.crossChecks.of(letters, start, gap, end) & this.checkedLetters;
    this.crossLength[crossCell] = end - start - 1;
    this.crossPoints[crossCell] = total;
  }

  /** Walks the graph along the tiles from `start` up to `end`. */
  follow(graph: WordGraph, from: number, start: number, end: number): number {
    return follow(graph, from, this.letters, start, end);
  }
}
