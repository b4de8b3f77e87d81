import type { Analysis } from '@/protocol/advice';

export interface AnalysisOptions {
  /** Aborting stops the workers, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (soFar: Analysis) => void;
}

/** A slice is short enough that nobody notices an instant request, or an abort, waiting behind it. */
const SLICE_MS = 12;
const REPORT_EVERY_MS = 100;

/** The clock of one look-ahead or endgame search. It hands out slices of the time, and reports progress. */
export class AnalysisClock {
  private readonly startedAt = performance.now();
  private reportedAt = this.startedAt;
  private hasEnded = false;

  constructor(
    private readonly ms: number,
    private readonly options: AnalysisOptions,
  ) {}

  get isOver(): boolean {
    return this.isCancelled || this.elapsed >= this.ms;
  }

  get isCancelled(): boolean {
    return this.hasEnded || this.options.signal?.aborted === true;
  }

  get sliceMs(): number {
    return Math.min(SLICE_MS, this.ms - this.elapsed);
  }

  /** Reports come at most every `REPORT_EVERY_MS`, unless `isUrgent` is set. */
  report(analysisSoFar: () => Omit<Analysis, 'progress'>, isUrgent = false): void {
    if (this.isOver || (!isUrgent && performance.now() - this.reportedAt < REPORT_EVERY_MS)) return;
    this.reportedAt = performance.now();
    this.options.onProgress?.({ ...analysisSoFar(), progress: Math.min(1, this.elapsed / this.ms) });
  }

  /** Settles as `work` does, or at once on an abort. Either way, no further slice starts. */
  run(work: () => Promise<Omit<Analysis, 'progress'>>): Promise<Analysis> {
    const { signal } = this.options;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const onAbort = (): void => reject(signal?.reason);
      signal?.addEventListener('abort', onAbort);
      work()
        .then((analysis) => resolve({ ...analysis, progress: 1 }), reject)
        .finally(() => {
          this.hasEnded = true;
          signal?.removeEventListener('abort', onAbort);
        });
    });
  }

  private get elapsed(): number {
    return performance.now() - this.startedAt;
  }
}
