import { type ChildFrame, type FrameFacts, MAX_CHILD_FRAMES } from '@/protocol/frame-facts';
import { range } from '@/utils/statistics';
import { isDisplayed } from './visibility';

/** A frame can find its own place even where its parent is of another origin. */
const indexIn = (parent: Window, child: Window | null): number =>
  range(parent.length).findIndex((index) => parent[index] === child);

function pathOf(frame: Window): number[] {
  return frame.parent === frame ? [] : [...pathOf(frame.parent), indexIn(frame.parent, frame)];
}

function originOf(address: string): string | null {
  const origin = URL.canParse(address) ? new URL(address).origin : 'null';
  return origin === 'null' ? null : origin;
}

/** Returns a function that says where this frame lies now, and what frames it shows. */
export function createFrameSurvey(signal: AbortSignal): () => FrameFacts {
  // An iframe's `src` follows no redirect and no form post, but a message from it names its true origin.
  const senders = new WeakMap<MessageEventSource, string | null>();
  addEventListener(
    'message',
    ({ source, origin, isTrusted }) => isTrusted && source && senders.set(source, originOf(origin)),
    { signal },
  );
  let childLoads = 0;
  const countLoad = ({ target }: Event): void => {
    if (target instanceof HTMLIFrameElement) childLoads++;
  };
  document.addEventListener('load', countLoad, { capture: true, signal });

  const describeChild = ({ contentWindow, src, clientWidth, clientHeight }: HTMLIFrameElement): ChildFrame => ({
    index: indexIn(window, contentWindow),
    origin: (contentWindow && senders.get(contentWindow)) ?? originOf(src),
    width: clientWidth,
    height: clientHeight,
  });
  return () => ({
    path: pathOf(window),
    origin: window.origin,
    width: innerWidth,
    height: innerHeight,
    children: [...document.querySelectorAll('iframe')]
      .filter(isDisplayed)
      .map(describeChild)
      .sort((a, b) => b.width * b.height - a.width * a.height)
      .slice(0, MAX_CHILD_FRAMES),
    childLoads,
  });
}
