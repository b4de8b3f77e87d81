import type { Lexicon } from '@/dict/lexicon';
import type { FinderQuery, FinderView, FoundWords } from '@/game/finder';
import { type Action, formatMove } from '@/game/move';
import { type Position, toPosition } from '@/game/position';
import { SAMPLE_BOARD } from '@/game/sample-board';
import { bagSize, MOST_BAG_FOR_EVERY_DRAW } from '@/game/unseen';
import type { AdviceQuery, Suggestion } from '@/protocol/advice';
import type { ShardAdvice } from './advice/merge-advice';
import { type EndSearches, SearchedPosition } from './advice/searched-position';
import { adviseShard } from './advice/shard-advice';
import { findStuckTiles } from './advice/stuck-tiles';
import type { Line, ListedTurns, TurnProbe } from './endgame/endgame-root';
import type { Finding, Slice } from './endgame/probes';
import { SmallSolver } from './endgame/small-solver';
import { SolverTables } from './endgame/solver-tables';
import { findWords } from './finder/find-words';
import { RackTrials, type Trial, type TrialTask } from './inference/try-racks';
import { LastReply } from './last-turns/last-reply';
import { rankLastTurns, type SolvedTurn } from './last-turns/rank-last-turns';
import { type Deal, MOST_BAG_TO_EMPTY, Playouts, type PlayoutTask } from './look-ahead/playouts';
import { SHARD_LETTERS } from './pool/shard-letters';
import type { DrawProbe } from './pre-endgame/draw-values';
import { listCandidates } from './pre-endgame/list-candidates';
import { luckOfDraw } from './review/luck-of-draw';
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
  private readonly solvers = new SolverTables();
  /** The instant ranking has small tables of its own, so that no long search changes its figures. */
  private readonly instantSolver = new SmallSolver();
  // These three are made when first needed, so that the first suggestions do not wait for their tables.
  private playouts?: Playouts;
  private trials?: RackTrials;
  private lastReply?: LastReply;
  private readonly endSearches: EndSearches = {
    negamax: () => this.instantSolver.use(),
    lastReply: () => (this.lastReply ??= new LastReply()),
  };

  advise(lexicon: Lexicon, query: AdviceQuery, firstLetters: number): ShardAdvice {
    this.freeTablesNotFor(bagSize(query.position));
    const searched = this.search(lexicon, query.position, firstLetters, query.filter?.everydayOnly);
    const advice = adviseShard(searched, query, firstLetters === SHARD_LETTERS[0]);
    // The first shard values the swap and the pass, so these two jobs go to the second.
    if (firstLetters !== SHARD_LETTERS[1]) return advice;
    return {
      ...advice,
      waitingProspect: searched.waitingProspect(),
      stuckTiles: findStuckTiles(this.buffers, lexicon, query.position),
    };
  }

  /** Unlike a real request, this frees no tables, since a long search may be using them. */
  warmUp(lexicon: Lexicon, rack: string, firstLetters: number): void {
    const position = toPosition({ board: SAMPLE_BOARD, rack });
    adviseShard(this.search(lexicon, position, firstLetters), { position, ranking: 'equity', limit: 10 }, true);
  }

  describe(lexicon: Lexicon, position: Position, actions: readonly Action[]): Suggestion[] {
    // With no first letters allowed, no time goes on listing other moves.
    const searched = this.search(lexicon, position, 0);
    return actions.map((action) => searched.suggest(action));
  }

  suggestNoPlay(lexicon: Lexicon, position: Position): Suggestion[] {
    return this.search(lexicon, position, 0).suggestNoPlay();
  }

  luckOfDraw(lexicon: Lexicon, position: Position, kept: string): number {
    return luckOfDraw(this.search(lexicon, position, 0).evaluator.kept, position, kept);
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

  tryRacks(lexicon: Lexicon, task: TrialTask): Trial[] {
    this.trials ??= new RackTrials(FITTED_WEIGHTS);
    return this.trials.run(lexicon, task);
  }

  listTurns(lexicon: Lexicon, slice: Slice): ListedTurns {
    return this.solvers.use().root.listTurns(lexicon, slice);
  }

  probeTurns(lexicon: Lexicon, slice: Slice, probes: readonly TurnProbe[]): Finding[] {
    return this.solvers.use().root.probe(lexicon, slice, probes);
  }

  describeTurns(lexicon: Lexicon, slice: Slice, turns: readonly number[]): Suggestion[] {
    return this.describe(lexicon, slice.position, this.solvers.use().root.actionsOf(lexicon, slice, turns));
  }

  lineAfter(lexicon: Lexicon, slice: Slice, turn: number, value: number, effort: number): Line {
    return this.solvers.use().root.lineAfter(lexicon, slice, turn, value, effort);
  }

  rankLastTurns(lexicon: Lexicon, position: Position): SolvedTurn[] {
    return rankLastTurns(this.search(lexicon, position), this.endSearches.lastReply());
  }

  listCandidates(lexicon: Lexicon, position: Position): Action[] {
    return listCandidates(this.search(lexicon, position));
  }

  probeDraws(lexicon: Lexicon, slice: Slice, probes: readonly DrawProbe[]): Finding[] {
    return this.solvers.use().draws.probe(lexicon, slice, probes);
  }

  private search(
    lexicon: Lexicon,
    position: Position,
    firstLetters?: number,
    everydayOnly?: boolean,
  ): SearchedPosition {
    const { buffers, evaluator, endSearches } = this;
    return new SearchedPosition(buffers, evaluator, endSearches, lexicon, position, firstLetters, everydayOnly);
  }

  /** The tables for the end of a game are large, so they are let go once the player has moved on. */
  private freeTablesNotFor(bag: number): void {
    if (bag > MOST_BAG_FOR_EVERY_DRAW) this.solvers.free();
    if (bag <= MOST_BAG_TO_EMPTY) return;
    this.instantSolver.free();
    this.playouts?.solver.free();
  }
}
