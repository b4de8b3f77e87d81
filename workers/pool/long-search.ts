import type { Remote } from 'comlink';
import type { Lexicon } from '@/dict/lexicon';
import type { Position } from '@/game/position';
import { areUnseenTilesCertain } from '@/game/unseen';
import type { AnalysisQuery } from '@/protocol/advice';
import type { Slice } from '../endgame/probes';
import type { AnalysisClock } from '../look-ahead/analysis-clock';
import type { Shard } from '../shard';
import type { ShardSupervisor } from './shard-supervisor';

let searchesBegun = 0;

/** One search for the end of a game, which several workers share in slices. */
export class LongSearch {
  readonly position: Position;
  /** Whether a proof may be called one. */
  readonly isCertain: boolean;
  /** The player's lead, where the scores are known. */
  readonly lead: number | undefined;
  readonly scorelessTurns: number;
  private readonly searchId = ++searchesBegun;

  constructor(
    private readonly supervisors: readonly ShardSupervisor[],
    readonly lexicon: Lexicon,
    { position, uncertain, scorelessTurns = 0 }: AnalysisQuery,
    readonly clock: AnalysisClock,
  ) {
    this.position = position;
    this.isCertain = areUnseenTilesCertain(position, uncertain);
    this.lead = position.scores && position.scores[0] - position.scores[1];
    this.scorelessTurns = scorelessTurns;
  }

  /** Has a worker run one slice, once those of other long searches that came first have run. */
  ask<Answer>(worker: number, request: (shard: Remote<Shard>, slice: Slice) => Promise<Answer>): Promise<Answer> {
    const { position, scorelessTurns, searchId } = this;
    const supervisor = this.supervisors[worker];
    return supervisor.inTurn(() => {
      if (this.clock.isCancelled) throw new Error('The search was stopped.');
      return supervisor.ask((shard) => request(shard, { position, scorelessTurns, searchId, ms: this.clock.sliceMs }));
    });
  }

  /**
   * Keeps every worker busy until `isFinished`. `start` gives a worker its next slice, or undefined where there is none
   * for it until another's comes back.
   */
  async share(start: (worker: number) => Promise<void> | undefined, isFinished: () => boolean): Promise<void> {
    const running = new Map<number, Promise<void>>();
    for (;;) {
      for (const worker of this.supervisors.keys()) {
        const slice = running.has(worker) || isFinished() ? undefined : start(worker);
        if (!slice) continue;
        const finished = slice.then(() => void running.delete(worker));
        running.set(worker, finished);
      }
      if (running.size === 0) return;
      await Promise.race(running.values());
    }
  }
}
