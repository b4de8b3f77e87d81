// The engine's workers need a document. Chrome's background is a service worker, so there it is an offscreen document.
// Firefox's background is a page, which holds the same document in a frame, since a page gets none of its own messages.

import { browser } from 'wxt/browser';

const ENGINE_PAGE = '/offscreen.html';
/** Firefox stops its background page after 30 s without an event or a call. */
const KEEP_AWAKE_MS = 20_000;

interface EngineHost {
  isOpen(): Promise<boolean>;
  open(): Promise<void>;
  close(): Promise<void>;
}

const offscreenDocument: EngineHost = {
  isOpen: async () => (await browser.runtime.getContexts({ contextTypes: ['OFFSCREEN_DOCUMENT'] })).length > 0,
  open: () =>
    browser.offscreen.createDocument({
      url: ENGINE_PAGE,
      reasons: ['WORKERS'],
      justification: 'Workers read the board and search for plays without slowing the game.',
    }),
  close: () => browser.offscreen.closeDocument(),
};

/**
 * Neither an open port nor a call from the frame counts as activity, so the page itself makes one. The frame leaves
 * when no panel needs it, and the page may then stop.
 */
function stayAwakeFor(frame: HTMLIFrameElement): void {
  const timer = setInterval(() => {
    if (frame.isConnected) void browser.runtime.getPlatformInfo();
    else clearInterval(timer);
  }, KEEP_AWAKE_MS);
}

const backgroundFrame: EngineHost = {
  isOpen: async () => document.querySelector('iframe') !== null,
  open: () =>
    new Promise((resolve) => {
      const frame = Object.assign(document.createElement('iframe'), { src: ENGINE_PAGE, onload: () => resolve() });
      document.body.append(frame);
      stayAwakeFor(frame);
    }),
  close: async () => document.querySelector('iframe')?.remove(),
};

const host = import.meta.env.FIREFOX ? backgroundFrame : offscreenDocument;

/** Chrome allows one offscreen document, and rejects a second call even while the first is still loading. */
function oneAtATime(change: () => Promise<void>): Promise<void> {
  return navigator.locks.request('engine-host', change);
}

/** Call it in the background. */
export const startEngine = (): Promise<void> =>
  oneAtATime(async () => ((await host.isOpen()) ? undefined : host.open()));

/** Call it in the background. The next request of any tab opens a fresh engine. */
export const stopEngine = (): Promise<void> =>
  oneAtATime(async () => ((await host.isOpen()) ? host.close() : undefined));

/** Call it in the engine's own document. */
export function closeOwnDocument(): void {
  if (window.frameElement) window.frameElement.remove();
  else window.close();
}
