import { type Endpoint, type Remote, wrap } from 'comlink';
import type { Shard } from '../shard';
import { sendingLexiconOnce } from './send-lexicon-once';

export interface ShardHandle {
  readonly endpoint: Endpoint;
  terminate(): void;
  onError(listener: (error: unknown) => void): void;
}

export type ShardRequest<Answer> = (shard: Remote<Shard>) => Promise<Answer>;

export const MAX_ATTEMPTS = 4;
const FIRST_BACK_OFF_MS = 100;
const WATCHDOG_TICK_MS = 250;
/**
 * Silence is counted in ticks, not by the clock: on a loaded or sleeping machine the ticks slow down with the worker.
 */
const WATCHDOG_TICKS = 20;

interface Job {
  readonly request: ShardRequest<unknown>;
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: Error) => void;
}

function describe(error: unknown): string {
  const message = (error as { message?: unknown } | null)?.message ?? error;
  return typeof message === 'string' && message !== '' ? message.replace(/\.$/, '') : 'it could not start';
}

/** Keeps one shard's worker alive: it restarts one that throws, hangs or never starts, and asks it again. */
export class ShardSupervisor {
  private readonly jobs = new Set<Job>();
  private worker?: { readonly handle: ShardHandle; readonly shard: Remote<Shard> };
  private failures = 0;
  private silentTicks = 0;
  private watchdog?: ReturnType<typeof setInterval>;
  private backOff?: ReturnType<typeof setTimeout>;
  private stopped?: Error;
  private lastSlice: Promise<unknown> = Promise.resolve();

  constructor(private readonly spawn: () => ShardHandle) {
    this.start();
  }

  ask<Answer>(request: ShardRequest<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.stopped) return reject(this.stopped);
      const job = { request, resolve, reject } as Job;
      this.jobs.add(job);
      this.send(job);
    });
  }

  /** Runs slices of long work one at a time, so that an instant request never waits behind more than one. */
  inTurn<Result>(slice: () => Promise<Result>): Promise<Result> {
    const done = this.lastSlice.then(slice);
    // The caller hears of a failure; the next slice only has to wait for it.
    this.lastSlice = done.catch(() => {});
    return done;
  }

  /** Allows a new set of attempts after repeated failures have stopped the worker. */
  reset(): void {
    this.failures = 0;
    if (!this.stopped) return;
    this.stopped = undefined;
    this.start();
  }

  stop(reason: Error): void {
    this.stopped = reason;
    this.dropWorker();
    for (const job of this.jobs) job.reject(reason);
    this.jobs.clear();
  }

  private start(): void {
    try {
      const handle = this.spawn();
      const worker = { handle, shard: sendingLexiconOnce(wrap<Shard>(handle.endpoint)) };
      this.worker = worker;
      handle.onError((error) => this.worker === worker && this.fail(error));
    } catch (error) {
      this.fail(error);
    }
    for (const job of this.jobs) this.send(job);
  }

  // A message to a worker that is still loading waits in its port.
  private send(job: Job): void {
    const { worker } = this;
    if (!worker) return;
    this.watchdog ??= setInterval(() => this.tick(), WATCHDOG_TICK_MS);
    job.request(worker.shard).then(
      (answer) => {
        if (this.worker !== worker) return;
        this.failures = 0;
        this.silentTicks = 0;
        this.jobs.delete(job);
        if (this.jobs.size === 0) this.stopWatchdog();
        job.resolve(answer);
      },
      (error) => this.worker === worker && this.fail(error),
    );
  }

  /** Each attempt is given more time than the last, in case the worker was only slow. */
  private tick(): void {
    if (++this.silentTicks >= WATCHDOG_TICKS * (1 + this.failures / 2)) this.fail('it did not answer');
  }

  private fail(error: unknown): void {
    this.dropWorker();
    if (++this.failures < MAX_ATTEMPTS) {
      this.backOff = setTimeout(() => this.start(), FIRST_BACK_OFF_MS * 3 ** (this.failures - 1));
    } else {
      this.stop(
        new Error(`The search stopped after a worker failed ${MAX_ATTEMPTS} times in a row: ${describe(error)}.`),
      );
    }
  }

  private dropWorker(): void {
    const { worker } = this;
    this.worker = undefined;
    worker?.handle.terminate();
    clearTimeout(this.backOff);
    this.stopWatchdog();
  }

  private stopWatchdog(): void {
    clearInterval(this.watchdog);
    this.watchdog = undefined;
    this.silentTicks = 0;
  }
}
