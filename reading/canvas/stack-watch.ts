import { sameSquare } from '@/game/board';
import type { Problem } from '@/game/problem';
import type { Reading } from '@/game/reading';
import { rectOfSquare } from '@/game/square-rect';
import type { PictureResult } from '@/protocol/picture';
import { mapRect } from '@/utils/rect';
import { definedFacts, withoutFacts } from '../numbers/game-facts';
import { followRect } from '../page/visibility';
import type { ReaderResult, ReaderTools } from '../reader';
import { type RequestState, retrying } from '../retrying';
import { CanvasSampler, type Sample, type StackCopy } from './canvas-sampler';
import { type CanvasStack, pixelRect } from './canvas-stack';
import { type Change, Motion, UNIT_SQUARE } from './motion';
import { PACE_MS, SampleScheduler } from './sample-scheduler';
import { createCanvasSender } from './send-canvas';

const LONGEST_SETTLE_MS = 900;
const REST_AFTER_MS = 3000;
/** A canvas is blank while its game loads, too. */
const BLANK_GRACE_MS = 1000;
const BLANK_BLINK_MS = 400;
/** An endless animation can hide a real change, so it is read again, ever less often while it reads the same. */
const RECHECK_MS = { first: 500, longest: 4000 };

function unreadable(sample: 'blank' | 'tainted'): Problem {
  const cause = sample === 'blank' ? 'gives no pixels, as with WebGL' : 'is closed to reading by the browser';
  const message = `The game's canvas ${cause}. Click the Words with Hints toolbar icon to read it from the screen.`;
  return { code: 'unreadable-canvas', message };
}

const tilesKeyOf = (result: ReaderResult): string =>
  result.state === 'read'
    ? JSON.stringify([result.reading.board, result.reading.rack, result.reading.pending])
    : result.state;

function withFactsOf({ scores, tilesLeft }: Reading, reading: Reading): Reading {
  return { ...withoutFacts(reading), ...definedFacts({ scores, tilesLeft }) };
}

interface Job {
  readonly copy: StackCopy;
  readonly answer: () => RequestState<PictureResult>;
  readonly isOnlyTinted: Change['isOnlyTinted'];
  /** A tile may have come or gone since the copy was made. */
  isOutdated: boolean;
}

/** Keeps the earlier reading where the new one differs only by doubts about squares that a hover effect has tinted. */
function withoutHoverDoubts(
  earlier: ReaderResult,
  { reading, boardRect }: PictureResult & { ok: true },
  job: Job,
): Reading {
  if (earlier.state !== 'read' || tilesKeyOf(earlier) !== tilesKeyOf({ ...earlier, reading })) return reading;
  const doubts = reading.unsure.filter((square) => !earlier.reading.unsure.some((other) => sameSquare(other, square)));
  const squares = mapRect(boardRect, job.copy.bounds, UNIT_SQUARE);
  const areTints = doubts.every((square) => job.isOnlyTinted(rectOfSquare(squares, reading.board.length, square)));
  return doubts.length > 0 && areTints ? withFactsOf(reading, earlier.reading) : reading;
}

/**
 * Follows one stack of canvases by taking small samples of it. When the samples differ from the one that was last read,
 * it sends a full copy to the picture reader, and again once they have settled. That request is the `job`. From the
 * first difference until the job's answer is accepted, the result is `changing`. An answer is dropped if the canvas
 * changed much in the meantime, since it shows a board that is gone.
 */
export class StackWatch {
  private readonly sampler: CanvasSampler;
  private readonly scheduler: SampleScheduler;
  private readonly read: ReturnType<typeof createCanvasSender>;
  private readonly motion = new Motion();
  private result: ReaderResult = { state: 'searching' };
  private job: Job | null = null;
  private change: { readonly since: number; outdated: boolean } | null = null;
  private isAsCopied = false;
  private blankSince: number | null = null;
  private recheckMs = RECHECK_MS.first;
  private copiedAt = 0;

  constructor(
    private readonly stack: CanvasStack,
    private readonly tools: ReaderTools,
  ) {
    this.sampler = new CanvasSampler(stack, tools.sourceOf);
    this.read = createCanvasSender(tools);
    this.scheduler = new SampleScheduler(this.sampler, tools, (sample, now) =>
      typeof sample === 'string' ? this.onNoPixels(sample, now) : this.onPixels(this.motion.observe(sample, now), now),
    );
  }

  poll(): ReaderResult {
    const { job } = this;
    const answer = job?.answer();
    // An answer counts only once the canvas has had the time to show that it is still.
    const wait = this.copiedAt + PACE_MS.settling - performance.now();
    if (job && wait > 0) this.tools.pollAgainIn(wait);
    else if (job && answer?.state === 'ready') {
      // Sampling drops the job if the canvas has changed since, and may start another, to which this is no answer.
      this.scheduler.take();
      if (this.job === job) this.accept(answer.value, job);
    } else {
      this.scheduler.takeIfDue();
    }
    if (answer?.state === 'failed') return answer;
    return this.change && this.result.state === 'read'
      ? { state: 'changing', outdated: this.change.outdated }
      : this.result;
  }

  /** Says whether the canvas is at this moment exactly as it was read. If not, it is copied and read again. */
  confirm(): boolean {
    this.isAsCopied = false;
    this.scheduler.take();
    if (this.isAsCopied && !this.job && !this.change && this.sampler.lagMs() === 0) return true;
    this.job = null;
    this.change ??= { since: performance.now(), outdated: false };
    this.scheduler.take();
    return false;
  }

  private onNoPixels(sample: Extract<Sample, string>, now: number): number {
    this.blankSince ??= now;
    this.job = null;
    // A stream needs a moment to give its first frame, and the last reading stands meanwhile.
    this.change = {
      since: now,
      outdated: this.change?.outdated || sample === 'tainted' || now - this.blankSince > BLANK_BLINK_MS,
    };
    if (sample === 'blank' && now - this.blankSince < BLANK_GRACE_MS) return PACE_MS.active;
    this.result = { state: 'failed', problem: unreadable(sample) };
    return PACE_MS.slowest;
  }

  private onPixels({ isMoving, hasEndlessAnimation, amount, isOnlyTinted, isIdentical }: Change, now: number): number {
    if (amount !== 'none' || this.blankSince !== null) {
      this.change ??= { since: now, outdated: false };
      this.change.outdated ||= amount === 'large';
      if (amount === 'large') this.job = null;
      if (amount === 'slight' && this.job) this.job.isOutdated = true;
    }
    this.blankSince = null;
    this.isAsCopied = isIdentical;
    if (this.job) return PACE_MS.active;
    const age = now - (this.change?.since ?? now);
    // Most changes are drawn in one go, so the first sample of one is read at once. An animation only wastes that copy.
    const settleMs = isMoving && age > 0 ? LONGEST_SETTLE_MS : this.sampler.lagMs();
    if (this.change && age < settleMs) return PACE_MS.settling;
    if (this.change || (hasEndlessAnimation && now - this.copiedAt > this.recheckMs)) {
      const copy = this.sampler.copy();
      this.motion.setBaseline();
      this.copiedAt = now;
      const answer = retrying(() => this.read(copy.context), this.tools);
      this.job = { copy, answer, isOnlyTinted, isOutdated: false };
      answer();
    }
    return now - this.copiedAt > REST_AFTER_MS ? PACE_MS.resting : PACE_MS.active;
  }

  private accept(picture: PictureResult, job: Job): void {
    const { layout, bounds } = job.copy;
    const before = tilesKeyOf(this.result);
    if (picture.ok) {
      const squares = mapRect(picture.boardRect, bounds, layout.area);
      const { main } = this.stack;
      const boardRect = followRect(squares, main, layout.mainRect, () => pixelRect(main));
      const reading = withoutHoverDoubts(this.result, picture, job);
      this.result = { state: 'read', reading, boardRect };
      this.motion.setHeaderHeight(picture.boardRect.y / bounds.height);
    } else {
      this.result = { state: 'failed', problem: picture.problem };
    }
    const isSame = tilesKeyOf(this.result) === before;
    this.recheckMs = isSame ? Math.min(RECHECK_MS.longest, this.recheckMs * 2) : RECHECK_MS.first;
    this.job = null;
    // The same reading twice in a row is accepted, or a canvas that never rests would never be read.
    if (!job.isOutdated || isSame) this.change = null;
    else this.scheduler.take();
  }
}
