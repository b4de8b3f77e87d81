import { answer, notify, send } from '@/platform/messaging';
import type { FrameReport } from '@/protocol/messages';
import { addMissingPanel } from './missing-panel';
import { tabIdOf } from './sender-tab';

/** Null where the frame, or its reader, is gone. */
const reportOf = (tabId: number, frameId: number): Promise<FrameReport | null> =>
  send('currentReadStatus', null, { tabId, frameId }).catch(() => null);

/** Frames of one tab talk through here, because the page could read and forge anything sent by `postMessage`. */
export function relayBetweenFrames(): void {
  answer('reportReadStatus', async (report, sender) => {
    const tabId = tabIdOf(sender);
    const { frameId = 0 } = sender;
    await send('readStatusChanged', { frameId, report }, { tabId, frameId: 0 }).catch(async () => {
      // A report may still be on its way when the player leaves the game, and must not bring the panel back.
      if (report.readStatus.state !== 'none' && (await reportOf(tabId, frameId))) await addMissingPanel(tabId);
    });
  });
  answer('askForReaders', (frameId, sender) => send('describeReaders', null, { tabId: tabIdOf(sender), frameId }));
  answer('askFrame', (frameId, sender) => reportOf(tabIdOf(sender), frameId));
  answer('askForPointer', (frameId, sender) => send('waitForPointer', null, { tabId: tabIdOf(sender), frameId }));
  answer('wakeFrames', (request, sender) => notify('announceReadStatus', request, { tabId: tabIdOf(sender) }));
  answer('sendGhosts', ({ frameId, ghosts }, sender) =>
    notify('showGhosts', ghosts, { tabId: tabIdOf(sender), frameId }),
  );
}
