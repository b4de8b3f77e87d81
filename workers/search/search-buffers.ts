import type { Lexicon } from '@/dict/lexicon';
import type { Position } from '@/game/position';
import { Generator } from './generator';
import { Grid } from './grid';
import { MoveList } from './move-list';
import { Rack, toTiles } from './rack';
import { ALL_MOVES } from './wanted-moves';

/** The buffers for searching one position, kept from one request to the next. */
export class SearchBuffers {
  readonly generator = new Generator();
  readonly grid = new Grid();
  readonly rack = new Rack();
  readonly moves = new MoveList();
  private readonly everydayGrid = new Grid();

  /** Fills `moves`, and returns the one of the highest value, or -1. */
  listMoves(lexicon: Lexicon, position: Position, firstLetters?: number, wanted = ALL_MOVES): number {
    this.load(lexicon, position);
    return this.generator.generate(this.grid, this.rack, this.moves, wanted, lexicon.suggested, firstLetters);
  }

  /**
   * Fills `moves` with those that form only everyday words. Their cross words are playable, but a main word need not be.
   * `grid` still allows every cross word, since the opponent may form any.
   */
  listEverydayMoves(lexicon: Lexicon, position: Position, firstLetters?: number): void {
    this.load(lexicon, position);
    const grid = this.everydayGrid.load(position, lexicon.everyday).narrowTo(this.grid);
    this.generator.generate(grid, this.rack, this.moves, ALL_MOVES, lexicon.everyday, firstLetters);
  }

  private load(lexicon: Lexicon, position: Position): void {
    this.grid.load(position, lexicon.playable);
    this.rack.set(
      this.grid.rules,
      toTiles(position.rack).sort((a, b) => a - b),
    );
  }
}
