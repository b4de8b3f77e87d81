import type { DescribedFrame } from '@/protocol/frame-facts';
import type { FrameReport } from '@/protocol/messages';
import { answer, send, sendSurely } from './messaging';

export interface FrameReports {
  /** The newest report of each frame in this tab, by frame id. */
  readonly reports: ReadonlyMap<number, FrameReport>;
  /** A frame that is removed or crashes may say no goodbye, so frames are asked: seldom, or once frames have changed. */
  pollFrames(): void;
  /** Asks each frame for what the diagnostics need. */
  describeFrames(): Promise<DescribedFrame[]>;
}

/** This also keeps the service worker awake for the next turn, since Chrome stops it after 30 s. */
const POLL_EVERY_MS = 18_000;

export const sendReport = (report: FrameReport): void => void sendSurely('reportReadStatus', report).catch(() => {});

const childrenKeyOf = ({ frame }: FrameReport): string => `${frame?.children.length} ${frame?.childLoads}`;

export function collectFrameReports(onChange: () => void, signal: AbortSignal): FrameReports {
  const reports = new Map<number, FrameReport>();

  let calledAt = 0;

  const take = (frameId: number, report: FrameReport): void => {
    const known = reports.get(frameId);
    if (report.time <= (known?.time ?? 0)) return;
    if (known && childrenKeyOf(known) !== childrenKeyOf(report)) calledAt = 0;
    reports.set(frameId, report);
    onChange();
  };

  const ask = async (frameId: number, known: FrameReport): Promise<void> => {
    const report = await send('askFrame', frameId);
    if (report) take(frameId, report);
    else if (reports.get(frameId) === known && reports.delete(frameId)) onChange();
  };

  answer('readStatusChanged', ({ frameId, report }) => take(frameId, report), signal);
  // Frames may have started before the panel did.
  sendSurely('wakeFrames', { readAgain: false }).catch(() => {});

  return {
    reports,
    pollFrames(): void {
      if (Date.now() - calledAt < POLL_EVERY_MS) return;
      calledAt = Date.now();
      for (const [frameId, report] of reports) {
        if (frameId === 0) continue;
        // A service worker that was stopped in mid-request is there again for the next poll.
        ask(frameId, report).catch(() => {});
      }
    },
    async describeFrames(): Promise<DescribedFrame[]> {
      const described = [...reports].map(async ([frameId, { frame }]) => {
        const readers = await send('askForReaders', frameId).catch(() => null);
        return frame && readers ? [{ ...frame, ...readers }] : [];
      });
      return (await Promise.all(described)).flat();
    },
  };
}
