import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** Returns a way to move the focus to something that the next drawing will show: the first selector that matches. */
export function useFocusRequest(inside: RefObject<HTMLElement | null>): (...selectors: string[]) => void {
  const [request, setRequest] = useState<readonly string[]>([]);
  useLayoutEffect(() => {
    const matches = request.flatMap((selector) => [...(inside.current?.querySelectorAll<HTMLElement>(selector) ?? [])]);
    matches.find((element) => element.checkVisibility())?.focus();
  }, [request]);
  return (...selectors) => setRequest(selectors);
}
