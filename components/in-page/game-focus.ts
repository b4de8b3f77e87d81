import { bestOf } from '@/utils/statistics';

/** Notes what had the keyboard before the panel took it, and returns the way to give it back. */
export function watchGameFocus(panelHost: Element, signal: AbortSignal): () => void {
  let before: Element | null = null;
  const note = (): void => {
    const { activeElement } = document;
    if (activeElement !== panelHost && activeElement !== document.body) before = activeElement;
  };
  note();
  document.addEventListener('focusin', note, { signal });
  // A frame that takes the focus raises no event here, but this window loses it.
  addEventListener('blur', note, { signal });
  return () => {
    if (document.activeElement !== panelHost) return;
    const largestFrame = bestOf(
      [...document.querySelectorAll('iframe')],
      (frame) => frame.clientWidth * frame.clientHeight,
    );
    const target = before?.isConnected ? before : largestFrame;
    if (target instanceof HTMLElement) target.focus({ preventScroll: true });
  };
}
