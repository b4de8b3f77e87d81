import { createGhostTiles } from '@/components/in-page/ghost-tiles';
import { collectFrameReports } from '@/platform/frame-reports';
import { notify, send } from '@/platform/messaging';
import type { GamePage, Ghosts } from '@/protocol/host';
import { watchCapture } from '@/reading/capture/watch-capture';
import { findClosedFrame } from '@/session/frame-tree';
import type { SessionStore } from '@/session/next-state';
import { CAPTURE } from '@/session/page';
import type { Rect } from '@/utils/rect';
import { nextPaint } from '@/utils/time';
import { trustGamePages } from './trust-page';

export interface ConnectedPage extends GamePage {
  /** Catches what no event announces. Call it now and then. */
  check(): void;
  startCapture(): void;
}

/** How long another frame may take to hear of a change and paint it. */
const FRAME_REDRAW_MS = 500;

/** Feeds the session with the reports of this tab's frames and of tab capture. */
export function connectPage(
  session: SessionStore,
  panelRects: () => readonly Rect[],
  signal: AbortSignal,
): ConnectedPage {
  let ghostFrameId = CAPTURE;
  let frameGhostsEndAt = 0;
  let hasTriedCapture = false;

  const frames = collectFrameReports(() => {
    const reported = [...frames.reports].map(([frameId, { readStatus }]) => ({ frameId, status: readStatus }));
    session.dispatch({ type: 'framesReported', frames: reported });
  }, signal);
  trustGamePages(session, (frameId) => frames.reports.get(frameId)?.frame?.origin, signal);
  const ghostTiles = createGhostTiles(() => capture.boardRect(), signal);
  const capture = watchCapture({
    signal,
    capture: (request) => send('captureTab', request),
    isWanted(): boolean {
      const { page, panel } = session.get();
      // Ghost tiles inside a frame cannot be hidden in step with a capture, and would be read as tiles.
      return page.needsCapture && panel.isShown === true && !document.hidden && Date.now() > frameGhostsEndAt;
    },
    panelRects,
    ghostRects: ghostTiles.rects,
    ghostDrawCount: ghostTiles.drawCount,
    hideGhosts(isHidden): Promise<void> {
      ghostTiles.hide(isHidden);
      return nextPaint();
    },
    onReadStatus: (status) => session.dispatch({ type: 'tabCaptured', status }),
  });

  function drawGhosts(frameId: number, ghosts: Ghosts | null): void {
    if (frameId === CAPTURE) {
      ghostTiles.show(ghosts);
      return;
    }
    frameGhostsEndAt = ghosts ? Number.POSITIVE_INFINITY : Math.min(frameGhostsEndAt, Date.now() + FRAME_REDRAW_MS);
    notify('sendGhosts', { frameId, ghosts });
  }

  return {
    check(): void {
      frames.pollFrames();
      const closed = findClosedFrame([...frames.reports.values()].flatMap(({ frame }) => frame ?? []));
      session.dispatch({ type: 'framesChecked', closed: closed ?? null, now: Date.now() });
      if (hasTriedCapture || session.get().page.status.state !== 'failed') return;
      // A click on the toolbar icon outlasts a reload of the page, so capture may be allowed already.
      hasTriedCapture = true;
      capture.start();
    },
    // Opening the panel may move the game, and a capture shows the screen as it was last painted.
    startCapture: () => void nextPaint().then(capture.start),
    readAgain(): void {
      notify('wakeFrames', { readAgain: true });
      capture.start();
    },
    showGhosts(ghosts): void {
      const { frameId } = session.get().page;
      if (ghostFrameId !== frameId) drawGhosts(ghostFrameId, null);
      ghostFrameId = frameId;
      drawGhosts(frameId, ghosts);
    },
    onPointerInGame(listener): void {
      const { frameId } = session.get().page;
      if (frameId > 0) send('askForPointer', frameId).then(listener, () => {});
    },
    describeFrames: frames.describeFrames,
    showBadge: (text) => notify('setBadge', text),
  };
}
