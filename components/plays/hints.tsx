import type { JSX } from 'preact';
import { useAnswer } from '../hooks/use-answer';
import type { HintState } from '../hooks/use-hints';
import { useWorkspace } from '../workspace-context';
import { clueOf } from './hint-steps';

function Clue({ word }: { word: string }): JSX.Element {
  const { engine } = useWorkspace();
  const { value, isWaiting } = useAnswer({ scope: word, ask: () => engine.define(word) });
  return <>{isWaiting ? 'looking it up' : clueOf(word, value)}</>;
}

export function Hints({ hints, warning }: { hints: HintState; warning: string | undefined }): JSX.Element {
  const { given, nextOffer, isWaiting, reveal } = hints;
  return (
    <div class="hints">
      {given.length === 0 && (
        <p class="muted">{isWaiting ? 'Thinking…' : 'Find the play yourself, with a hint when you want one.'}</p>
      )}
      <ol aria-label="Hints" aria-live="polite">
        {given.map(({ lead, fact, clueTo }) => (
          <li key={lead}>
            {lead} <strong>{clueTo ? <Clue word={clueTo} /> : fact}</strong>.
          </li>
        ))}
      </ol>
      {given.length > 0 && warning && <p class="warnings">{warning}</p>}
      {nextOffer && (
        <button type="button" class="button primary" data-next-hint aria-disabled={isWaiting} onClick={reveal}>
          {nextOffer}
        </button>
      )}
    </div>
  );
}
