// Follows a game by capturing the tab in a loop, from the top frame. Most captures end as `unchanged` after a
// comparison of digests. After a change, our ghost tiles are hidden and the tab is captured again to be read. A
// doubtful reading is reported as `changing` until the next capture confirms it. The loop ends when Chrome refuses a
// capture, and a click on the toolbar icon starts it again.

import { checkPosition } from '@/game/position';
import type { Reading } from '@/game/reading';
import type { CaptureRequest, CaptureResult } from '@/protocol/capture';
import type { PictureResult } from '@/protocol/picture';
import type { ReadStatus } from '@/protocol/read-status';
import { messageOf } from '@/utils/errors';
import { grown, type Rect, unionOf } from '@/utils/rect';
import { sleep } from '@/utils/time';
import { TEXT_REACH, unitOf } from '../numbers/text-line';
import { createPendingTracker } from '../pending-tiles';
import { keyOf, keyWithoutFacts } from '../read-status-key';

const ACTIVE_PAUSE_MS = 300;
const QUIET_PAUSE_MS = 1000;
const QUIET_AFTER_MS = 20_000;

export interface CaptureOptions {
  readonly signal: AbortSignal;
  capture(request: CaptureRequest): Promise<CaptureResult>;
  /** Returns false while another reader has the game, or the panel is out of sight. */
  isWanted(): boolean;
  panelRects(): readonly Rect[];
  ghostRects(): readonly Rect[];
  /** Goes up whenever ghost tiles come on the screen. */
  ghostDrawCount(): number;
  /** Resolves once the screen shows the change. */
  hideGhosts(isHidden: boolean): Promise<void>;
  onReadStatus(readStatus: ReadStatus | null): void;
}

export interface CaptureWatch {
  /** Captures until Chrome refuses, which it does unless the toolbar icon has been clicked. */
  start(): void;
  boardRect(): Rect | null;
}

/** Ties a place on the screen to the element beneath it, so that it follows scrolling between two captures. */
function anchorRect(rect: Rect): () => Rect | null {
  const element = document.elementFromPoint(rect.x + rect.width / 2, rect.y + rect.height / 2) ?? document.body;
  const then = element.getBoundingClientRect();
  return () => {
    const now = element.getBoundingClientRect();
    // Where the board lies in a resized element is unknown until the next capture.
    const isSameSize = Math.abs(now.width - then.width) < 1 && Math.abs(now.height - then.height) < 1;
    if (!isSameSize) return null;
    return { x: rect.x + now.x - then.x, y: rect.y + now.y - then.y, width: rect.width, height: rect.height };
  };
}

/** The visual viewport's own size leaves out the scroll bars, which a capture has. */
function visibleArea(): Rect {
  const { offsetLeft = 0, offsetTop = 0, scale = 1 } = visualViewport ?? {};
  return { x: offsetLeft, y: offsetTop, width: innerWidth / scale, height: innerHeight / scale };
}

function readStatusOf(picture: PictureResult): ReadStatus {
  const outcome = picture.ok ? `read a board of ${picture.reading.board.length} rows` : picture.problem.code;
  const attempts = [{ reader: 'capture', outcome }] as const;
  if (picture.ok) return { state: 'read', reader: 'capture', reading: picture.reading, attempts };
  if (picture.problem.code === 'no-board') return { state: 'none', attempts };
  return { state: 'failed', problem: picture.problem, attempts };
}

/** A capture may catch tiles as they move. One that is sure and valid need not wait for the next to confirm it. */
function isSureAndValid({ unsure, unsureRack, ...setup }: Reading): boolean {
  return unsure.length + unsureRack.length === 0 && checkPosition(setup).ok;
}

/** Follows a game by pictures of the tab, for a frame or a canvas that cannot be read from inside. */
export function watchCapture(options: CaptureOptions): CaptureWatch {
  const { signal, capture, isWanted, panelRects, ghostRects, ghostDrawCount, hideGhosts, onReadStatus } = options;
  const trackPending = createPendingTracker();
  let isRunning = false;
  let digests: readonly number[] = [];
  let watch: Rect | null = null;
  let boardRect: () => Rect | null = () => null;
  let published: ReadStatus | null = null;
  let latest: ReadStatus | null = null;
  let lastChangeAt = 0;

  function publish(readStatus: ReadStatus | null): void {
    if (keyOf(readStatus) === keyOf(published)) return;
    published = readStatus;
    lastChangeAt = Date.now();
    onReadStatus(readStatus);
  }

  function forget(readStatus: ReadStatus | null): void {
    [digests, watch, latest] = [[], null, null];
    publish(readStatus);
  }

  async function captureOnce(): Promise<CaptureResult> {
    const ghosts = ghostRects();
    const drawCount = ghostDrawCount();
    const request = { view: visibleArea(), ignore: panelRects(), ghosts, watch, digests };
    const result = await capture(request);
    const isOursInIt = ghostDrawCount() !== drawCount;
    const hasMoved = JSON.stringify([request.view, request.ignore]) !== JSON.stringify([visibleArea(), panelRects()]);
    if (result.outcome !== 'read') return result;
    // Ghost tiles or a panel that appeared while the picture was taken would be read as part of the game.
    return hasMoved || !isWanted() ? { outcome: 'skipped' } : isOursInIt ? { outcome: 'changed' } : result;
  }

  async function captureWithoutGhosts(): Promise<CaptureResult> {
    await hideGhosts(true);
    return captureOnce().finally(() => hideGhosts(false));
  }

  function take(seen: PictureResult): void {
    const picture = seen.ok ? { ...seen, reading: trackPending(seen.reading) } : seen;
    const readStatus = readStatusOf(picture);
    watch = picture.ok
      ? unionOf([grown(picture.boardRect, TEXT_REACH * unitOf(picture.boardRect)), picture.rackArea])
      : null;
    boardRect = picture.ok ? anchorRect(picture.boardRect) : (): null => null;
    const isSettled =
      keyWithoutFacts(readStatus) === keyWithoutFacts(latest) || (picture.ok && isSureAndValid(picture.reading));
    latest = readStatus;
    publish(isSettled ? readStatus : { state: 'changing', attempts: readStatus.attempts });
  }

  async function poll(): Promise<void> {
    if (!isWanted()) return forget(null);
    // A resize that changes no watched pixel still loses the board's place, and only a reading finds it again.
    if (watch && !boardRect()) digests = [];
    const first = await captureOnce();
    const result = first.outcome === 'changed' ? await captureWithoutGhosts() : first;
    if (result.outcome === 'not-allowed') {
      isRunning = false;
      forget(null);
    } else if (result.outcome === 'unchanged') publish(latest);
    else if (result.outcome === 'read') {
      digests = result.digests;
      take(result.picture);
    }
  }

  async function run(): Promise<void> {
    while (isRunning && !signal.aborted) {
      await poll().catch((error: unknown) => {
        const problem = { code: 'capture-failed', message: `The tab could not be read. ${messageOf(error)}` };
        forget({ state: 'failed', problem, attempts: [{ reader: 'capture', outcome: problem.code }] });
      });
      if (!isRunning) return;
      const pause = Date.now() - lastChangeAt > QUIET_AFTER_MS ? QUIET_PAUSE_MS : ACTIVE_PAUSE_MS;
      await sleep(pause);
    }
  }

  let runs = Promise.resolve();
  return {
    start(): void {
      digests = [];
      // A capture that began before the click may still be refused, so the new run waits for the old one to end.
      runs = runs.then(() => {
        isRunning = true;
        return run();
      });
    },
    boardRect: () => boardRect(),
  };
}
