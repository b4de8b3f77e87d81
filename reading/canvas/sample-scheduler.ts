import type { ReaderTools } from '../reader';
import type { CanvasSampler, Sample } from './canvas-sampler';

/** Waking up costs more than a sample does, so samples are taken less often while nothing happens. */
export const PACE_MS = { settling: 40, prompted: 100, active: 150, resting: 320, slowest: 400 } as const;
/** Where the browser tells of each drawing, samples are only a safeguard. */
const WATCHED_PACE_MS = 5000;
/** Idle samples are spaced to take about this share of a core. */
const IDLE_SHARE = 0.004;

/** Decides when to sample a stack. `onSample` runs in the sample's own task, and returns the pause until the next. */
export class SampleScheduler {
  private dueAt = 0;
  private lastAt = 0;
  private cost = 0;
  private pause = 0;
  private pageVersion = '';

  constructor(
    private readonly sampler: CanvasSampler,
    private readonly tools: ReaderTools,
    private readonly onSample: (sample: Sample, now: number) => number,
  ) {}

  takeIfDue(): void {
    // A change to the page, or a click, often comes with a change to the canvas.
    const pageVersion = this.tools.scanner.pageVersion();
    if (pageVersion !== this.pageVersion) this.dueAt = Math.min(this.dueAt, this.lastAt + PACE_MS.prompted);
    this.pageVersion = pageVersion;
    if (performance.now() >= this.dueAt) this.take();
    else this.tools.pollAgainIn(this.dueAt - performance.now());
  }

  take(): void {
    const now = performance.now();
    const sample = this.sampler.sample();
    // One sample that the system interrupted must not slow the next ones down.
    this.cost = Math.min(performance.now() - now, this.cost * 1.2 + 0.05);
    this.lastAt = now;
    const pace = this.onSample(sample, now);
    const isSettling = pace <= PACE_MS.settling;
    this.pause = isSettling ? pace : Math.min(PACE_MS.slowest, Math.max(pace, this.cost / IDLE_SHARE));
    const isWatched = this.sampler.watchNextDraw(() => this.onDraw());
    const mayRest = isWatched && pace === PACE_MS.resting;
    this.dueAt = performance.now() + (mayRest ? WATCHED_PACE_MS : this.pause);
    this.tools.pollAgainIn(this.dueAt - performance.now());
  }

  /** After a rest the sample comes at once. A canvas that is always drawn is sampled no more often than any other. */
  private onDraw(): void {
    this.dueAt = Math.min(this.dueAt, this.lastAt + this.pause);
    this.tools.pollAgainIn(Math.max(0, this.dueAt - performance.now()));
  }
}
