/**
 * Keeps the panel's input from the page, and the page's scripts from acting as the player.
 *
 * A closed root hides where an event is going, but not what it carries, and the page hears it on its way down from the
 * window. So we listen there before the page can, end the event, and send a copy that cannot leave the root. The
 * original still does what it does by default, such as typing its character.
 */
import type { Layer } from './layer';

/** These carry what the player types, pastes or drags. */
const PRIVATE_EVENTS = [
  ...['keydown', 'keyup', 'keypress', 'beforeinput', 'textInput', 'input', 'copy', 'cut', 'paste'],
  ...['compositionstart', 'compositionupdate', 'compositionend', 'dragstart', 'dragenter', 'dragover', 'drop'],
];
/** These say only where the player points. They go no further than the root. */
const POINTING_EVENTS = [
  ...['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'dblclick', 'wheel'],
  ...['focusin', 'focusout'],
];
const ACTING_EVENTS = ['click', 'keydown', 'change', 'submit', 'pointerup', 'dblclick'];

/** All that the views read of an event. */
const FACTS = [
  ...['key', 'code', 'shiftKey', 'ctrlKey', 'altKey', 'metaKey', 'repeat', 'isComposing'],
  ...['clipboardData', 'dataTransfer', 'button', 'detail', 'pointerId', 'clientX', 'clientY', 'relatedTarget'],
];

/** It is a plain event, because Firefox's `ClipboardEvent` takes no data of another. */
function copyOf(event: Event): Event {
  const facts = Object.fromEntries(FACTS.map((name) => [name, Reflect.get(event, name)]));
  return Object.assign(new Event(event.type, { bubbles: event.bubbles, cancelable: true }), facts);
}

/** Firefox's events name their element even inside a closed root, and from there a page could walk the whole panel. */
function concealElements({ host, root }: Layer, send: (event: Event, to: Node) => void, signal: AbortSignal): void {
  const conceal = (event: Event): void => {
    const inside = ['originalTarget', 'explicitOriginalTarget']
      .map((name) => Reflect.get(event, name))
      .find((node) => node instanceof Node && root.contains(node));
    if (!inside) return;
    event.stopImmediatePropagation();
    if (event.target === host && event.composed && event.isTrusted) send(event, inside);
  };
  const types = ['focusin', 'focusout', 'DOMActivate', 'DOMMouseScroll', 'MozMousePixelScroll'];
  for (const name in host) if (name.startsWith('on')) types.push(name.slice(2));
  for (const type of types) addEventListener(type, conceal, { capture: true, signal });
}

/** Returns a test of whether the event being handled came from the player. */
export function guardInput(layer: Layer, signal: AbortSignal): () => boolean {
  const { host, root } = layer;
  const copies = new WeakSet<Event>();
  let acting: Event | undefined;
  const isPlayerActing = (): boolean => acting !== undefined && acting.eventPhase !== Event.NONE;

  // The browser vouches for the `input` that a script's `execCommand` causes, but sends no `beforeinput` ahead of it.
  let isEditing = false;
  const isPlayers = (event: Event): boolean => {
    if (event.isTrusted && event.type === 'beforeinput') {
      isEditing = true;
      setTimeout(() => {
        isEditing = false;
      });
    }
    return event.isTrusted && (isEditing || !(event instanceof InputEvent));
  };

  const sendCopy = (event: Event, to: Node): void => {
    const copy = copyOf(event);
    copies.add(copy);
    if (!to.dispatchEvent(copy)) event.preventDefault();
  };
  const relay = (event: Event): void => {
    // Outside a text field, Chrome aims a paste at whatever text is selected, and not at the focus.
    const target = event.type === 'paste' ? document.activeElement : event.target;
    if (target !== host) return;
    event.stopImmediatePropagation();
    if (isPlayers(event)) sendCopy(event, root.activeElement ?? root);
  };
  for (const type of PRIVATE_EVENTS) addEventListener(type, relay, { capture: true, signal });
  if (import.meta.env.FIREFOX) concealElements(layer, sendCopy, signal);
  for (const type of POINTING_EVENTS) root.addEventListener(type, (event) => event.stopPropagation(), { signal });

  const admit = (event: Event): void => {
    // A view may answer the player with an event of its own, as when a button clicks a hidden file field.
    if (isPlayerActing()) return;
    if (event.isTrusted || copies.has(event)) {
      if (ACTING_EVENTS.includes(event.type)) acting = event;
      return;
    }
    event.stopImmediatePropagation();
    // A forged click would still tick a box or submit a form, and the browser would vouch for the event that follows.
    event.preventDefault();
  };
  for (const type of new Set([...PRIVATE_EVENTS, ...POINTING_EVENTS, ...ACTING_EVENTS]))
    root.addEventListener(type, admit, { capture: true, signal });

  return isPlayerActing;
}
