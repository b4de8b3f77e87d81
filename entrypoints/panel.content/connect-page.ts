import type { GamePage } from '@/components/game-page';
import { createGhostTiles } from '@/components/in-page/ghost-tiles';
import { gameSurface } from '@/components/in-page/make-room';
import { collectFrameReports } from '@/platform/frame-reports';
import { notify, send } from '@/platform/messaging';
import type { Ghosts } from '@/protocol/messages';
import { watchCapture } from '@/reading/capture/watch-capture';
import { CAPTURE } from '@/session/page';
import type { SessionStore } from '@/session/state';
import type { Rect } from '@/utils/rect';

export interface ConnectedPage extends GamePage {
  /** Catches what no event announces. Call it every second or so. */
  check(): void;
  startCapture(): void;
}

const nextPaint = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve())));

/** Feeds the session with the reports of this tab's frames and of tab capture. */
export function connectPage(
  session: SessionStore,
  panelRects: () => readonly Rect[],
  signal: AbortSignal,
): ConnectedPage {
  let ghostFrameId = CAPTURE;
  let hasTriedCapture = false;

  const frames = collectFrameReports(() => {
    const reported = [...frames.reports].map(([frameId, { readStatus }]) => ({ frameId, status: readStatus }));
    session.dispatch({ type: 'framesReported', frames: reported });
  }, signal);
  const ghostTiles = createGhostTiles(() => capture.boardRect(), signal);
  const capture = watchCapture({
    signal,
    capture: (request) => send('captureTab', request),
    isWanted: () => session.get().page.needsCapture && session.get().panel.isShown === true && !document.hidden,
    panelRects,
    ghostRects: ghostTiles.rects,
    hideGhosts(isHidden): Promise<void> {
      ghostTiles.veil(isHidden);
      return nextPaint();
    },
    onReadStatus: (status) => session.dispatch({ type: 'tabCaptured', status }),
  });

  const drawGhosts = (frameId: number, ghosts: Ghosts): void =>
    frameId === CAPTURE ? ghostTiles.show(ghosts) : notify('sendGhosts', { frameId, ghosts });

  return {
    check(): void {
      frames.pollFrames();
      const hasReaders = [...frames.reports].some(([frameId, { isLarge }]) => frameId !== 0 && isLarge);
      const surface = hasReaders ? null : gameSurface();
      const closedAddress = surface instanceof HTMLIFrameElement ? surface.src : null;
      session.dispatch({ type: 'framesChecked', closedAddress, now: Date.now() });
      if (hasTriedCapture || session.get().page.status.state !== 'failed') return;
      // A click on the toolbar icon outlasts a reload of the page, so capture may be allowed already.
      hasTriedCapture = true;
      capture.start();
    },
    startCapture: capture.start,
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
    showBadge: (text) => notify('setBadge', text),
  };
}
