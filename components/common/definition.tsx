import type { JSX } from 'preact';
import { useAnswer } from '../hooks/use-answer';
import { useWorkspace } from '../workspace-context';

export function DefinitionOf({ word }: { word: string }): JSX.Element {
  const { engine } = useWorkspace();
  const { value, error, isWaiting } = useAnswer({ scope: word, ask: () => engine.define(word) });
  if (isWaiting) return <p class="definition muted">Looking it up…</p>;
  if (error) return <p class="definition muted">The definition could not be loaded. {error}</p>;
  if (!value) return <p class="definition muted">No definition for this word.</p>;
  const base = value.base.toUpperCase();
  return (
    <p class="definition">
      <i class="muted">
        {value.partOfSpeech}
        {base !== word && `, from ${base}`}:
      </i>{' '}
      {value.gloss}
      {value.isModelWritten && (
        <>
          {' '}
          <small class="muted" title="An AI model wrote this meaning, so it may be wrong.">
            (by&nbsp;AI)
          </small>
        </>
      )}
    </p>
  );
}
