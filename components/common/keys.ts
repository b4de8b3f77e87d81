import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { listenAround } from './listen-around';

export function hasModifier({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey;
}

/** For a list's keys: the up and down arrows move the focus among its buttons. Returns the index of the one reached. */
export function stepThroughButtons(event: KeyboardEvent): number | undefined {
  const distance = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!distance || hasModifier(event)) return undefined;
  event.preventDefault();
  const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
  const place = buttons.indexOf(event.target as HTMLButtonElement) + distance;
  if (!buttons[place]) return undefined;
  buttons[place].focus();
  return place;
}

function isTyping({ target }: KeyboardEvent): boolean {
  return (target as Element).matches('input:not([type=checkbox]), textarea, select');
}

/**
 * Single-key shortcuts, by `KeyboardEvent.key` in small letters. They work while the focus is anywhere in the
 * document or shadow root around `inside`, unless a field, the board or the rack takes the key.
 */
export function useShortcuts(
  inside: RefObject<HTMLElement | null>,
  shortcuts: Readonly<Record<string, (() => void) | undefined>>,
): void {
  const latest = useRef(shortcuts);
  latest.current = shortcuts;
  useLayoutEffect(() => {
    const unmounted = new AbortController();
    const onKeyDown = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      if (event.defaultPrevented || hasModifier(event) || (isTyping(event) && key !== 'escape')) return;
      const shortcut = latest.current[key];
      if (!shortcut) return;
      event.preventDefault();
      shortcut();
    };
    listenAround(inside, 'keydown', onKeyDown, { signal: unmounted.signal });
    return () => unmounted.abort();
  }, []);
}
