import type { GamePage } from '@/components/game-page';
import { createGhostTiles } from '@/components/in-page/ghost-tiles';
import { gameSurface } from '@/components/in-page/make-room';
import { collectFrameReports } from '@/platform/frame-reports';
import { notify, send } from '@/platform/messaging';
import type { Ghosts } from '@/protocol/messages';
import type { ReadStatus } from '@/protocol/read-status';
import { watchCapture } from '@/reading/capture/watch-capture';
import { bestOf, isComplete } from '@/session/best-read-status';
import type { Rect } from '@/utils/rect';

/** Stands for tab capture among the frame ids. */
const CAPTURE = -1;
/** How long a frame may take to load its readers before we say that it has none. */
const FRAME_GRACE_MS = 3000;

const CLOSED_FRAME: Extract<ReadStatus, { state: 'failed' }> = {
  state: 'failed',
  problem: {
    code: 'closed-frame',
    message:
      'It runs in a frame that Words with Hints may not look into. Click the toolbar icon once, and every turn is read from the screen.',
  },
  attempts: [{ reader: 'capture', outcome: 'a large frame has no reader, and capture is not yet allowed' }],
};

interface Options {
  readonly signal: AbortSignal;
  onChange(): void;
  isPanelShown(): boolean;
  panelRects(): readonly Rect[];
}

export interface FollowedGame {
  page(): GamePage;
  /** Catches what no event announces. Call it every second or so. */
  check(): void;
  startCapture(): void;
}

const nextPaint = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve())));

/** Joins the readers in this tab's frames and tab capture into one view of the game. */
export function followGame({ signal, onChange, isPanelShown, panelRects }: Options): FollowedGame {
  let captured: ReadStatus | null = null;
  let closedFrame: { element: HTMLIFrameElement; since: number } | null = null;
  let readStatus: ReadStatus = { state: 'none', attempts: [] };
  let source = CAPTURE;
  let ghostFrameId = CAPTURE;
  let needsCapture = true;
  let hasTriedCapture = false;

  const frames = collectFrameReports(choose, signal);
  const ghostTiles = createGhostTiles(() => capture.boardRect(), signal);
  const capture = watchCapture({
    signal,
    capture: (request) => send('captureTab', request),
    isWanted: () => needsCapture && isPanelShown() && !document.hidden,
    panelRects,
    ghostRects: ghostTiles.rects,
    veilGhosts(isVeiled): Promise<void> {
      ghostTiles.veil(isVeiled);
      return nextPaint();
    },
    onReadStatus(seen): void {
      captured = seen;
      choose();
    },
  });

  const isFrameClosed = (): boolean => closedFrame !== null && Date.now() - closedFrame.since >= FRAME_GRACE_MS;

  function choose(): void {
    const inFrames = [...frames.reports].map(([frameId, report]) => ({ frameId, readStatus: report.readStatus }));
    needsCapture = !inFrames.some((seen) => seen.readStatus.state === 'changing' || isComplete(seen.readStatus));
    // Once capture runs, a frame's advice to start it is out of date.
    const candidates = inFrames.filter((seen) => !(captured && seen.readStatus.state === 'failed'));
    const fallback = captured ?? (isFrameClosed() && !document.hidden ? CLOSED_FRAME : null);
    if (fallback && needsCapture) candidates.push({ frameId: CAPTURE, readStatus: fallback });
    const best = bestOf(candidates);
    const attempts = [...inFrames.map((seen) => seen.readStatus), fallback].flatMap((seen) => seen?.attempts ?? []);
    readStatus = { ...(best?.readStatus ?? { state: 'none' }), attempts };
    source = best?.frameId ?? CAPTURE;
    onChange();
  }

  function showGhosts(ghosts: Ghosts): void {
    const drawIn = (frameId: number, drawn: Ghosts): void =>
      frameId === CAPTURE ? ghostTiles.show(drawn) : notify('sendGhosts', { frameId, ghosts: drawn });
    if (ghostFrameId !== source) drawIn(ghostFrameId, null);
    ghostFrameId = source;
    drawIn(source, ghosts);
  }

  function check(): void {
    frames.pollFrames();
    const hasReaders = [...frames.reports].some(([frameId, { isLarge }]) => frameId !== 0 && isLarge);
    const surface = hasReaders ? null : gameSurface();
    if (!(surface instanceof HTMLIFrameElement)) closedFrame = null;
    else if (closedFrame?.element !== surface) closedFrame = { element: surface, since: Date.now() };

    const saysClosed = readStatus.state === 'failed' && readStatus.problem === CLOSED_FRAME.problem;
    if (isFrameClosed() ? readStatus.state === 'none' && !captured : saysClosed) choose();
    // A click on the toolbar icon outlasts a reload of the page, so capture may be allowed already.
    if (readStatus.state === 'failed' && !hasTriedCapture) capture.start();
    hasTriedCapture ||= readStatus.state === 'failed';
  }

  const actions: Omit<GamePage, 'readStatus' | 'closedOrigin' | 'isPanelShown'> = {
    readAgain(): void {
      notify('wakeFrames', { readAgain: true });
      capture.start();
    },
    showGhosts,
    showBadge: (text) => notify('setBadge', text),
  };

  return {
    page(): GamePage {
      const closedOrigin = /^https:\/\/[a-z0-9.-]+/.exec(closedFrame?.element.src ?? '')?.[0] ?? null;
      return { ...actions, readStatus, closedOrigin, isPanelShown: isPanelShown() };
    },
    check,
    startCapture: capture.start,
  };
}
