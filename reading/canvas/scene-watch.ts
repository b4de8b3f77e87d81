import type { Problem } from '../../game/problem';
import type { PictureResult, Reading } from '../../game/reading';
import { mapRect } from '../geometry';
import { followRect } from '../page/visibility';
import type { Finding, ReaderTools } from '../reader';
import { type Answer, retrying } from '../retrying';
import { Camera, type Glance, type Photo } from './camera';
import { type Change, Motion } from './motion';
import type { Scene } from './scene';

const SETTLE_MS = 40;
const LONGEST_SETTLE_MS = 1500;
/** Waking up costs more than a glance does, so the pace slackens while nothing happens. */
const IDLE_POLL_MS = { shortest: 150, resting: 320, longest: 400 };
const REST_AFTER_MS = 3000;
/** A change to the page, or a click, often comes with a change to the canvas. It brings a glance this far forward. */
const PROMPTED_POLL_MS = 100;
/** Idle glances are spaced to take about this share of a core. */
const IDLE_SHARE = 0.004;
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
  readonly isOnlyTinted: boolean;
  /** A tile may have come or gone since the photo. */
  isOvertaken: boolean;
}

/** A hover effect can make a square doubtful that was read clearly a moment ago. */
function clearer(earlier: Finding, reading: Reading): Reading {
  const isSame = earlier.state === 'read' && gistOf(earlier) === gistOf({ ...earlier, reading });
  return isSame && earlier.reading.unsure.length < reading.unsure.length ? earlier.reading : reading;
}

/** Follows one scene: glances at it often, and has it read once a change has settled. */
export class SceneWatch {
  private readonly camera: Camera;
  private readonly motion = new Motion();
  private finding: Finding = { state: 'searching' };
  private job: Job | null = null;
  private change: { readonly since: number; outdated: boolean } | null = null;
  private glanceDueAt = 0;
  private glancedAt = 0;
  private epoch = '';
  private glanceCost = 0;
  private blankSince: number | null = null;
  private frameAskedAt: number | null = null;
  private recheckMs = RECHECK_MS.first;
  private photographedAt = 0;

  constructor(
    readonly scene: Scene,
    private readonly tools: ReaderTools,
  ) {
    this.camera = new Camera(scene);
  }

  /** `isUrgent` glances now, for a caller that is about to pair the board with a new rack. */
  look(isUrgent = false): Finding {
    const epoch = this.tools.surveyor.epoch();
    if (epoch !== this.epoch) this.glanceDueAt = Math.min(this.glanceDueAt, this.glancedAt + PROMPTED_POLL_MS);
    this.epoch = epoch;
    const answer = this.job?.answer();
    if (isUrgent || answer?.state === 'ready' || performance.now() >= this.glanceDueAt) this.glanceSoon();
    if (this.job && answer?.state === 'ready') this.accept(answer.value, this.job);
    this.tools.lookAgainIn(this.glanceDueAt - performance.now());
    if (answer?.state === 'failed') return answer;
    return this.change && this.finding.state === 'read'
      ? { state: 'changing', outdated: this.change.outdated }
      : this.finding;
  }

  private glanceSoon(): void {
    const now = performance.now();
    this.glancedAt = now;
    this.glanceDueAt = now + IDLE_POLL_MS.longest;
    const glance = this.camera.glance();
    // One glance that the system interrupted must not slow the next ones down.
    this.glanceCost = Math.min(performance.now() - now, this.glanceCost * 1.2 + 0.05);
    if (glance === 'blank' && this.frameAskedAt !== null && now - this.frameAskedAt < BLANK_GRACE_MS) return;
    // A frame that is scrolled out of sight gets no animation frames.
    if (glance !== 'blank' || this.frameAskedAt !== null) {
      this.take(glance, now);
      return;
    }
    // WebGL clears its pixels once they are shown. They can be copied only in a frame in which the game has drawn.

    this.frameAskedAt = now;
    requestAnimationFrame(() => {
      this.frameAskedAt = null;
      this.take(this.camera.glance(), performance.now());
      this.tools.lookAgainIn(0);
    });
  }

  private take(glance: Glance, now: number): void {
    const pace = now - this.photographedAt > REST_AFTER_MS ? 'resting' : 'shortest';
    const idle = Math.min(IDLE_POLL_MS.longest, Math.max(IDLE_POLL_MS[pace], this.glanceCost / IDLE_SHARE));
    this.glanceDueAt = now + idle;
    if (typeof glance === 'string') this.onNoPixels(glance, now);
    else this.onPixels(this.motion.observe(glance, now), now);
  }

  private onNoPixels(glance: Extract<Glance, string>, now: number): void {
    this.blankSince ??= now;

    this.job = null;
    this.change = { since: now, outdated: true };
    if (glance === 'blank' && now - this.blankSince < BLANK_GRACE_MS) return;
    this.finding = { state: 'failed', problem: unreadable(glance) };
    this.glanceDueAt = now + IDLE_POLL_MS.longest;
  }

  private onPixels({ isMoving, hasEndlessAnimation, extent, isOnlyTinted }: Change, now: number): void {
    const hasChanged = extent !== 'none' || this.blankSince !== null;
    this.blankSince = null;
    if (hasChanged) {
      this.change ??= { since: now, outdated: false };
      this.change.outdated ||= extent === 'large';
      if (extent === 'large') this.job = null;
      if (extent === 'slight' && this.job) this.job.isOvertaken = true;
    }
    if (this.job) return;
    if (this.change && isMoving && now - this.change.since < LONGEST_SETTLE_MS) {
      this.glanceDueAt = now + SETTLE_MS;
    } else if (this.change || (hasEndlessAnimation && now - this.photographedAt > this.recheckMs)) {
      const photo = this.camera.photograph();
      this.motion.setBaseline();
      this.photographedAt = now;
      const answer = retrying(async () => this.tools.readPicture(await photo.dataUrl), this.tools);
      this.job = { photo, answer, isOnlyTinted, isOvertaken: false };
      this.job.answer();
    }
  }

  private accept(result: PictureResult, { photo: { layout, bounds }, isOnlyTinted, isOvertaken }: Job): void {
    const before = gistOf(this.finding);
    if (result.ok) {
      const squares = mapRect(result.boardRect, bounds, layout.frame);
      const boardRect = followRect(squares, this.scene.main, layout.mainRect);
      const reading = isOnlyTinted ? clearer(this.finding, result.reading) : result.reading;
      this.finding = { state: 'read', reading, boardRect };
    } else {
      this.finding = { state: 'failed', problem: result.problem };
    }
    const isSame = gistOf(this.finding) === before;
    this.recheckMs = isSame ? Math.min(RECHECK_MS.longest, this.recheckMs * 2) : RECHECK_MS.first;
    this.job = null;
    // Twice the same reading is let through, or a canvas that never rests would never be read.
    if (!isOvertaken || isSame) this.change = null;
    else this.glanceDueAt = 0;
  }
}
