import { sameSquare } from '@/game/board';
import type { Problem } from '@/game/problem';
import type { Reading } from '@/game/reading';
import { rectOfSquare } from '@/game/square-rect';
import type { PictureResult } from '@/protocol/picture';
import { mapRect } from '@/utils/rect';
import { followRect } from '../page/visibility';
import type { Finding, ReaderTools } from '../reader';
import { type Answer, retrying } from '../retrying';
import { Camera, type Glance, type Photo } from './camera';
import { Glances, PACE_MS } from './glances';
import { type Change, Motion, UNIT_SQUARE } from './motion';
import type { Scene } from './scene';

const LONGEST_SETTLE_MS = 900;
const REST_AFTER_MS = 3000;
/** A canvas is blank while its game loads, too. */
const BLANK_GRACE_MS = 1000;
/** An endless animation can hide a real change, so it is read again, ever less often while it reads the same. */
const RECHECK_MS = { first: 500, longest: 4000 };

function unreadable(glance: 'blank' | 'tainted'): Problem {
  const cause = glance === 'blank' ? 'gives no pixels, as with WebGL' : 'is closed to reading by the browser';
  const message = `The game's canvas ${cause}. Click the Words with Hints toolbar icon to read it from the screen.`;
  return { code: 'unreadable-canvas', message };
}

const gistOf = (finding: Finding): string =>
  finding.state === 'read'
    ? JSON.stringify([finding.reading.board, finding.reading.rack, finding.reading.pending])
    : finding.state;

interface Job {
  readonly photo: Photo;
  readonly answer: () => Answer<PictureResult>;
  readonly isOnlyTinted: Change['isOnlyTinted'];
  /** A tile may have come or gone since the photo. */
  isOvertaken: boolean;
}

/** A hover effect can make a square doubtful that was read clearly a moment ago, and has only been tinted since. */
function clearer(earlier: Finding, { reading, boardRect }: PictureResult & { ok: true }, job: Job): Reading {
  if (earlier.state !== 'read' || gistOf(earlier) !== gistOf({ ...earlier, reading })) return reading;
  const doubts = reading.unsure.filter((square) => !earlier.reading.unsure.some((other) => sameSquare(other, square)));
  const squares = mapRect(boardRect, job.photo.bounds, UNIT_SQUARE);
  const areTints = doubts.every((square) => job.isOnlyTinted(rectOfSquare(squares, reading.board.length, square)));
  return doubts.length > 0 && areTints ? earlier.reading : reading;
}

/** Follows one scene: glances at it often, and has it read once a change has settled. */
export class SceneWatch {
  private readonly camera: Camera;
  private readonly glances: Glances;
  private readonly motion = new Motion();
  private finding: Finding = { state: 'searching' };
  private job: Job | null = null;
  private change: { readonly since: number; outdated: boolean } | null = null;
  private isAsPhotographed = false;
  private blankSince: number | null = null;
  private recheckMs = RECHECK_MS.first;
  private photographedAt = 0;

  constructor(
    private readonly scene: Scene,
    private readonly tools: ReaderTools,
  ) {
    this.camera = new Camera(scene);
    this.glances = new Glances(this.camera, tools, (glance, now) =>
      typeof glance === 'string' ? this.onNoPixels(glance, now) : this.onPixels(this.motion.observe(glance, now), now),
    );
  }

  look(): Finding {
    const { job } = this;
    const answer = job?.answer();
    if (job && answer?.state === 'ready') {
      // The glance drops the job if the canvas has moved on, and may start another, whose answer this is not.
      this.glances.take();
      if (this.job === job) this.accept(answer.value, job);
    } else {
      this.glances.takeIfDue();
    }
    if (answer?.state === 'failed') return answer;
    return this.change && this.finding.state === 'read'
      ? { state: 'changing', outdated: this.change.outdated }
      : this.finding;
  }

  /** Whether the canvas is at this moment exactly as it was read. If not, it is photographed afresh. */
  confirm(): boolean {
    this.isAsPhotographed = false;
    this.glances.take();
    if (this.isAsPhotographed && !this.job && !this.change) return true;
    this.job = null;
    this.change ??= { since: performance.now(), outdated: false };
    this.glances.take();
    return false;
  }

  private onNoPixels(glance: Extract<Glance, string>, now: number): number {
    this.blankSince ??= now;
    this.job = null;
    this.change = { since: now, outdated: true };
    if (glance === 'blank' && now - this.blankSince < BLANK_GRACE_MS) return PACE_MS.lively;
    this.finding = { state: 'failed', problem: unreadable(glance) };
    return PACE_MS.slowest;
  }

  private onPixels({ isMoving, hasEndlessAnimation, extent, isOnlyTinted, isIdentical }: Change, now: number): number {
    if (extent !== 'none' || this.blankSince !== null) {
      this.change ??= { since: now, outdated: false };
      this.change.outdated ||= extent === 'large';
      if (extent === 'large') this.job = null;
      if (extent === 'slight' && this.job) this.job.isOvertaken = true;
    }
    this.blankSince = null;
    this.isAsPhotographed = isIdentical;
    if (this.job) return PACE_MS.lively;
    if (this.change && isMoving && now - this.change.since < LONGEST_SETTLE_MS) return PACE_MS.settling;
    if (this.change || (hasEndlessAnimation && now - this.photographedAt > this.recheckMs)) {
      const photo = this.camera.photograph();
      this.motion.setBaseline();
      this.photographedAt = now;
      const answer = retrying(async () => this.tools.readPicture(await photo.dataUrl), this.tools);
      this.job = { photo, answer, isOnlyTinted, isOvertaken: false };
      answer();
    }
    return now - this.photographedAt > REST_AFTER_MS ? PACE_MS.resting : PACE_MS.lively;
  }

  private accept(result: PictureResult, job: Job): void {
    const { layout, bounds } = job.photo;
    const before = gistOf(this.finding);
    if (result.ok) {
      const squares = mapRect(result.boardRect, bounds, layout.frame);
      const boardRect = followRect(squares, this.scene.main, layout.mainRect);
      const reading = clearer(this.finding, result, job);
      this.finding = { state: 'read', reading, boardRect };
    } else {
      this.finding = { state: 'failed', problem: result.problem };
    }
    const isSame = gistOf(this.finding) === before;
    this.recheckMs = isSame ? Math.min(RECHECK_MS.longest, this.recheckMs * 2) : RECHECK_MS.first;
    this.job = null;
    // Twice the same reading is let through, or a canvas that never rests would never be read.
    if (!job.isOvertaken || isSame) this.change = null;
    else this.glances.take();
  }
}
