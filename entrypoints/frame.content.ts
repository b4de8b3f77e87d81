import { defineContentScript } from 'wxt/utils/define-content-script';
import { createGhostTiles } from '@/components/in-page/ghost-tiles';
import { MIN_GAME_SIDE } from '@/components/in-page/make-room';
import { askEngine } from '@/platform/engine-client';
import { sendReport } from '@/platform/frame-reports';
import { answer } from '@/platform/messaging';
import type { FrameReport } from '@/protocol/messages';
import type { ReadStatus } from '@/protocol/read-status';
import { GAME_FRAMES, GAME_PAGES } from '@/reading/hosts';
import { watchPage } from '@/reading/watch-page';

const NOTHING: ReadStatus = { state: 'none', attempts: [] };
const CHECK_EVERY_MS = 2000;

const isLarge = (): boolean => Math.min(innerWidth, innerHeight) >= MIN_GAME_SIDE;

const nextPointerMove = (signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => addEventListener('pointermove', () => resolve(), { capture: true, once: true, signal }));

export default defineContentScript({
  matches: [...GAME_PAGES, ...GAME_FRAMES],
  allFrames: true,
  matchAboutBlank: true,
  main(context) {
    const { signal } = context;
    let report: FrameReport = { time: 0, isLarge: false, readStatus: NOTHING };
    const tell = (readStatus: ReadStatus): void => {
      report = { time: Math.max(Date.now(), report.time + 1), isLarge: isLarge(), readStatus };
      sendReport(report);
    };
    tell(NOTHING);

    const page = watchPage({
      signal,
      readPicture: (picture) => askEngine('readPicture', picture),
      readRackTiles: (pictures) => askEngine('readRackTiles', pictures),
      onReadStatus: tell,
    });
    const ghosts = createGhostTiles(page.boardRect, signal);

    answer('currentReadStatus', () => report, signal);
    answer('announceReadStatus', ({ readAgain }) => (readAgain ? page.readAgain() : tell(report.readStatus)), signal);
    answer('showGhosts', ghosts.show, signal);
    answer('waitForPointer', () => nextPointerMove(signal), signal);
    addEventListener('pagehide', (event) => event.isTrusted && tell(NOTHING), { signal });
    addEventListener('pageshow', (event) => event.persisted && page.readAgain(), { signal });
    // The context's timer also aborts its signal once it finds the extension gone.
    context.setInterval(
      () => !document.hidden && isLarge() !== report.isLarge && tell(report.readStatus),
      CHECK_EVERY_MS,
    );
  },
});
