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

  /** Fills `moves`, and returns the one of the highest value, or -1. */
  listMoves(lexicon: Lexicon, position: Position, firstLetters?: number, wanted = ALL_MOVES): number {
    this.grid.load(position, lexicon.playable);
    this.rack.set(toTiles(position.rack).sort((a, b) => a - b));
    return this.generator.generate(this.grid, this.rack, this.moves, wanted, lexicon.suggested, firstLetters);
  }
}
