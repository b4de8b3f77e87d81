import type { JSX } from 'preact';
import type { ScoredPlay } from '@/game/scorer';
import { countOf } from '@/utils/wording';
import { DefinitionOf } from '../common/definition';
import { describePlace } from './rows';

const OFFERS = ['Show the best score', 'Show where', 'Show the length and first letter', 'Show the word'];

/** How many steps must be revealed before each of these may show anywhere in the panel. */
export const STEPS_TO_PLACE = 2;
export const STEPS_TO_LENGTH = 3;
export const STEPS_TO_WORD = OFFERS.length;

interface Props {
  readonly play: ScoredPlay;
  readonly warning: string | undefined;
  readonly revealed: number;
  onReveal(): void;
}

export function Hints({ play, warning, revealed, onReveal }: Props): JSX.Element {
  const { word } = play.words[0];
  const steps = [
    ['The best play scores', countOf(play.score, 'point')],
    ['It starts at', describePlace(play)],
    ['It has', `${word.length} letters, and starts with ${word[0]}`],
    ['The word is', word],
  ];
  return (
    <div class="hints">
      {revealed === 0 && <p class="muted">Find the play yourself, with a nudge when you want one.</p>}
      <ol aria-label="Hints" aria-live="polite">
        {steps.slice(0, revealed).map(([lead, fact]) => (
          <li key={lead}>
            {lead} <strong>{fact}</strong>.
          </li>
        ))}
      </ol>
      {revealed >= STEPS_TO_WORD && <DefinitionOf word={word} />}
      {revealed > 0 && warning && <p class="warnings">{warning}</p>}
      {revealed < STEPS_TO_WORD && (
        <button type="button" class="button primary" data-next-hint onClick={onReveal}>
          {OFFERS[revealed]}
        </button>
      )}
    </div>
  );
}
