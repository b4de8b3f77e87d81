import { ALPHABET } from '@/game/rules';
import { withRoom } from '@/utils/with-room';

const START = 0;
const END = 1;
const WORD = 2;
const BLANKS = 3;
const KEPT = 4;
const SCORE = 5;
const FIELDS = 6;

/** Moves packed into flat arrays. A move is its index here. */
export class MoveList {
  count = 0;
  private fields: Int32Array = new Int32Array(64 * FIELDS);
  private letters: Int32Array = new Int32Array(256);
  private letterCount = 0;

  clear(): void {
    this.count = 0;
    this.letterCount = 0;
  }

  /** Stores a main word, for the moves that `add` then makes of it. */
  addWord(letters: Int32Array, start: number, end: number): number {
    const word = this.letterCount;
    this.letterCount += end - start;
    if (this.letterCount > this.letters.length) this.letters = withRoom(this.letters, this.letterCount);
    const stored = this.letters;
    for (let cell = start, at = word; cell < end; cell++) stored[at++] = letters[cell];
    return word;
  }

  add(start: number, end: number, word: number, blanks: number, kept: number, score: number): void {
    const at = this.count++ * FIELDS;
    if (at + FIELDS > this.fields.length) this.fields = withRoom(this.fields, at + FIELDS);
    const { fields } = this;
    fields[at + START] = start;
    fields[at + END] = end;
    fields[at + WORD] = word;
    fields[at + BLANKS] = blanks;
    fields[at + KEPT] = kept;
    fields[at + SCORE] = score;
  }

  /** The main word's first cell. */
  start(move: number): number {
    return this.fields[move * FIELDS + START];
  }

  /** The cell after the main word. */
  end(move: number): number {
    return this.fields[move * FIELDS + END];
  }

  /** The id is equal for moves that differ only in where blanks stand. Such moves are neighbours in the list. */
  wordId(move: number): number {
    return this.fields[move * FIELDS + WORD];
  }

  /** A mask of the places in the lane where this move lays a blank. */
  blanks(move: number): number {
    return this.fields[move * FIELDS + BLANKS];
  }

  /** The subset of the rack that is left. */
  kept(move: number): number {
    return this.fields[move * FIELDS + KEPT];
  }

  score(move: number): number {
    return this.fields[move * FIELDS + SCORE];
  }

  length(move: number): number {
    return this.end(move) - this.start(move);
  }

  letter(move: number, index: number): number {
    return this.letters[this.wordId(move) + index];
  }

  hasSameWord(move: number, other: number): boolean {
    const length = this.length(move);
    if (length !== this.length(other)) return false;
    for (let index = 0; index < length; index++)
      if (this.letter(move, index) !== this.letter(other, index)) return false;
    return true;
  }

  word(move: number): string {
    let word = '';
    for (let index = 0; index < this.length(move); index++) word += ALPHABET[this.letter(move, index)];
    return word;
  }
}
