import { gapBetween, type Rect } from '@/utils/rect';
import { watchChanges } from './changes';
import { runSlice, type Steps } from './slices';
import { type PageSnapshot, scanPage, textOfField } from './snapshot';
import { findUnchangedParts } from './unchanged-parts';
import { lineageOf } from './visibility';

const QUIET_MS = 30;
const REST_MS = 500;
/** A page that never stops changing is scanned after this time all the same, and ever less often. */
const TIMEOUT_MS = { first: 250, longest: 1000 };
/** Changes far from the board are scanned within this share of a core, after a first burst. */
const IDLE_SHARE = 0.003;
const BURST_MS = 300;
/** A style sheet can be edited, and a shadow root attached, with no event at all. So a silence counts as a change. */
const SILENCE_MS = { first: 4000, longest: 60_000, growth: 4 };
/** A change to an element this large may have brought a board, so it waits a short time and not for the budget. */
const ROOM_FOR_BOARD = 150;
const NEW_BOARD_WAIT = { shortestMs: 300, longestMs: 10_000, timesCost: 50 };
const FIELD_POLL_MS = 200;
const MOST_TRACKED = 40;
/** The rack lies within this share of the board's height below it. */
const RACK_REACH = 0.35;

interface ScannerOptions {
  readonly signal: AbortSignal;
  /** Whether a board is being followed, though it may just have been hidden or replaced. */
  hasBoard(): boolean;
  boardRect(): Rect | null;
  pollAgainIn(milliseconds: number): void;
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

/**
 * Keeps a snapshot of the frame up to date without slowing the game. A scan runs in short slices. A change at the board
 * or the rack withdraws the snapshot, and is scanned as soon as the page is quiet, less any large part that it leaves
 * alone. Any other change leaves the old snapshot in use, and all is scanned when a small budget of time allows.
 */
export class PageScanner {
  /** The last snapshot was taken while the page went on changing. */
  wasMidChange = false;
  /** A change in these counts as one at the board, wherever they lie. */
  rackHolders: readonly (Element | undefined)[] = [];
  private timeoutMs = TIMEOUT_MS.first;
  private changeCount = 0;
  private snapshot: PageSnapshot | null = null;
  private scannedCount = -1;
  private scannedAt = 0;
  private running: Steps<PageSnapshot> | null = null;
  /** The elements whose change has not been compared with the board's place yet. */
  private readonly unweighed = new Set<Element>();
  /** The elements that changed after the snapshot's scan began, each with the count at its last change. */
  private readonly unscanned = new Map<Element, number>();
  private boardChange: { readonly since: number; latest: number } | null = null;
  /** When the board last changed under a scan that went on all the same, and so may have missed it. */
  private missedChangeAt: number | null = null;
  private mayHaveNewBoard = false;
  private changedAt = performance.now();
  private silenceMs = SILENCE_MS.first;
  private cost = 0;
  private budgetMs = BURST_MS;
  private budgetAt = performance.now();
  /** Has changes in a shadow root noticed too. */
  readonly watchRoot: (root: ShadowRoot) => void;

  constructor(private readonly options: ScannerOptions) {
    this.watchRoot = watchChanges(options.signal, (element) => this.noteChange(element));
    const onScroll = (): void => {
      // Rectangles measured before and after a scroll do not fit together.
      if (this.running) this.running = scanPage();
    };
    addEventListener('scroll', onScroll, { capture: true, passive: true, signal: options.signal });
  }

  /** Returns null before the first scan, and while a change at the board has not been scanned. */
  current(): PageSnapshot | null {
    const now = performance.now();
    this.checkSilence(now);
    this.checkFields();
    this.weighChanges(now);
    if (!this.running && this.isDue(now)) {
      this.running = this.startScan();
      this.scannedCount = this.changeCount;
      this.mayHaveNewBoard = false;
      this.missedChangeAt = null;
      this.cost = 0;
      this.wasMidChange = this.boardChange !== null && now - this.boardChange.latest < QUIET_MS;
      this.timeoutMs = this.wasMidChange ? Math.min(TIMEOUT_MS.longest, this.timeoutMs * 2) : TIMEOUT_MS.first;
    }
    if (this.running) this.advance(this.running, now);
    return this.boardChange ? null : this.snapshot;
  }

  /** Returns the last snapshot, however old it is. */
  latest(): PageSnapshot | null {
    return this.current() ?? this.snapshot;
  }

  /** Returns a key that differs whenever the page may have changed. It needs no scan. */
  pageVersion(): string {
    this.checkSilence(performance.now());
    return String(this.changeCount);
  }

  /** Has the page scanned again, as after a change at the board. */
  invalidate(): void {
    const now = performance.now();
    this.unscanned.set(document.documentElement, ++this.changeCount);
    this.boardChange = { since: now, latest: now };
  }

  private noteChange(element: Element): void {
    this.changeCount++;
    this.unweighed.add(this.unweighed.size < MOST_TRACKED ? element : document.documentElement);
    this.unscanned.set(this.unscanned.size < MOST_TRACKED ? element : document.documentElement, this.changeCount);
    // The first change after a rest is looked at at once, since it often comes with a new drawing on the canvas.
    const now = performance.now();
    this.options.pollAgainIn(now - this.changedAt > REST_MS ? 0 : QUIET_MS);
    [this.changedAt, this.silenceMs] = [now, SILENCE_MS.first];
  }

  private checkSilence(now: number): void {
    if (now - this.changedAt < this.silenceMs) return;
    this.changeCount++;
    this.silenceMs = now - this.changedAt + Math.min(SILENCE_MS.longest, SILENCE_MS.growth * this.silenceMs);
  }

  private checkFields(): void {
    const fields = this.snapshot?.fields;
    if (!fields?.size) return;
    for (const [field, text] of fields) {
      if (textOfField(field) === text) continue;
      fields.set(field, textOfField(field));
      this.noteChange(field);
    }
    if (this.options.hasBoard()) this.options.pollAgainIn(FIELD_POLL_MS);
  }

  private boardAndRack(): Rect | null {
    const board = this.options.boardRect();
    return board && { ...board, height: board.height * (1 + RACK_REACH) };
  }

  private startScan(): Steps<PageSnapshot> {
    const area = this.boardChange && this.boardAndRack();
    const changed = [...this.unscanned.keys(), ...this.rackHolders.flatMap((holder) => holder ?? [])];
    return scanPage(area && this.snapshot ? findUnchangedParts(this.snapshot, changed, area) : undefined);
  }

  private weighChanges(now: number): void {
    if (this.unweighed.size === 0) return;
    const area = this.boardAndRack();
    const isBoardGone = !area && this.options.hasBoard();
    const holders = this.rackHolders.filter((holder) => holder?.isConnected !== false);
    const isRackGone = holders.length < this.rackHolders.length;
    this.rackHolders = holders;
    const isNear = (element: Element): boolean =>
      area !== null && (lineageOf(element).some((part) => holders.includes(part)) || touches(element, area));
    if (isBoardGone || isRackGone || [...this.unweighed].some(isNear)) {
      this.boardChange = { since: this.boardChange?.since ?? now, latest: now };
      if (!this.wasMidChange) this.running = null;
      if (this.running) this.missedChangeAt = now;
    }
    this.mayHaveNewBoard ||= [...this.unweighed].some(hasRoomForBoard);
    this.unweighed.clear();
  }

  private isDue(now: number): boolean {
    this.budgetMs = Math.min(BURST_MS, this.budgetMs + (now - this.budgetAt) * IDLE_SHARE);
    this.budgetAt = now;
    if (this.boardChange) {
      this.options.pollAgainIn(QUIET_MS);
      return now - this.boardChange.latest >= QUIET_MS || now - this.boardChange.since >= this.timeoutMs;
    }
    if (this.missedChangeAt !== null) {
      this.options.pollAgainIn(QUIET_MS);
      return now - this.missedChangeAt >= QUIET_MS;
    }
    if (!this.snapshot) return true;
    const age = now - this.scannedAt;
    const { shortestMs, longestMs, timesCost } = NEW_BOARD_WAIT;
    if (this.mayHaveNewBoard && age > Math.min(longestMs, Math.max(shortestMs, timesCost * this.cost))) return true;
    return this.changeCount !== this.scannedCount && this.budgetMs > 0;
  }

  private advance(running: Steps<PageSnapshot>, startedAt: number): void {
    const step = runSlice(running);
    const spent = performance.now() - startedAt;
    this.cost += spent;
    if (!this.boardChange) this.budgetMs = Math.max(-BURST_MS, this.budgetMs - spent);

    if (!step.done) {
      this.options.pollAgainIn(0);
      return;
    }
    this.running = null;
    this.boardChange = null;
    if (this.missedChangeAt !== null) this.options.pollAgainIn(QUIET_MS);
    this.snapshot = step.value;
    this.scannedAt = performance.now();
    for (const [element, count] of this.unscanned) if (count <= this.scannedCount) this.unscanned.delete(element);
    for (const root of step.value.shadowRoots) this.watchRoot(root);
  }
}
