import type { Reading } from '@/game/reading';
import type { ReaderFacts } from '@/protocol/frame-facts';
import type { Attempt, ReadStatus } from '@/protocol/read-status';
import { messageOf } from '@/utils/errors';
import { rememberLast } from '@/utils/memo';
import type { Rect } from '@/utils/rect';
import { createCanvasReader, createWebClientReader } from './canvas/canvas-reader';
import { createCanvasSources } from './canvas/canvas-source';
import { describeCanvases } from './canvas/describe-canvases';
import { type Choice, chooseReadStatus } from './choose-read-status';
import { createElementReader } from './elements/element-reader';
import { createPageFacts } from './numbers/page-facts';
import { watchDragging } from './page/dragging';
import { findNearbyText } from './page/nearby-text';
import { PageScanner } from './page/page-scanner';
import { createScheduler } from './page/scheduler';
import { keyOf } from './read-status-key';
import type { PixelReaders, Reader, ReaderTools } from './reader';
import { createRefiner } from './refine-reading';

export interface WatchOptions extends PixelReaders {
  readonly signal: AbortSignal;
  /** Called only when the read status differs from the last one. */
  onReadStatus(readStatus: ReadStatus): void;
  /** Called after each look at the page, so that other checks need no timer of their own. */
  onPoll(): void;
}

export interface PageWatch {
  /**
   * Gives the squares' place now, in this frame's viewport and CSS pixels, or null while they are hidden. It is cheap.
   */
  boardRect(): Rect | null;
  describeReaders(): ReaderFacts;
  /** Reads the page with new readers. What tells laid tiles from played ones is kept. */
  readAgain(): void;
}

/** A second reader would hold up the first suggestions, so it checks a reading only after this time. */
const CHECK_DELAY_MS = 300;

function createReaders(tools: ReaderTools): Reader[] {
  return [createWebClientReader(tools), createCanvasReader(tools), createElementReader(tools)];
}

function crashed(error: unknown): Choice {
  const message = `Reading the page failed (${messageOf(error)}). Paste a screenshot, or type the board.`;
  return { readStatus: { state: 'failed', problem: { code: 'reader-crashed', message }, attempts: [] } };
}

/** Watches this frame for a game until the signal aborts. It does nothing while the tab is hidden. */
export function watchPage({ signal, onReadStatus, onPoll, ...pixelReaders }: WatchOptions): PageWatch {
  let source: Choice['source'];
  let lastKey = '';
  let attempts: readonly Attempt[] = [];

  const boardRect = (): Rect | null => source?.board.boardRect() ?? null;
  const pollAgainIn = createScheduler(signal, poll);
  const isDragging = watchDragging(signal, () => pollAgainIn(0));
  const scanner = new PageScanner({ signal, hasBoard: () => source !== undefined, boardRect, pollAgainIn });
  const sourceOf = createCanvasSources(signal);
  const tools = { ...pixelReaders, scanner, sourceOf, pollAgainIn };
  const refine = createRefiner(pollAgainIn);
  const addPageFacts = createPageFacts({
    pageVersion: () => scanner.pageVersion(),
    linesNear: (board) => findNearbyText(board, scanner.watchRoot),
    pollAgainIn,
  });
  let readers = createReaders(tools);

  function publish(choice: Choice): void {
    const { readStatus } = choice;
    if (!readStatus) return;
    attempts = readStatus.attempts;
    if (readStatus.state !== 'changing') source = choice.source;
    const key = keyOf(readStatus);
    if (key === lastKey) return;
    lastKey = key;
    onReadStatus(readStatus);
  }

  const firstSeenAt = rememberLast((_reading: Reading) => performance.now());
  function mayCheck(reading: Reading): boolean {
    const wait = firstSeenAt(reading) + CHECK_DELAY_MS - performance.now();
    if (wait > 0) pollAgainIn(wait);
    return wait <= 0;
  }

  function choose(): Choice {
    try {
      const choice = chooseReadStatus(readers, refine, source?.reader ?? null, mayCheck);
      const { readStatus } = choice;
      if (readStatus?.state !== 'read' || !choice.source) return choice;
      const reading = addPageFacts(
        readStatus.reading,
        choice.source.board.boardRect(),
        readStatus.reader === 'game-object',
      );
      return { ...choice, readStatus: { ...readStatus, reading } };
    } catch (error) {
      return crashed(error);
    }
  }

  function poll(): void {
    if (!(source && isDragging())) publish(choose());
    onPoll();
  }

  function readAgain(): void {
    scanner.invalidate();
    readers = createReaders(tools);
    lastKey = '';
    if (source) publish({ readStatus: { state: 'changing', attempts: [] } });
    pollAgainIn(0);
  }

  // Anything may have happened while the tab was hidden.
  document.addEventListener('visibilitychange', () => document.hidden || readAgain(), { signal });
  pollAgainIn(0);
  const describeReaders = (): ReaderFacts => ({ attempts, canvases: describeCanvases(scanner.latest(), sourceOf) });
  return { boardRect, describeReaders, readAgain };
}
