import type { Lexicon } from '../dict/lexicon';
import type { AdviceQuery } from '../game/advice';
import type { FinderQuery, FinderView, FoundWords } from '../game/finder';
import { formatMove } from '../game/move';
import type { Position } from '../game/position';
import type { ShardAdvice } from './advice/merge-advice';
import { adviseShard } from './advice/shard-advice';
import { findWords } from './finder/find-words';
import { unpackMove } from './search/unpack-move';
import { Workbench } from './search/workbench';

/** What a worker does. Each request brings all that it needs, so a restarted worker can take over at any time. */
export class Shard {
  private readonly bench = new Workbench();

  advise(lexicon: Lexicon, query: AdviceQuery, firstLetters: number): ShardAdvice {
    return adviseShard(this.bench, lexicon, query, firstLetters);
  }

  findWords(lexicon: Lexicon, query: FinderQuery, view: FinderView, firstLetters: number): FoundWords {
    return findWords(lexicon, query, view, firstLetters);
  }

  allMoves(lexicon: Lexicon, position: Position, firstLetters: number): string[] {
    const { grid, moves } = this.bench;
    this.bench.listMoves(lexicon, position, firstLetters);
    return Array.from({ length: moves.count }, (_, move) => formatMove(unpackMove(grid, moves, move)));
  }
}
