import type { JSX } from 'preact';
import type { Position } from '@/game/position';
import { scorePlay } from '@/game/scorer';
import { DefinitionOf } from '../common/definition';
import { useAnswer } from '../hooks/use-answer';
import type { HintState } from '../hooks/use-hints';
import { useWorkspace } from '../workspace-context';
import { clueOf } from './clue';
import type { HintStep } from './hint-steps';
import { RefuseWord } from './refuse-word';

function Clue({ word }: { word: string }): JSX.Element {
  const { engine } = useWorkspace();
  const { value, isWaiting } = useAnswer({ scope: word, ask: () => engine.define(word) });
  return <>{isWaiting ? 'looking it up' : clueOf(word, value)}</>;
}

export function HintList({ given }: { given: readonly HintStep[] }): JSX.Element {
  return (
    <ol class="hint-list" aria-label="Hints" aria-live="polite">
      {given.map(({ lead, fact, clueTo }) => (
        <li key={lead}>
          {lead} <strong>{clueTo ? <Clue word={clueTo} /> : fact}</strong>.
        </li>
      ))}
    </ol>
  );
}

interface Props {
  readonly hints: HintState;
  readonly position: Position;
  readonly remarks: readonly string[];
}

export function Hints({ hints, position, remarks }: Props): JSX.Element {
  const { target, given, nextOffer, isWaiting, reveal, tryAnother } = hints;
  const words =
    !nextOffer && target.kind === 'play' ? scorePlay(position, target.tiles).words.map(({ word }) => word) : [];
  return (
    <div class="hints">
      {given.length === 0 && (
        <p class="muted">{isWaiting ? 'Thinking…' : 'Find a word yourself. A hint is here when you want one.'}</p>
      )}
      <HintList given={given} />
      {words.length > 0 && <DefinitionOf word={words[0]} />}
      {given.length > 0 && remarks.length > 0 && <p class="warnings">{remarks.join(' ')}</p>}
      <div class="actions">
        {nextOffer && (
          <button type="button" class="button primary" data-next-hint aria-disabled={isWaiting} onClick={reveal}>
            {nextOffer}
          </button>
        )}
        {tryAnother && (
          <button type="button" class="button" onClick={tryAnother}>
            Try another word
          </button>
        )}
      </div>
      {words.length > 0 && <RefuseWord words={words} />}
    </div>
  );
}
