import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Position } from '@/game/position';
import { RACK_SIZE } from '@/game/rules';
import { bagSize, MOST_BAG_FOR_EVERY_DRAW } from '@/game/unseen';
import { lookAhead } from '@/platform/engine-client';
import { afterSuggestions } from '@/platform/suggestions-first';
import type { Analysis } from '@/protocol/advice';
import { scorelessTurnsAfter } from '@/session/games/scoreless-turns';
import { timelineOf } from '@/session/games/timeline';
import { gameOnScreen } from '@/session/memory';
import { messageOf } from '@/utils/errors';
import { useWorkspace } from '../workspace-context';

const LOOK_AHEAD_MS = 2000;
const ENDGAME_MS = 6000;

export interface Refinement {
  /** Only the final one, so that the list changes once. */
  readonly analysis?: Analysis;
  readonly error?: string;
  readonly isRunning: boolean;
  /** From 0 to 1. */
  readonly progress: number;
}

/** Passes end a game only near its end, so the record is not read before then. */
function useScorelessTurns(position: Position | null): number {
  const { state } = useWorkspace();
  const game = position && bagSize(position) <= RACK_SIZE ? gameOnScreen(state) : undefined;
  const index = state.sighting?.index ?? 0;
  return useMemo(() => (game ? scorelessTurnsAfter(timelineOf(game).slice(0, index + 1)) : 0), [game, index]);
}

/** Looks ahead from a position while `mayRun`, and stops at once when it changes. A finished result stays. */
export function useAnalysis(position: Position | null, uncertain: boolean, mayRun: boolean): Refinement {
  const { preferences, revision } = useWorkspace();
  const scorelessTurns = useScorelessTurns(position);
  const scope = position && `${JSON.stringify(position)} ${uncertain} ${scorelessTurns} ${revision}`;
  const [latest, setLatest] = useState<Refinement & { scope: string }>();
  const current = latest?.scope === scope ? latest : undefined;
  const isFinished = current?.isRunning === false;

  useEffect(() => {
    if (!position || !scope || !mayRun || isFinished) return;
    const cancel = new AbortController();
    let analysis: Analysis | undefined;
    const finish = (error?: string): void => {
      if (!cancel.signal.aborted) setLatest({ scope, analysis, isRunning: false, progress: 1, error });
      cancel.abort();
    };
    const ms = bagSize(position) <= MOST_BAG_FOR_EVERY_DRAW ? ENDGAME_MS : LOOK_AHEAD_MS;
    const onAnalysis = (better: Analysis): void => {
      if (cancel.signal.aborted) return;
      analysis = better;
      // Once the best play is proved, the runners-up are not worth a longer wait than look-ahead's.
      const isProved = better.method === 'endgame' && better.ratedMoves[0]?.exact;
      if (isProved && better.progress * ms >= LOOK_AHEAD_MS) finish();
      else setLatest({ scope, isRunning: true, progress: better.progress });
    };
    afterSuggestions()
      .then(() =>
        lookAhead(
          { query: { position, uncertain, scorelessTurns, ms }, choice: preferences.choice },
          onAnalysis,
          cancel.signal,
        ),
      )
      .then(
        () => finish(),
        (error: unknown) => finish(messageOf(error)),
      );
    return () => cancel.abort();
  }, [scope, mayRun]);

  return isFinished ? current : { isRunning: position !== null && mayRun, progress: current?.progress ?? 0 };
}
