import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/** Scrolls an editor into view as it opens. On a phone it would otherwise open behind the board. */
export function useBroughtIntoView(editor: RefObject<HTMLElement | null>, isOpen: boolean): void {
  useLayoutEffect(() => {
    // Where it does not fit, its first line matters most.
    for (const part of isOpen ? [editor.current?.lastElementChild, editor.current?.firstElementChild] : [])
      part?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);
}
