import type { Lexicon } from '@/dict/lexicon';
import type { FinderQuery, FinderView, FoundWords } from '@/game/finder';
import { formatMove } from '@/game/move';
import type { Position } from '@/game/position';
import type { AdviceQuery } from '@/protocol/advice';
import { Adviser } from './advice/adviser';
import type { ShardAdvice } from './advice/merge-advice';
import { adviseShard } from './advice/shard-advice';
import { Negamax } from './endgame/negamax';
import { advanceEndgame, type EndgameReport, type EndgameTask } from './endgame/solver';
import { findWords } from './finder/find-words';
import { type Deal, Playouts, type PlayoutTask } from './look-ahead/playouts';
import { SHARD_LETTERS } from './pool/shard-letters';
import { unpackMove } from './search/packing';
import { Workbench } from './search/workbench';
import { Appraiser } from './strategy/appraiser';
import { FITTED_WEIGHTS } from './strategy/weights';

/** What a worker does. Each request brings all that it needs, so a restarted worker can take over at any time. */
export class Shard {
  private readonly bench = new Workbench();
  private readonly appraiser = new Appraiser(FITTED_WEIGHTS);
  // Made when first needed: the first suggestions should not wait for them, and the endgame's table is large.
  private playouts?: Playouts;
  private negamax?: Negamax;

  advise(lexicon: Lexicon, query: AdviceQuery, firstLetters: number): ShardAdvice {
    const adviser = new Adviser(this.bench, this.appraiser, lexicon, query.position, firstLetters);
    return adviseShard(adviser, query, firstLetters === SHARD_LETTERS[0]);
  }

  findWords(lexicon: Lexicon, query: FinderQuery, view: FinderView, firstLetters: number): FoundWords {
    return findWords(lexicon, query, view, firstLetters);
  }

  allMoves(lexicon: Lexicon, position: Position, firstLetters: number): string[] {
    const { grid, moves } = this.bench;
    this.bench.listMoves(lexicon, position, firstLetters);
    return Array.from({ length: moves.count }, (_, move) => formatMove(unpackMove(grid, moves, move)));
  }

  playOut(lexicon: Lexicon, task: PlayoutTask): Deal[] {
    this.playouts ??= new Playouts(FITTED_WEIGHTS);
    return this.playouts.run(lexicon, task);
  }

  advanceEndgame(lexicon: Lexicon, position: Position, task: EndgameTask): EndgameReport {
    this.negamax ??= new Negamax();
    return advanceEndgame(this.negamax, new Adviser(this.bench, this.appraiser, lexicon, position), task);
  }
}
