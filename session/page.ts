import { crossCheck } from '@/game/cross-check';
import { checkPosition } from '@/game/position';
import type { ChildFrame } from '@/protocol/frame-facts';
import type { ReadStatus } from '@/protocol/read-status';

/** Stands for tab capture among the frame ids. */
export const CAPTURE = -1;
/** How long a frame may take to load its readers before we say that it has none. */
const FRAME_GRACE_MS = 3000;

const CLOSED_FRAME: ReadStatus = {
  state: 'failed',
  problem: {
    code: 'closed-frame',
    message:
      'It runs in a frame that Words with Hints may not look into. Click the toolbar icon once, and every turn is read from the screen.',
  },
  attempts: [{ reader: 'capture', outcome: 'a large frame has no reader, and capture is not yet allowed' }],
};

interface FrameStatus {
  readonly frameId: number;
  readonly status: ReadStatus;
}

/** What the readers of one tab have reported, and which of them counts. */
export interface PageState extends FrameStatus {
  readonly frames: readonly FrameStatus[];
  /** Null until tab capture has run. */
  readonly captured: ReadStatus | null;
  /** A large frame in which no reader runs. */
  readonly closedFrame: { readonly origin: string | null; readonly since: number; readonly isOverdue: boolean } | null;
  readonly needsCapture: boolean;
  /** Which of two racks the player has said is theirs. A page seats them alike in every game. */
  readonly rackChoice: number | null;
}

export type PageEvent =
  | { readonly type: 'framesReported'; readonly frames: readonly FrameStatus[] }
  | { readonly type: 'tabCaptured'; readonly status: ReadStatus | null }
  | { readonly type: 'rackChosen'; readonly index: number }
  | { readonly type: 'framesChecked'; readonly closed: Pick<ChildFrame, 'origin'> | null; readonly now: number };

export const NO_PAGE: PageState = {
  frameId: CAPTURE,
  status: { state: 'none', attempts: [] },
  frames: [],
  captured: null,
  closedFrame: null,
  needsCapture: true,
  rackChoice: null,
};

const isComplete = (status: ReadStatus): boolean =>
  status.state === 'read' && !status.reading.mayHideTiles && checkPosition(status.reading).ok;

function withChosenRack(frame: FrameStatus, choice: number | null): FrameStatus {
  const { status } = frame;
  const chosen = status.state === 'read' && choice !== null && status.reading.rackChoices?.[choice];
  return chosen ? { ...frame, status: { ...status, reading: { ...status.reading, ...chosen } } } : frame;
}

/** Capture sees the same game as a frame that could read only a part, so each checks and completes the other. */
function checkedStatus({ frameId, status }: FrameStatus, candidates: readonly FrameStatus[]): ReadStatus {
  const second = candidates.find((other) => (other.frameId === CAPTURE) !== (frameId === CAPTURE))?.status;
  if (status.state !== 'read' || second?.state !== 'read') return status;
  const reading = crossCheck(status.reading, second.reading);
  const { rack, unsureRack } = reading.rack === null ? second.reading : reading;
  return { ...status, reading: { ...reading, rack, unsureRack } };
}

/** A board that is changing outranks a flawed one, since it may be about to become complete. */
function rankOf({ status }: FrameStatus): number {
  if (status.state === 'read' && status.reading.mayHideTiles) return 2;
  return isComplete(status) ? 5 : { changing: 4, read: 3, failed: 1, none: 0 }[status.state];
}

/** Picks the most useful report. The first wins a tie. */
function withBestStatus(page: PageState): PageState {
  const { captured, closedFrame } = page;
  const frames = page.frames.map((frame) => withChosenRack(frame, page.rackChoice));
  const needsCapture = !frames.some(({ status }) => status.state === 'changing' || isComplete(status));
  // Once capture runs, a frame's advice to start it is out of date.
  const candidates = frames.filter(({ status }) => !(captured && status.state === 'failed'));
  const fallback = captured ?? (closedFrame?.isOverdue ? CLOSED_FRAME : null);
  if (fallback && needsCapture) candidates.push({ frameId: CAPTURE, status: fallback });
  const [best = NO_PAGE] = candidates.sort((a, b) => rankOf(b) - rankOf(a));
  const attempts = [...frames.map(({ status }) => status), fallback].flatMap((status) => status?.attempts ?? []);
  return { ...page, needsCapture, frameId: best.frameId, status: { ...checkedStatus(best, candidates), attempts } };
}

function withClosedFrame(page: PageState, closed: Pick<ChildFrame, 'origin'> | null, now: number): PageState {
  const known = page.closedFrame;
  if (closed === null) return known ? withBestStatus({ ...page, closedFrame: null }) : page;
  const { origin } = closed;
  const since = known?.since ?? now;
  const isOverdue = now - since >= FRAME_GRACE_MS;
  if (known?.origin === origin && known.isOverdue === isOverdue) return page;
  return withBestStatus({ ...page, closedFrame: { origin, since, isOverdue } });
}

export function nextPage(page: PageState, event: PageEvent): PageState {
  if (event.type === 'framesChecked') return withClosedFrame(page, event.closed, event.now);
  if (event.type === 'rackChosen') return withBestStatus({ ...page, rackChoice: event.index });
  return withBestStatus(
    event.type === 'tabCaptured' ? { ...page, captured: event.status } : { ...page, frames: event.frames },
  );
}

/** The origins that the player might allow, so that later visits need no click: the closed frame's, then the page's. */
export function originsInUse({ closedFrame, needsCapture }: PageState, pageOrigin: string): string[] {
  const closedOrigin = needsCapture && closedFrame?.isOverdue ? closedFrame.origin : null;
  return permissionOriginsOf([closedOrigin, closedOrigin || !needsCapture ? pageOrigin : null]);
}

/** A permission is for a secure origin, and names no port. */
export function permissionOriginsOf(origins: readonly (string | null | undefined)[]): string[] {
  return [...new Set(origins.flatMap((origin) => /^https:\/\/[a-z0-9.-]+/.exec(origin ?? '') ?? []))];
}
