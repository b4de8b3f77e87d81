import type { Layer } from './layer';

const KEY_EVENTS = ['keydown', 'keyup', 'keypress'] as const;
/** These need not reach the page either, but our own views must get the original. */
const CONTAINED_EVENTS = [
  ...['beforeinput', 'input', 'compositionstart', 'compositionupdate', 'compositionend', 'copy', 'cut'],
  ...['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'dblclick', 'wheel', 'dragover', 'drop'],
  ...['focusin', 'focusout'],
];
const ACTING_EVENTS = ['click', 'keydown', 'change', 'submit', 'pointerup', 'dblclick'];

/**
 * Keeps the panel's input from the game, and the page's scripts from acting as the player.
 * Returns a test of whether the event being handled came from the player.
 */
export function guardInput({ host, root }: Layer, signal: AbortSignal): () => boolean {
  const relayed = new WeakSet<Event>();
  let acting: Event | undefined;

  // A game may listen on the window while events are still on their way down. We listen there before it can, end the
  // event, and send a copy that cannot leave the shadow root. The original still types its character.
  const relayKey = (event: KeyboardEvent): void => {
    if (event.target !== host) return;
    event.stopImmediatePropagation();
    const { key, code, shiftKey, ctrlKey, altKey, metaKey, repeat, isComposing } = event;
    const facts = { key, code, shiftKey, ctrlKey, altKey, metaKey, repeat, isComposing };
    const copy = new KeyboardEvent(event.type, { ...facts, bubbles: true, cancelable: true });
    if (event.isTrusted) relayed.add(copy);
    if (!event.composedPath()[0].dispatchEvent(copy)) event.preventDefault();
  };
  for (const type of KEY_EVENTS) addEventListener(type, relayKey, { capture: true, signal });

  // Outside a text field Chrome aims a paste at the host, or at whatever text is selected, and not into the panel.
  const relayPaste = (event: ClipboardEvent): void => {
    if (event.target !== host && document.activeElement !== host) return;
    event.stopImmediatePropagation();
    // Firefox's `ClipboardEvent` takes no data of another event.
    const copy = Object.assign(new Event('paste', { cancelable: true }), { clipboardData: event.clipboardData });
    if (!root.dispatchEvent(copy)) event.preventDefault();
  };
  addEventListener('paste', relayPaste, { capture: true, signal });
  for (const type of CONTAINED_EVENTS) root.addEventListener(type, (event) => event.stopPropagation(), { signal });

  const noteSource = (event: Event): void => {
    acting = event;
  };
  for (const type of ACTING_EVENTS) root.addEventListener(type, noteSource, { capture: true, signal });

  // By typing into the finder, a page could find out which words the player has added.
  const dropForgedTyping = (event: Event): void => {
    if (!event.isTrusted) event.stopPropagation();
  };
  root.addEventListener('input', dropForgedTyping, { capture: true, signal });

  return () => acting !== undefined && acting.eventPhase !== Event.NONE && (acting.isTrusted || relayed.has(acting));
}
