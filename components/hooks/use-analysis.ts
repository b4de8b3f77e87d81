import { useEffect, useState } from 'preact/hooks';
import type { Position } from '@/game/position';
import { bagSize } from '@/game/unseen';
import { lookAhead } from '@/platform/engine-client';
import type { Analysis } from '@/protocol/advice';
import { messageOf } from '@/utils/errors';
import { sleep } from '@/utils/time';
import { useServices } from '../services';

const LOOK_AHEAD_MS = 2000;
const ENDGAME_MS = 6000;
/** Four busy workers would hold up the painting of the instant list. */
const HEAD_START_MS = 80;

export interface Refinement {
  readonly analysis?: Analysis;
  readonly error?: string;
  readonly isRunning: boolean;
}

/** Looks ahead from a position, and stops at once when it changes or is null. */
export function useAnalysis(position: Position | null, uncertain: boolean): Refinement {
  const { preferences, revision } = useServices();
  const scope = position && `${JSON.stringify(position)} ${uncertain} ${revision}`;
  const [latest, setLatest] = useState<Refinement & { scope: string }>();
  const current = latest?.scope === scope ? latest : undefined;

  useEffect(() => {
    if (!position || !scope || current?.isRunning === false) return;
    const cancel = new AbortController();
    let analysis: Analysis | undefined;
    const report = (isRunning: boolean, error?: string): void => {
      if (!cancel.signal.aborted) setLatest({ scope, analysis, isRunning, error });
    };
    const query = { position, uncertain, ms: bagSize(position) === 0 ? ENDGAME_MS : LOOK_AHEAD_MS };
    const onAnalysis = (better: Analysis): void => {
      analysis = better;
      report(true);
    };
    sleep(HEAD_START_MS)
      .then(() => lookAhead({ query, choice: preferences.choice }, onAnalysis, cancel.signal))
      .then(
        () => report(false),
        (error: unknown) => report(false, messageOf(error)),
      );
    return () => cancel.abort();
  }, [scope]);

  return current ?? { isRunning: position !== null };
}
