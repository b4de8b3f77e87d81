import { isOurs } from '../selectors';

const OBSERVED: MutationObserverInit = { subtree: true, childList: true, attributes: true, characterData: true };
/** After these events, what is shown may have changed without a mutation. */
const SILENT_CHANGES = ['transitionend', 'animationend', 'load', 'input', 'pointerup', 'keyup'];

function isOurDoing({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  return isOurs(target) || (type === 'childList' && [...addedNodes, ...removedNodes].every(isOurs));
}

function elementAt(node: Node): Element {
  if (node instanceof Element) return node;
  return node instanceof ShadowRoot ? node.host : (node.parentElement ?? document.documentElement);
}

/** Reports each element that may look different. Returns a function that adds a shadow root to what is watched. */
export function watchChanges(signal: AbortSignal, onChange: (element: Element) => void): (root: ShadowRoot) => void {
  const observer = new MutationObserver((records) => {
    for (const record of records) if (!isOurDoing(record)) onChange(elementAt(record.target));
  });
  const onEvent = ({ target }: Event): void => {
    if (target instanceof Node && !isOurs(target)) onChange(elementAt(target));
  };
  const watched = new WeakSet<Node>();
  const watch = (root: Document | ShadowRoot): void => {
    if (watched.has(root) || signal.aborted) return;
    watched.add(root);
    observer.observe(root, OBSERVED);
    for (const type of SILENT_CHANGES) root.addEventListener(type, onEvent, { capture: true, passive: true, signal });
  };
  watch(document);
  addEventListener('resize', () => onChange(document.documentElement), { signal });
  signal.addEventListener('abort', () => observer.disconnect());
  return watch;
}
