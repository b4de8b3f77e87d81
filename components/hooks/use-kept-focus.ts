import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/** When the focused control is removed or hidden, the browser hands the keyboard to the page. This takes it back. */
export function useKeptFocus(workspace: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const root = workspace.current?.getRootNode() as Document | ShadowRoot;
    let focused: Element | null = null;
    const remember = ({ target }: Event): void => {
      focused = target as Element;
    };
    const observer = new MutationObserver(() => {
      if (!focused) return;
      if (focused.checkVisibility()) {
        if (root.activeElement !== focused) focused = null;
        return;
      }
      const isAdrift = root.activeElement === focused || document.activeElement === document.body;
      focused = null;
      if (isAdrift) (root.querySelector<HTMLElement>('.handle') ?? workspace.current)?.focus();
    });
    const forget = (): void => {
      focused = null;
    };

    const unmounted = new AbortController();
    const { signal } = unmounted;
    root.addEventListener('focusin', remember, { signal });
    // Only a press outside the panel gets this far.
    if (root !== document) document.addEventListener('pointerdown', forget, { signal });
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['hidden'] });
    return () => {
      observer.disconnect();
      unmounted.abort();
    };
  }, []);
}
