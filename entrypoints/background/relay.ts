import { answer, notify, send } from '@/platform/messaging';
import { addMissingPanel } from './missing-panel';
import { tabIdOf } from './sender-tab';

/** Frames of one tab talk through here, because the page could read and forge anything sent by `postMessage`. */
export function relayBetweenFrames(): void {
  answer('reportReadStatus', async (report, sender) => {
    const tabId = tabIdOf(sender);
    await send('readStatusChanged', { frameId: sender.frameId ?? 0, report }, { tabId, frameId: 0 }).catch(() =>
      report.readStatus.state === 'none' ? undefined : addMissingPanel(tabId),
    );
  });
  answer('askForReaders', (frameId, sender) => send('describeReaders', null, { tabId: tabIdOf(sender), frameId }));
  answer('askFrame', (frameId, sender) =>
    send('currentReadStatus', null, { tabId: tabIdOf(sender), frameId }).catch(() => null),
  );
  answer('askForPointer', (frameId, sender) => send('waitForPointer', null, { tabId: tabIdOf(sender), frameId }));
  answer('wakeFrames', (request, sender) => notify('announceReadStatus', request, { tabId: tabIdOf(sender) }));
  answer('sendGhosts', ({ frameId, ghosts }, sender) =>
    notify('showGhosts', ghosts, { tabId: tabIdOf(sender), frameId }),
  );
}
