import type { Analysis } from '@/protocol/advice';

export interface AnalysisOptions {
  /** Aborting stops the workers, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (soFar: Analysis) => void;
}

/** A slice is short enough that nobody notices an instant request, or an abort, waiting behind it. */
export const SLICE_MS = 12;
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

  /** From 0 to 1. */
  get shareUsed(): number {
    return this.isOver ? 1 : this.elapsed / this.ms;
  }

  /** Whether the caller should now send a report. They come at most every `REPORT_EVERY_MS`, unless `isUrgent`. */
  takeReport(isUrgent = false): boolean {
    const isDue = isUrgent || performance.now() - this.reportedAt >= REPORT_EVERY_MS;
    if (!isDue || this.isOver || !this.options.onProgress) return false;
    this.reportedAt = performance.now();
    return true;
  }

  sendReport(soFar: Omit<Analysis, 'progress'>): void {
    if (!this.isCancelled) this.options.onProgress?.({ ...soFar, progress: this.shareUsed });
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
