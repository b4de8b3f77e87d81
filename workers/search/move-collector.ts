import { RACK_SIZE } from '@/game/rules';
import { CELL_COUNT, FIRST_DOWN_CELL, placeOf } from './cells';
import { Grid, NO_LETTER } from './grid';
import { MoveList } from './move-list';
import { BLANK_TILE, Rack, SUBSET_COUNT } from './rack';
import { ALL_MOVES, type WantedMoves } from './wanted-moves';

const FULL_RACK = SUBSET_COUNT - 1;

// The letters that still need a blank are packed into one number, which is 0 for none. It has room for six.
const LETTER_BITS = 5;
const LETTER_MASK = (1 << LETTER_BITS) - 1;

const withLetter = (packed: number, letter: number): number => (packed << LETTER_BITS) | (letter + 1);

/** Takes out one copy of a letter, if there is any. */
function withoutLetter(packed: number, letter: number): number {
  for (let shift = 0, rest = packed; rest !== 0; shift += LETTER_BITS, rest >>= LETTER_BITS) {
    if ((rest & LETTER_MASK) === letter + 1) return packed ^ ((rest ^ (rest >> LETTER_BITS)) << shift);
  }
  return packed;
}

/** Scores the words that the generator lays, and lists a move for each choice of which tiles are blanks. */
export class MoveCollector {
  /** The new tiles of the word being tried. `addWord` adds the board's letters between them. */
  readonly letters = new Int32Array(CELL_COUNT);
  /** Only a value above this is listed. */
  floor = 0;
  /** The first listed move of the highest value, or -1. */
  best = -1;
  keptValues: Float64Array = ALL_MOVES.keptValues;
  private bestValue = 0;
  private margin = 0;
  private grid = new Grid();
  private rack = new Rack();
  private moves = new MoveList();
  // These fields describe the word being collected.
  private start = 0;
  private end = 0;
  private word = 0;
  private placed = 0;
  private readonly placedCells = new Int32Array(RACK_SIZE);
  /** The points that each placed tile would lose as a blank. */
  private readonly blankLosses = new Int32Array(RACK_SIZE);

  begin(grid: Grid, rack: Rack, moves: MoveList, { keptValues, margin, floor }: WantedMoves): void {
    this.grid = grid;
    this.rack = rack;
    this.moves = moves;
    this.keptValues = keptValues;
    this.margin = margin;
    this.bestValue = Number.NEGATIVE_INFINITY;
    this.floor = floor ?? Number.NEGATIVE_INFINITY;
    this.best = -1;
    moves.clear();
  }

  /** Takes the word in `letters` from `start` up to `end`, spelt with real tiles where the rack has them. */
  collect(start: number, end: number, kept: number): void {
    const { grid, letters, rack } = this;
    const { tilePoints } = grid;
    let mainPoints = 0;
    let multiplier = 1;
    let score = kept === 0 && rack.all === FULL_RACK ? grid.rules.bingoBonus : 0;
    let crossLength = 0;
    for (let cell = start; cell < end; cell++) {
      if (grid.letters[cell] !== NO_LETTER) {
        mainPoints += grid.points[cell];
        continue;
      }
      const points = tilePoints[letters[cell]] * grid.letterMultiplier[cell];
      mainPoints += points;
      multiplier *= grid.wordMultiplier[cell];
      crossLength = grid.crossLength[cell];
      if (crossLength > 0) score += (grid.crossPoints[cell] + points) * grid.wordMultiplier[cell];
    }
    score += mainPoints * multiplier;
    if (score + this.keptValues[kept] <= this.floor) return;

    // A single tile is found in both directions. It belongs to its longer word, or else to the one across.
    const spent = rack.all ^ kept;
    if ((spent & (spent - 1)) === 0 && crossLength + (start < FIRST_DOWN_CELL ? 1 : 2) > end - start) return;
    this.start = start;
    this.end = end;
    this.word = -1;
    if (rack.slotsOf[BLANK_TILE] === 0) this.list(0, kept, score);
    else this.assignBlanks(multiplier, kept, score);
  }

  private list(blanks: number, kept: number, score: number): void {
    const value = score + this.keptValues[kept];
    if (value <= this.floor) return;
    const { moves, start, end } = this;
    if (value > this.bestValue) {
      this.best = moves.count;
      this.bestValue = value;
      this.floor = Math.max(this.floor, value - this.margin);
    }
    if (this.word < 0) this.word = this.addWord();
    moves.add(start, end, this.word, blanks, kept, score);
  }

  private addWord(): number {
    const { letters, start, end } = this;
    const onBoard = this.grid.letters;
    for (let cell = start; cell < end; cell++) if (onBoard[cell] !== NO_LETTER) letters[cell] = onBoard[cell];
    return this.moves.addWord(letters, start, end);
  }

  /** A blank must stand for each letter that the rack is short of, and a spare blank may stand for any other. */
  private assignBlanks(multiplier: number, kept: number, realScore: number): void {
    const { grid, letters, rack, placedCells, blankLosses } = this;
    let placed = 0;
    let held = rack.all;
    let short = 0;
    for (let cell = this.start; cell < this.end; cell++) {
      if (grid.letters[cell] !== NO_LETTER) continue;
      const letter = letters[cell];
      const slots = held & rack.slotsOf[letter];
      if (slots !== 0) held ^= slots & -slots;
      else short = withLetter(short, letter);
      const crossMultiplier = grid.crossLength[cell] > 0 ? grid.wordMultiplier[cell] : 0;
      blankLosses[placed] = grid.tilePoints[letter] * grid.letterMultiplier[cell] * (multiplier + crossMultiplier);
      placedCells[placed++] = cell;
    }
    this.placed = placed;
    this.chooseBlanks(0, 0, short, kept, realScore);
  }

  /** Tries each placed tile from `from` on as the next blank. `short` holds the letters that still need one. */
  private chooseBlanks(from: number, blanks: number, short: number, kept: number, score: number): void {
    if (short === 0) this.list(blanks, kept, score);
    const { slotsOf } = this.rack;
    const spare = kept & slotsOf[BLANK_TILE];
    if (short === 0 && spare === 0) return;
    for (let index = from; index < this.placed; index++) {
      const cell = this.placedCells[index];
      const letter = this.letters[cell];
      const stillShort = withoutLetter(short, letter);
      if (stillShort === short && spare === 0) continue;
      const withThis = blanks | (1 << placeOf(cell));
      const lowered = score - this.blankLosses[index];
      if (stillShort !== short) this.chooseBlanks(index + 1, withThis, stillShort, kept, lowered);
      else {
        const regained = 1 << (31 - Math.clz32(slotsOf[letter] & ~kept));
        this.chooseBlanks(index + 1, withThis, short, (kept ^ (spare & -spare)) | regained, lowered);
      }
    }
  }
}
