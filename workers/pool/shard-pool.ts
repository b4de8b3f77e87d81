import type { Remote } from 'comlink';
import type { Shard } from '../shard';
import { SHARD_LETTERS } from './shard-letters';
import { type ShardHandle, ShardSupervisor } from './shard-supervisor';

export interface PoolOptions {
  readonly coreCount?: number;
  /** The browser compiles the search anew for each worker, so one alone gives the first answer sooner than four. */
  readonly startsWithOne?: boolean;
}

const spreadOverShards = (workers: readonly ShardSupervisor[]): ShardSupervisor[] =>
  SHARD_LETTERS.map((_, shard) => workers[shard % workers.length]);

/** Starts the workers, and says which do what. Any of them gives the same answer to a request. */
export class ShardPool {
  private readonly workers: ShardSupervisor[];
  private readonly coreCount: number;
  private isClosed = false;

  constructor(
    private readonly spawn: () => ShardHandle,
    { coreCount = SHARD_LETTERS.length, startsWithOne = false }: PoolOptions,
  ) {
    this.coreCount = Math.max(1, coreCount);
    this.workers = [new ShardSupervisor(spawn)];
    if (!startsWithOne) this.startAll();
  }

  get areAllStarted(): boolean {
    return this.workers.length === SHARD_LETTERS.length;
  }

  startAll(): void {
    while (!this.isClosed && !this.areAllStarted) this.workers.push(new ShardSupervisor(this.spawn));
  }

  /** A worker for each shard: its own, or the first one until the others are started. */
  forShards(): ShardSupervisor[] {
    return spreadOverShards(this.workers);
  }

  /** Two workers that shared a core would take twice the memory for no more speed. */
  forLongWork(): ShardSupervisor[] {
    this.startAll();
    return this.workers.slice(0, this.coreCount);
  }

  /** A worker for each shard, from those that hold the solver's tables in any case. */
  forShardsWithSolver(): ShardSupervisor[] {
    return spreadOverShards(this.workers.slice(0, this.coreCount));
  }

  reset(): void {
    if (!this.isClosed) for (const worker of this.workers) worker.reset();
  }

  close(): void {
    this.isClosed = true;
    for (const worker of this.workers) worker.stop(new Error('The search was closed.'));
  }
}

/** Asks every shard for its own part, which is the words that start with `firstLetters`. */
export function askShards<Part>(
  supervisors: readonly ShardSupervisor[],
  request: (shard: Remote<Shard>, firstLetters: number) => Promise<Part>,
): Promise<Part[]> {
  return Promise.all(
    supervisors.map((supervisor, index) => supervisor.ask((shard) => request(shard, SHARD_LETTERS[index]))),
  );
}
