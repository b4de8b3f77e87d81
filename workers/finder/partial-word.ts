import { ALL_LETTERS, CODE_OF_A } from '@/dict/word-graph';
import type { FinderQuery } from '@/game/finder';
import { rulesOf } from '@/game/rule-sets';
import { ALPHABET, BLANK, EMPTY, MAX_WORD_LENGTH } from '@/game/rules';
import { tilePointsOf } from '../search/rack';

const OPEN = -1;
const OFF_THE_BOARD = -2;
const FROM_RACK = 0;
const FROM_BOARD = 1;
const FROM_BLANK = 2;
const SOURCE_SYMBOLS = 'rb?';

/** A word being spelled from one square of the line, and the tiles that are left for it. */
export class PartialWord {
  score = 0;
  /** Each square from the word's first one on holds a letter, `OPEN` or `OFF_THE_BOARD`. */
  private readonly squares = new Int8Array(MAX_WORD_LENGTH + 1);
  private readonly sources = new Uint8Array(MAX_WORD_LENGTH);
  private readonly counts = new Int8Array(ALPHABET.length);
  private readonly tilePoints: Int32Array;
  private rackLetters = 0;
  private blanks = 0;
  /** The length of the shortest word that uses a rack tile and, where the line has letters, one of those. */
  private readonly minLength: number;

  constructor({ rules, rack, line, edgeAtEnd }: FinderQuery, start: number) {
    this.tilePoints = tilePointsOf(rulesOf({ rules }));
    for (const tile of rack) {
      if (tile === BLANK) this.blanks++;
      else this.returnToRack(tile.charCodeAt(0) - CODE_OF_A);
    }
    for (let index = 0; index <= MAX_WORD_LENGTH; index++) {
      const square = line[start + index] ?? EMPTY;
      if (edgeAtEnd && start + index >= line.length) this.squares[index] = OFF_THE_BOARD;
      else this.squares[index] = square === EMPTY ? OPEN : square.charCodeAt(0) - CODE_OF_A;
    }
    const firstOpen = this.squares.indexOf(OPEN);
    const firstLetter = hasLetters(line) ? this.squares.findIndex((square) => square >= 0) : 0;
    this.minLength = firstOpen < 0 || firstLetter < 0 ? Number.POSITIVE_INFINITY : Math.max(firstOpen, firstLetter) + 1;
  }

  get canHoldWord(): boolean {
    return this.minLength <= MAX_WORD_LENGTH;
  }

  /** A mask of the letters that can stand at an index of the word. */
  lettersAt(index: number): number {
    const square = this.squares[index];
    if (square === OPEN) return this.blanks > 0 ? ALL_LETTERS : this.rackLetters;
    return square === OFF_THE_BOARD ? 0 : 1 << square;
  }

  canEndAt(length: number): boolean {
    return length >= this.minLength && this.squares[length] < 0;
  }

  /** With no premiums, a real tile is never worse than a blank, so it goes first. */
  lay(index: number, letter: number): void {
    if (this.squares[index] === letter) {
      this.sources[index] = FROM_BOARD;
    } else if (this.counts[letter] > 0) {
      this.sources[index] = FROM_RACK;
      if (--this.counts[letter] === 0) this.rackLetters &= ~(1 << letter);
    } else {
      this.sources[index] = FROM_BLANK;
      this.blanks--;
      return;
    }
    this.score += this.tilePoints[letter];
  }

  lift(index: number, letter: number): void {
    if (this.sources[index] === FROM_BLANK) {
      this.blanks++;
      return;
    }
    if (this.sources[index] === FROM_RACK) this.returnToRack(letter);
    this.score -= this.tilePoints[letter];
  }

  describeSources(length: number): string {
    let symbols = '';
    for (let index = 0; index < length; index++) symbols += SOURCE_SYMBOLS[this.sources[index]];
    return symbols;
  }

  private returnToRack(letter: number): void {
    this.counts[letter]++;
    this.rackLetters |= 1 << letter;
  }
}

const hasLetters = (line: string): boolean => /[A-Z]/.test(line);

/** Makes a partial word for each square where a word could start. */
export function partialWordsFor(query: FinderQuery): PartialWord[] {
  const { line, edgeAtStart } = query;
  const first = edgeAtStart ? 0 : -MAX_WORD_LENGTH;
  // Without letters, whatever fits somewhere fits at the first square.
  const last = hasLetters(line) ? line.length - 1 : first;
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
    .filter((start) => (line[start - 1] ?? EMPTY) === EMPTY)
    .map((start) => new PartialWord(query, start))
    .filter((partial) => partial.canHoldWord);
}
