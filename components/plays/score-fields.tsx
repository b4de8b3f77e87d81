import type { JSX } from 'preact';
import { useScopedState } from '../hooks/use-scoped-state';
import type { Table } from '../hooks/use-table';

const SCORE = /^-?\d{1,4}$/;

export function ScoreFields({ table }: { table: Table }): JSX.Element {
  const known = table.position?.scores?.map(String) ?? ['', ''];
  const [texts, setTexts] = useScopedState(table.reading?.board.join() ?? null, known);
  const isFaulty = (text: string): boolean => !/^-?$/.test(text) && !SCORE.test(text);

  const change = (index: number, text: string): void => {
    const next = texts.with(index, text.trim());
    setTexts(next);
    table.setScores(next.every((score) => SCORE.test(score)) ? [Number(next[0]), Number(next[1])] : undefined);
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
          : 'With both scores, Best play ranks this turn by the chance of winning.'}
      </p>
    </fieldset>
  );
}
