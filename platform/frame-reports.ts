import { answer, notify, send } from './messaging';
import type { FrameReport } from './protocol';

export interface FrameReports {
  /** The newest report of each frame in this tab, by frame id. */
  readonly reports: ReadonlyMap<number, FrameReport>;
  /** A frame that is removed or crashes says no goodbye, and a report can be lost, so frames are asked as well. */
  callRoll(): void;
}

export function collectFrameReports(onChange: () => void, signal: AbortSignal): FrameReports {
  const reports = new Map<number, FrameReport>();

  const take = (frameId: number, report: FrameReport): void => {
    if (report.time <= (reports.get(frameId)?.time ?? 0)) return;
    reports.set(frameId, report);
    onChange();
  };

  const ask = async (frameId: number, known: FrameReport): Promise<void> => {
    const report = await send('askFrame', frameId);
    if (report) take(frameId, report);
    else if (reports.get(frameId) === known && reports.delete(frameId)) onChange();
  };

  answer('sightingChanged', ({ frameId, report }) => take(frameId, report), signal);
  // Frames may have started before the panel did.
  notify('wakeFrames', { readAgain: false });

  return {
    reports,
    callRoll(): void {
      for (const [frameId, report] of reports) {
        if (report.sighting.state === 'none' && (frameId === 0 || !report.isLarge)) continue;
        // A service worker that was stopped in mid-request is there again for the next roll call.
        ask(frameId, report).catch(() => {});
      }
    },
  };
}
