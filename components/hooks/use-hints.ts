import { useLayoutEffect, useMemo } from 'preact/hooks';
import { type Action, formatAction } from '@/game/move';
import { turnChoicesOf } from '@/session/notes';
import type { Plays } from '@/session/plays';
import type { Situation } from '@/session/situation';
import { type HintStep, hintStepsOf } from '../plays/hint-steps';
import { useWorkspace } from '../workspace-context';
import { useScopedState } from './use-scoped-state';

export interface HintState {
  /** What the hints lead to. */
  readonly target: Action;
  readonly given: readonly HintStep[];
  readonly nextOffer: string | undefined;
  /** A hint was asked for, and look-ahead has not yet said which play is best. */
  readonly isWaiting: boolean;
  reveal(): void;
}

/** Null while hints are off, or have nothing to lead to. From the first hint on, their target is fixed. */
export function useHints({ position, key }: Situation, plays: Plays): HintState | null {
  const { state, dispatch, settings } = useWorkspace();
  const { hints: isOn, hintTarget } = settings;
  const { hintsRevealed, hinted } = turnChoicesOf(state);
  const [isAsked, setAsked] = useScopedState(key, false);
  const first = plays.list?.rows.some(({ play }) => play) ? plays.list.rows[0].suggestion.action : undefined;
  const target = isOn && plays.list ? (hinted ?? first) : undefined;
  const isSettled = Boolean(hinted) || !plays.isLookingAhead;
  const steps = useMemo(
    () => (position && target ? hintStepsOf(position, target, hintTarget === 'everyday' && !state.secondTry) : []),
    [position, target && formatAction(target), hintTarget],
  );

  const reveal = (): void => {
    setAsked(!isSettled);
    if (isSettled && target && hintsRevealed < steps.length)
      dispatch({ type: 'hintsRevealed', count: hintsRevealed + 1, target });
  };
  useLayoutEffect(() => {
    if (isAsked && isSettled && target) reveal();
  }, [isAsked, isSettled, target]);

  if (!target) return null;
  return {
    target,
    given: steps.slice(0, hintsRevealed),
    nextOffer: steps[hintsRevealed]?.offer,
    isWaiting: isAsked,
    reveal,
  };
}
