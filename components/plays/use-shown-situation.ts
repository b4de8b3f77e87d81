import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Situation } from '@/session/situation';

const LONGEST_WAIT_MS = 400;

/**
 * The position to draw. One that was just read waits for its suggestions, so that the two are painted in one go. Only
 * the notice that the board is being read stays up meanwhile, and never an old suggestion.
 */
export function useShownSituation(situation: Situation, isSearching: boolean): Situation {
  const shown = useRef(situation);
  const [overdue, setOverdue] = useState<Situation>();
  const waits = isSearching && shown.current.isChanging && overdue !== situation;
  useLayoutEffect(() => {
    const timer = waits ? setTimeout(() => setOverdue(situation), LONGEST_WAIT_MS) : undefined;
    return () => clearTimeout(timer);
  }, [waits, situation]);
  if (!waits) shown.current = situation;
  return shown.current;
}
