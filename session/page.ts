import { checkPosition } from '@/game/position';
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

export interface FrameStatus {
  readonly frameId: number;
  readonly status: ReadStatus;
}

/** What the readers of one tab have reported, and which of them counts. */
export interface PageState extends FrameStatus {
  readonly frames: readonly FrameStatus[];
  /** Null until tab capture has run. */
  readonly captured: ReadStatus | null;
  /** A large frame in which no reader runs. */
  readonly closedFrame: { readonly address: string; readonly since: number; readonly isOverdue: boolean } | null;
  readonly needsCapture: boolean;
}

export type PageEvent =
  | { readonly type: 'framesReported'; readonly frames: readonly FrameStatus[] }
  | { readonly type: 'tabCaptured'; readonly status: ReadStatus | null }
  | { readonly type: 'framesChecked'; readonly closedAddress: string | null; readonly now: number };

export const NO_PAGE: PageState = {
  frameId: CAPTURE,
  status: { state: 'none', attempts: [] },
  frames: [],
  captured: null,
  closedFrame: null,
  needsCapture: true,
};

const isComplete = (status: ReadStatus): boolean => status.state === 'read' && checkPosition(status.reading).ok;

/** A board that is changing outranks a flawed one, since it may be about to become complete. */
function rankOf({ status }: FrameStatus): number {
  return isComplete(status) ? 4 : { changing: 3, read: 2, failed: 1, none: 0 }[status.state];
}

/** Picks the most useful report. The first wins a tie. */
function withBestStatus(page: PageState): PageState {
  const { frames, captured, closedFrame } = page;
  const needsCapture = !frames.some(({ status }) => status.state === 'changing' || isComplete(status));
  // Once capture runs, a frame's advice to start it is out of date.
  const candidates = frames.filter(({ status }) => !(captured && status.state === 'failed'));
  const fallback = captured ?? (closedFrame?.isOverdue ? CLOSED_FRAME : null);
  if (fallback && needsCapture) candidates.push({ frameId: CAPTURE, status: fallback });
  const [best = NO_PAGE] = candidates.sort((a, b) => rankOf(b) - rankOf(a));
  const attempts = [...frames.map(({ status }) => status), fallback].flatMap((status) => status?.attempts ?? []);
  return { ...page, needsCapture, frameId: best.frameId, status: { ...best.status, attempts } };
}

function withClosedFrame(page: PageState, address: string | null, now: number): PageState {
  const known = page.closedFrame;
  if (address === null) return known ? withBestStatus({ ...page, closedFrame: null }) : page;
  const since = known?.address === address ? known.since : now;
  const isOverdue = now - since >= FRAME_GRACE_MS;
  if (known?.address === address && known.isOverdue === isOverdue) return page;
  return withBestStatus({ ...page, closedFrame: { address, since, isOverdue } });
}

export function nextPage(page: PageState, event: PageEvent): PageState {
  if (event.type === 'framesChecked') return withClosedFrame(page, event.closedAddress, event.now);
  return withBestStatus(
    event.type === 'tabCaptured' ? { ...page, captured: event.status } : { ...page, frames: event.frames },
  );
}

/** The origin that the player can allow, so that readers run in the closed frame. */
export function closedOriginOf({ closedFrame }: PageState): string | null {
  return /^https:\/\/[a-z0-9.-]+/.exec(closedFrame?.address ?? '')?.[0] ?? null;
}
