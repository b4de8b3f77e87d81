import type { JSX } from 'preact';
import type { Situation } from '@/session/situation';
import { useScopedState } from '../hooks/use-scoped-state';
import { useWorkspace } from '../workspace-context';

const SCORE = /^-?\d{1,4}$/;
const RESULTS = [
  ['win', 'I won'],
  ['loss', 'I lost'],
  ['tie', 'A tie'],
] as const;

/** `isBare` leaves out the result, and what the scores do for the full list. */
export function ScoreFields({ situation, isBare }: { situation: Situation; isBare?: boolean }): JSX.Element {
  const { dispatch } = useWorkspace();
  const { isOver, result } = situation.standing;
  const known = situation.standing.scores?.map(String) ?? ['', ''];
  const [texts, setTexts] = useScopedState(`${situation.gameId} ${situation.reading?.board}`, known);
  const isFaulty = (text: string): boolean => !/^-?$/.test(text) && !SCORE.test(text);

  const change = (index: number, text: string): void => {
    const next = texts.with(index, text.trim());
    setTexts(next);
    const isWhole = next.every((score) => SCORE.test(score));
    dispatch({ type: 'scoresTyped', scores: isWhole ? [Number(next[0]), Number(next[1])] : undefined });
  };

  return (
    <fieldset class="card" aria-label="Scores">
      <div class="columns">
        {['Your score', 'Their score'].map((label, index) => (
          <label key={label} class="field">
            {label}
            <input
              type="text"
              inputMode="numeric"
              aria-invalid={isFaulty(texts[index])}
              value={texts[index]}
              onInput={(event) => change(index, event.currentTarget.value)}
            />
          </label>
        ))}
      </div>
      <p class="muted">
        {texts.some(isFaulty)
          ? 'A score is a whole number of at most four digits.'
          : !isOver &&
            !isBare &&
            'Type them once, and later turns are added on. With both, Best play ranks by the chance of winning.'}
      </p>
      <p class="line wraps" hidden={isBare}>
        <span class="muted grow">{isOver ? 'Result' : 'Game over?'}</span>
        {RESULTS.map(([outcome, label]) => (
          <button
            key={outcome}
            type="button"
            class="toggle"
            aria-pressed={outcome === result}
            onClick={() => dispatch({ type: 'resultStated', result: outcome === result ? undefined : outcome })}
          >
            {label}
          </button>
        ))}
      </p>
    </fieldset>
  );
}
