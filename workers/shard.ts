import type { Lexicon } from '@/dict/lexicon';
import type { FinderQuery, FinderView, FoundWords } from '@/game/finder';
import { type Action, formatMove } from '@/game/move';
import type { Position } from '@/game/position';
import type { AdviceQuery } from '@/protocol/advice';
import type { ShardAdvice } from './advice/merge-advice';
import { SearchedPosition } from './advice/searched-position';
import { adviseShard } from './advice/shard-advice';
import {
  type ActionReport,
  advanceAction,
  advanceEndgame,
  type EndgameReport,
  type EndgameTask,
} from './endgame/advance-endgame';
import { Negamax } from './endgame/negamax';
import type { RootTurns } from './endgame/root-turns';
import { findWords } from './finder/find-words';
import { type Deal, Playouts, type PlayoutTask } from './look-ahead/playouts';
import { SHARD_LETTERS } from './pool/shard-letters';
import { unpackMove } from './search/packing';
import { SearchBuffers } from './search/search-buffers';
import { Evaluator } from './strategy/evaluator';
import { FITTED_WEIGHTS } from './strategy/weights';

/**
 * The requests that a worker answers. Each brings all that it needs, so a restarted worker can take over at any time.
 */
export class Shard {
  private readonly buffers = new SearchBuffers();
  private readonly evaluator = new Evaluator(FITTED_WEIGHTS);
  // These are made when first needed, so that the first suggestions do not wait for the large transposition table.
  private playouts?: Playouts;
  private negamax?: Negamax;

  advise(lexicon: Lexicon, query: AdviceQuery, firstLetters: number): ShardAdvice {
    const searched = new SearchedPosition(this.buffers, this.evaluator, lexicon, query.position, firstLetters);
    return adviseShard(searched, query, firstLetters === SHARD_LETTERS[0]);
  }

  equityOf(lexicon: Lexicon, position: Position, action: Action): number {
    // With no first letters allowed, no time goes on listing other moves.
    return new SearchedPosition(this.buffers, this.evaluator, lexicon, position, 0).equityOf(action);
  }

  findWords(lexicon: Lexicon, query: FinderQuery, view: FinderView, firstLetters: number): FoundWords {
    return findWords(lexicon, query, view, firstLetters);
  }

  allMoves(lexicon: Lexicon, position: Position, firstLetters: number): string[] {
    const { grid, moves } = this.buffers;
    this.buffers.listMoves(lexicon, position, firstLetters);
    return Array.from({ length: moves.count }, (_, move) => formatMove(unpackMove(grid, moves, move)));
  }

  playOut(lexicon: Lexicon, task: PlayoutTask): Deal[] {
    this.playouts ??= new Playouts(FITTED_WEIGHTS);
    return this.playouts.run(lexicon, task);
  }

  advanceEndgame(lexicon: Lexicon, position: Position, task: EndgameTask): EndgameReport {
    this.negamax ??= new Negamax();
    return advanceEndgame(this.negamax, new SearchedPosition(this.buffers, this.evaluator, lexicon, position), task);
  }

  advanceAction(lexicon: Lexicon, position: Position, action: Action, task: EndgameTask<RootTurns>): ActionReport {
    this.negamax ??= new Negamax();
    return advanceAction(this.negamax, lexicon, position, action, task);
  }
}
