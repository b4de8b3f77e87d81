import type { ContentScriptContext } from 'wxt/utils/content-script-context';
import { createGhostTiles } from '@/components/in-page/ghost-tiles';
import { sendReport } from '@/platform/frame-reports';
import { answer } from '@/platform/messaging';
import { askEngineOnce } from '@/platform/reach-engine';
import type { FrameFacts } from '@/protocol/frame-facts';
import type { FrameReport } from '@/protocol/messages';
import type { ReadStatus } from '@/protocol/read-status';
import { onLeavingGame } from '@/reading/facebook-address';
import { createFrameSurvey } from '@/reading/page/frame-survey';
import { watchPage } from '@/reading/watch-page';

const NOTHING: ReadStatus = { state: 'none', attempts: [] };
/** A survey forces a layout. */
const SURVEY_GAP_MS = 400;

const nextPointerMove = (signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => addEventListener('pointermove', () => resolve(), { capture: true, once: true, signal }));

/** Reads one frame, and reports to the tab's panel. */
export function serveFrame(context: ContentScriptContext): void {
  const { signal } = context;
  const survey = createFrameSurvey(signal);
  let report: FrameReport = { time: 0, frame: null, readStatus: NOTHING };
  const tell = (readStatus: ReadStatus, frame: FrameFacts | null = survey()): void => {
    report = { time: Math.max(Date.now(), report.time + 1), frame, readStatus };
    sendReport(report);
  };
  tell(NOTHING);

  let surveyedAt = 0;
  function onPoll(): void {
    // Asking this also aborts the signal, once the extension is gone.
    if (context.isInvalid) return;
    ghosts.follow();
    if (performance.now() - surveyedAt < SURVEY_GAP_MS) return;
    surveyedAt = performance.now();
    const frame = survey();
    if (JSON.stringify(frame) !== JSON.stringify(report.frame)) tell(report.readStatus, frame);
  }

  const page = watchPage({
    signal,
    readPicture: (picture) => askEngineOnce('readPicture', picture),
    readCanvas: (update) => askEngineOnce('readCanvas', update),
    readRackTiles: (pictures) => askEngineOnce('readRackTiles', pictures),
    onReadStatus: tell,
    onPoll,
  });
  const ghosts = createGhostTiles(page.boardRect, signal);

  answer('currentReadStatus', () => report, signal);
  answer('describeReaders', page.describeReaders, signal);
  answer('announceReadStatus', ({ readAgain }) => (readAgain ? page.readAgain() : tell(report.readStatus)), signal);
  answer('showGhosts', ghosts.show, signal);
  answer('waitForPointer', () => nextPointerMove(signal), signal);
  addEventListener('pagehide', (event) => event.isTrusted && tell(NOTHING, null), { signal });
  addEventListener('pageshow', (event) => event.persisted && page.readAgain(), { signal });
  onLeavingGame(() => context.abort(), signal);
}
