import { useLayoutEffect, useMemo } from 'preact/hooks';
import { type Action, formatAction } from '@/game/move';
import { turnChoicesOf } from '@/session/notes';
import type { Plays } from '@/session/plays';
import type { Row } from '@/session/rows';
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
  /** Starts again towards the next word. Only a nudge has others. */
  tryAnother?(): void;
}

/** Two letters leave little to find, and a rare word cannot be guessed. */
const isGuessable = ({ play, suggestion }: Row): boolean =>
  play !== null && play.words[0].word.length > 2 && suggestion.rareWords.length === 0;

/** What a nudge may lead to, in order. The player's goal comes first. */
function nudgeTargetsOf(rows: readonly Row[]): Action[] {
  const merit = (row: Row): number => 2 * Number(row.meetsGoal) + Number(isGuessable(row));
  // Where the first row is no everyday play, the everyday plays score too little to lead to.
  const isPoor = !rows[0].play || rows[0].suggestion.rareWords.length > 0;
  return (isPoor ? rows : rows.toSorted((a, b) => merit(b) - merit(a))).map(({ suggestion }) => suggestion.action);
}

/** Null while hints are off, or have nothing to lead to. From the first hint on, their target is fixed. */
export function useHints({ position, key }: Situation, plays: Plays): HintState | null {
  const { state, dispatch, settings } = useWorkspace();
  const { help, hints: isOn, hintTarget, ranking } = settings;
  const { hintsRevealed, hinted } = turnChoicesOf(state);
  const [isAsked, setAsked] = useScopedState(key, false);
  const rows = plays.list?.rows.some(({ play }) => play) ? plays.list.rows : undefined;
  const targets = !rows ? [] : help === 'nudge' ? nudgeTargetsOf(rows) : [rows[0].suggestion.action];
  const listAim = hintTarget === 'everyday' ? hintTarget : ranking;
  const aim = help === 'nudge' ? help : listAim;
  const target = isOn && plays.list ? (hinted ?? targets[0]) : undefined;
  const isSettled = Boolean(hinted) || !plays.isLookingAhead;
  const steps = useMemo(
    () => (position && target ? hintStepsOf(position, target, aim) : []),
    [position, target && formatAction(target), aim],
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
  const index = targets.findIndex((other) => formatAction(other) === formatAction(target));
  const tryAnother = (): void =>
    dispatch({ type: 'hintsRevealed', count: 1, target: targets[(index + 1) % targets.length] });
  return {
    target,
    given: steps.slice(0, hintsRevealed),
    nextOffer: steps[hintsRevealed]?.offer,
    isWaiting: isAsked,
    reveal,
    ...(targets.length > 1 && hintsRevealed > 0 && { tryAnother }),
  };
}
