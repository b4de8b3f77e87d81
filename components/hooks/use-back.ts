import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Host } from '@/protocol/host';

/** What can lie open over the first screen, from the lowest to the one that Back closes first. */
const LAYERS = ['board', 'fullList', 'tab', 'view', 'editor', 'sheet', 'options'] as const;

/** While `isOpen`, the browser's Back calls `close`, where the host follows it. */
export function useBack(
  host: Pick<Host, 'closeOnBack'>,
  layer: (typeof LAYERS)[number],
  isOpen: boolean,
  close: () => void,
): void {
  const latest = useRef(close);
  latest.current = close;
  useLayoutEffect(() => {
    const closed = new AbortController();
    if (isOpen) host.closeOnBack?.(LAYERS.indexOf(layer), () => latest.current(), closed.signal);
    return () => closed.abort();
  }, [isOpen]);
}
