import type { Host } from '@/protocol/host';

interface Layer {
  readonly level: number;
  close(): void;
}

const depthNow = (): number => history.state?.depth ?? 0;

/**
 * Keeps one entry in the browser's history for each open layer. One entry that was put back after each Back would be
 * simpler, but Chrome skips entries that were added without a tap.
 */
export function followBackButton(): NonNullable<Host['closeOnBack']> {
  const layers = new Set<Layer>();
  let isGoingBack = false;

  function matchHistory(): void {
    if (isGoingBack) return;
    for (let depth = depthNow() + 1; depth <= layers.size; depth++) history.pushState({ depth }, '');
    isGoingBack = depthNow() > layers.size;
    if (isGoingBack) history.go(layers.size - depthNow());
  }
  /** One drawing may close a layer and open another. */
  const matchHistorySoon = (): void => void setTimeout(matchHistory);

  addEventListener('popstate', () => {
    const left = isGoingBack ? [] : [...layers].sort((a, b) => a.level - b.level).slice(depthNow());
    isGoingBack = false;
    for (const layer of left.reverse()) layer.close();
    matchHistorySoon();
  });
  // A reload keeps the entries, but not what they stood for.
  matchHistorySoon();

  return (level, close, signal) => {
    const layer = { level, close };
    layers.add(layer);
    matchHistorySoon();
    signal.addEventListener('abort', () => {
      layers.delete(layer);
      matchHistorySoon();
    });
  };
}
