import type { Rect } from '@/utils/rect';
import { gapBetween } from '@/utils/rect';
import { watchChanges } from './changes';
import { type Survey, surveyPage } from './survey';

const SLICE_MS = 10;
const QUIET_MS = 30;
/** A page that never falls quiet is surveyed all the same, ever less often. */
const TIMEOUT_MS = { first: 250, longest: 1000 };
/** Changes far from the board are surveyed within this share of a core, after a first burst. */
const IDLE_SHARE = 0.003;
const BURST_MS = 300;
/** A style sheet can be edited, and a shadow root attached, with no event at all. */
const UNPROMPTED_MS = 5000;
const UNPROMPTED_WITH_BOARD_MS = 20_000;
/** A change to an element this large may have brought a board, so it does not wait for the budget, but only a while. */
const ROOM_FOR_BOARD = 150;
const PROMISING_WAIT = { shortestMs: 300, longestMs: 10_000, timesCost: 50 };
const MOST_TRACKED = 40;
/** The rack lies within this share of the board's height below it. */
const RACK_REACH = 0.35;

interface SurveyorOptions {
  readonly signal: AbortSignal;
  /** Whether a board is being followed, though it may just have been hidden or replaced. */
  hasBoard(): boolean;
  boardRect(): Rect | null;
  lookAgainIn(milliseconds: number): void;
}

function touches(element: Element, area: Rect): boolean {
  const rect = element.getBoundingClientRect();
  // An element with no size was hidden or removed, or is a layer whose children are placed elsewhere.
  return rect.width === 0 || rect.height === 0 || gapBetween(rect, area) < 0;
}

function hasRoomForBoard(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return Math.min(width, height) >= ROOM_FOR_BOARD || (height === 0 && element.childElementCount > 0);
}

/** Keeps a survey of the frame: at once after a change at the board, and else as a budget of time allows. */
export class Surveyor {
  /** The last survey was taken while the page went on changing. */
  wasHurried = false;
  /** A change in here counts as one at the board, wherever it lies. */
  rackHolder: Element | undefined;
  private patience = TIMEOUT_MS.first;
  private revision = 0;
  private survey: Survey | null = null;
  private surveyedRevision = -1;
  private surveyedAt = 0;
  private running: Generator<void, Survey> | null = null;
  private readonly changed = new Set<Element>();
  private disturbance: { readonly since: number; latest: number } | null = null;
  private isPromising = false;
  private cost = 0;
  private allowance = BURST_MS;
  private allowanceAt = performance.now();
  private readonly watchRoot: (root: ShadowRoot) => void;

  constructor(private readonly options: SurveyorOptions) {
    this.watchRoot = watchChanges(options.signal, (element) => this.noteChange(element));
    const onScroll = (): void => {
      // Rectangles measured before and after a scroll do not fit together.
      if (this.running) this.running = surveyPage();
    };
    addEventListener('scroll', onScroll, { capture: true, passive: true, signal: options.signal });
  }

  /** Null before the first survey, and while a change at the board has not been surveyed. */
  current(): Survey | null {
    const now = performance.now();
    this.weighChanges(now);
    if (!this.running && this.isDue(now)) {
      this.running = surveyPage();
      this.surveyedRevision = this.revision;
      this.isPromising = false;
      this.cost = 0;
      this.wasHurried = this.disturbance !== null && now - this.disturbance.latest < QUIET_MS;
      this.patience = this.wasHurried ? Math.min(TIMEOUT_MS.longest, this.patience * 2) : TIMEOUT_MS.first;
    }
    if (this.running) this.advance(this.running, now);
    return this.disturbance ? null : this.survey;
  }

  /** The last survey, however old. */
  latest(): Survey | null {
    return this.current() ?? this.survey;
  }

  /** Differs whenever the page may have changed. It needs no survey. */
  epoch(): string {
    return `${this.revision} ${Math.floor(performance.now() / UNPROMPTED_MS)}`;
  }

  /** Has the page surveyed again, as after a change at the board. */
  distrust(): void {
    const now = performance.now();
    this.revision++;
    this.disturbance = { since: now, latest: now };
  }

  private noteChange(element: Element): void {
    this.revision++;
    this.changed.add(this.changed.size < MOST_TRACKED ? element : document.documentElement);
    this.options.lookAgainIn(QUIET_MS);
  }

  private weighChanges(now: number): void {
    if (this.changed.size === 0) return;
    const board = this.options.boardRect();
    const area = board && { ...board, height: board.height * (1 + RACK_REACH) };
    const isGone = !board && this.options.hasBoard();
    const isNear = (element: Element): boolean =>
      area !== null && (this.rackHolder?.contains(element) || touches(element, area));
    if (isGone || [...this.changed].some(isNear)) {
      this.disturbance = { since: this.disturbance?.since ?? now, latest: now };
      if (!this.wasHurried) this.running = null;
    }
    this.isPromising ||= [...this.changed].some(hasRoomForBoard);
    this.changed.clear();
  }

  private isDue(now: number): boolean {
    this.allowance = Math.min(BURST_MS, this.allowance + (now - this.allowanceAt) * IDLE_SHARE);
    this.allowanceAt = now;
    if (this.disturbance) {
      this.options.lookAgainIn(QUIET_MS);
      return now - this.disturbance.latest >= QUIET_MS || now - this.disturbance.since >= this.patience;
    }
    if (!this.survey) return true;
    const age = now - this.surveyedAt;
    const { shortestMs, longestMs, timesCost } = PROMISING_WAIT;
    if (this.isPromising && age > Math.min(longestMs, Math.max(shortestMs, timesCost * this.cost))) return true;
    if (this.revision !== this.surveyedRevision) return this.allowance > 0;
    return age > (this.options.hasBoard() ? UNPROMPTED_WITH_BOARD_MS : UNPROMPTED_MS) && this.allowance > 0;
  }

  private advance(running: Generator<void, Survey>, startedAt: number): void {
    let step = running.next();
    while (!step.done && performance.now() - startedAt < SLICE_MS) step = running.next();
    const spent = performance.now() - startedAt;
    this.cost += spent;
    if (!this.disturbance) this.allowance = Math.max(-BURST_MS, this.allowance - spent);

    if (!step.done) {
      this.options.lookAgainIn(0);
      return;
    }
    this.running = null;
    this.disturbance = null;
    this.survey = step.value;
    this.surveyedAt = performance.now();
    for (const root of step.value.shadowRoots) this.watchRoot(root);
  }
}
