import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Current } from '@/session/current';

const LONGEST_WAIT_MS = 400;

/**
 * The position to draw. One that was just read waits for its suggestions, so that the two are painted in one go. Only
 * the notice that the board is being read stays up meanwhile, and never an old suggestion.
 */
export function useShownCurrent(current: Current, isSearching: boolean): Current {
  const shown = useRef(current);
  const [overdue, setOverdue] = useState<Current>();
  const waits = isSearching && shown.current.isChanging && overdue !== current;
  useLayoutEffect(() => {
    const timer = waits ? setTimeout(() => setOverdue(current), LONGEST_WAIT_MS) : undefined;
    return () => clearTimeout(timer);
  }, [waits, current]);
  if (!waits) shown.current = current;
  return shown.current;
}
