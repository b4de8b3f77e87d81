import { answer, notify, send } from '@/platform/messaging';
import { tabIdOf } from './sender-tab';

/** Frames of one tab talk through here, because the page could read and forge anything sent by `postMessage`. */
export function relayBetweenFrames(): void {
  answer('reportReadStatus', (report, sender) =>
    send('readStatusChanged', { frameId: sender.frameId ?? 0, report }, { tabId: tabIdOf(sender), frameId: 0 }),
  );
  answer('askFrame', (frameId, sender) =>
    send('currentReadStatus', null, { tabId: tabIdOf(sender), frameId }).catch(() => null),
  );
  answer('askForPointer', (frameId, sender) => send('waitForPointer', null, { tabId: tabIdOf(sender), frameId }));
  answer('wakeFrames', (request, sender) => notify('announceReadStatus', request, { tabId: tabIdOf(sender) }));
  answer('sendGhosts', ({ frameId, ghosts }, sender) =>
    notify('showGhosts', ghosts, { tabId: tabIdOf(sender), frameId }),
  );
}
