import { type Direction, letterAt, type PlacedTile, type Square, step } from '@/game/board';
import { formatMove, type Move } from '@/game/move';
import type { Position } from '@/game/position';
import { ALPHABET, BLANK, EMPTY } from '@/game/rules';
import { scorePlay } from '@/game/scorer';

type SolverPosition = Pick<Position, 'rules' | 'board' | 'premiums' | 'rack'>;

/** The slow, obvious solver: the tests' oracle and the benchmark's baseline. It shares no code with the real search. */
export class PlainSolver {
  private readonly words: Set<string>;
  private readonly starts = new Set<string>();

  constructor(words: readonly string[]) {
    this.words = new Set(words);
    for (const word of words)
      for (let length = 1; length <= word.length; length++) this.starts.add(word.slice(0, length));
  }

  /** From every square, in both directions, lays every order of the rack that spells the start of a word. */
  solve(position: SolverPosition): Move[] {
    const { board } = position;
    const found = new Map<string, Move>();
    const lay = (at: Square, direction: Direction, word: string, tiles: PlacedTile[], rack: string): void => {
      if (word !== '' && !this.starts.has(word)) return;
      const next = step(at, direction, 1);
      if (letterAt(board, at) !== EMPTY) {
        lay(next, direction, word + letterAt(board, at).toUpperCase(), tiles, rack);
        return;
      }
      const move = this.words.has(word) ? this.legalMove(position, tiles) : undefined;
      if (move) found.set(formatMove(move), move);
      if (Math.max(at.row, at.col) >= board.length) return;
      for (const tile of new Set(rack)) {
        for (const letter of tile === BLANK ? ALPHABET.toLowerCase() : tile) {
          const longer = word + letter.toUpperCase();
          if (this.starts.has(longer))
            lay(next, direction, longer, [...tiles, { ...at, letter }], rack.replace(tile, ''));
        }
      }
    };
    for (const direction of ['across', 'down'] as const) {
      for (const row of board.keys()) {
        for (const col of board.keys()) {
          if (letterAt(board, step({ row, col }, direction, -1)) === EMPTY)
            lay({ row, col }, direction, '', [], position.rack);
        }
      }
    }
    return [...found.values()];
  }

  private legalMove(position: SolverPosition, tiles: PlacedTile[]): Move | undefined {
    const { board } = position;
    const middle = board.length >> 1;
    const joins = ({ row, col }: Square): boolean =>
      (row === middle && col === middle) ||
      [-1, 1].some(
        (by) => letterAt(board, { row: row + by, col }) !== EMPTY || letterAt(board, { row, col: col + by }) !== EMPTY,
      );
    if (!tiles.some(joins)) return;
    const { words, score } = scorePlay(position, tiles);
    if (words.every(({ word }) => this.words.has(word))) return { tiles, score };
  }
}
