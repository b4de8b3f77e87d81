import type { Lexicon } from '@/dict/lexicon';
import type { FinderQuery, FinderView, FoundWords } from '@/game/finder';
import type { Position } from '@/game/position';
import { bagSize, hasEnded, isInLastTurns, MOST_BAG_FOR_EVERY_DRAW } from '@/game/unseen';
import type { Advice, AdviceQuery, Analysis, AnalysisQuery } from '@/protocol/advice';
import type { ComparedTurn, CompareQuery } from '@/protocol/comparison';
import type { RateQuery, RateResult } from '@/protocol/rating';
import type { ReviewQuery, TurnReview } from '@/protocol/turn-review';
import { rememberLast } from '@/utils/memo';
import { Adviser } from './advice/adviser';
import { winningPass } from './advice/game-ending-turns';
import { ranksWithSolver } from './advice/quick-look';
import { compareTurns } from './compare/compare-turns';
import { MOST_RATED_MOVES } from './endgame/root-turns';
import { EndgameSolver } from './endgame/solve-endgame';
import { mergeFoundWords } from './finder/find-words';
import { solveLastTurns } from './last-turns/solve-last-turns';
import { AnalysisClock, type AnalysisOptions } from './look-ahead/analysis-clock';
import { candidateCount, playOutCandidates } from './look-ahead/look-ahead';
import { LongSearch } from './pool/long-search';
import { askShards, type PoolOptions, ShardPool } from './pool/shard-pool';
import type { ShardHandle } from './pool/shard-supervisor';
import { shareLexicon } from './pool/share-lexicon';
import { solvePreEndgame } from './pre-endgame/solve-pre-endgame';
import { rateAction } from './rating/rate-action';
import { reviewTurn } from './review/review-turn';

export type { ShardHandle };

export interface Engine {
  /** Later requests use these words. Requests that are under way keep the words that they began with. */
  setLexicon(lexicon: Lexicon): void;
  advise(query: AdviceQuery): Promise<Advice>;
  /**
   * Plays the best candidates forward, or searches to the end of the game where the bag is empty or nearly so. A game
   * that is over has no rated moves.
   */
  lookAhead(query: AnalysisQuery, options?: AnalysisOptions): Promise<Analysis>;
  /** Compares any well-placed play, any swap or the pass with the best turn. It rejects any other, with the cause. */
  rate(query: RateQuery): Promise<RateResult>;
  /** Values any turns on one scale, by playouts or by a search to the end, and can tell of the replies to each. */
  compare(query: CompareQuery): Promise<ComparedTurn[]>;
  /** Rates a turn, checks it by look-ahead if it was costly, and gives the facts that explain it. */
  review(query: ReviewQuery): Promise<TurnReview>;
  findWords(query: FinderQuery, view: FinderView): Promise<FoundWords>;
  /** Every legal move, in the notation of `formatMove`. */
  allMoves(position: Position): Promise<string[]>;
  /** Has each running worker search a sample position, so that the browser compiles its code. */
  warmUp(): Promise<void>;
  /** Starts the workers that `startsWithOne` has put off, unless a long search has done so, and warms all of them up. */
  startOtherWorkers(): Promise<void>;
  /** Starts again after repeated failures have stopped a worker. */
  reset(): void;
  close(): void;
}

/** The browser compiles a function fully only once it has run for a while. */
const WARM_UP_RACKS = ['AEGLOTV', 'DEIRSU?', 'BCIMNOY', 'AAEFPRS'];

/** Starts the shard workers. A request is answered by all that it needs or is rejected. */
export function createEngine(spawn: () => ShardHandle, options: PoolOptions = {}): Engine {
  const pool = new ShardPool(spawn, options);
  const shareOnce = rememberLast(shareLexicon);
  let shared: Lexicon | undefined;

  const loadedLexicon = (): Lexicon => {
    if (!shared) throw new Error('No dictionary is loaded.');
    return shared;
  };
  const adviserFor = (position: Position): Adviser =>
    new Adviser(ranksWithSolver(position) ? pool.forShardsWithSolver() : pool.forShards(), loadedLexicon());

  /** Each rack is a request of its own, so that a real one waits behind one at most. */
  async function warmUpWith(racks: readonly string[]): Promise<void> {
    const lexicon = loadedLexicon();
    for (const rack of racks)
      await askShards(pool.forShards(), (shard, letters) => shard.warmUp(lexicon, rack, letters));
  }

  return {
    setLexicon(lexicon) {
      shared = shareOnce(lexicon);
    },
    advise: async (query) => adviserFor(query.position).advise(query),
    lookAhead(query, options = {}) {
      const clock = new AnalysisClock(query.ms, options);
      return clock.run(async () => {
        const lexicon = loadedLexicon();
        const { position } = query;
        if (hasEnded(position)) return { method: 'endgame', ratedMoves: [] };
        // The searches to the end weigh the pass themselves, and may find a larger win.
        if (bagSize(position) <= MOST_BAG_FOR_EVERY_DRAW) {
          const search = new LongSearch(pool.forLongWork(), lexicon, query, clock);
          if (bagSize(position) > 0) return { method: 'pre-endgame', ratedMoves: await solvePreEndgame(search) };
          if (isInLastTurns(position)) return { method: 'endgame', ratedMoves: await solveLastTurns(search) };
          const solver = await EndgameSolver.begin(search);
          return { method: 'endgame', ratedMoves: await solver.solve(MOST_RATED_MOVES, () => clock.isOver) };
        }
        const pass = winningPass(query);
        if (pass)
          return { method: 'look-ahead', ratedMoves: [{ ...pass, value: pass.equity, winChance: 1, exact: false }] };
        const limit = candidateCount(position);
        const advice = await adviserFor(position).byShards({ position, ranking: 'equity', limit });
        return playOutCandidates(pool.forLongWork(), lexicon, query, advice, clock);
      });
    },
    rate: async (query) => rateAction(pool.forLongWork(), adviserFor(query.position), query),
    compare: async (query) => compareTurns(pool.forLongWork(), adviserFor(query.position), query),
    review: async (query) => reviewTurn(pool.forLongWork(), adviserFor(query.position), query),
    async findWords(query, view) {
      const lexicon = loadedLexicon();
      const parts = await askShards(pool.forShards(), (shard, letters) =>
        shard.findWords(lexicon, query, view, letters),
      );
      return mergeFoundWords(parts, view);
    },
    async allMoves(position) {
      const lexicon = loadedLexicon();
      return (await askShards(pool.forShards(), (shard, letters) => shard.allMoves(lexicon, position, letters))).flat();
    },
    warmUp: () => warmUpWith(WARM_UP_RACKS.slice(0, 1)),
    async startOtherWorkers() {
      if (pool.areAllStarted) return;
      pool.startAll();
      await warmUpWith(WARM_UP_RACKS);
    },
    reset: () => pool.reset(),
    close: () => pool.close(),
  };
}
